#pragma once

#include "core/sheet/framed_view.hpp"

#include <mutex>

namespace epura {

/// Cuts and frames the views of one model along one set of axes. It remembers them, so that many choices of
/// views and paper can be tried.
class Framer {
public:
    /// It takes the axes and the way of dimensioning from `sheet`, and keeps none of its views.
    Framer(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context,
           Progress& progress);

    /// Throws ParameterError for a section that leaves nothing. Threads may call it at once.
    std::vector<FramedView> frame(std::vector<SheetView> views);

    /// Turns the sheet's axes into each other, which leaves the part's definition as it is.
    void reorient(const Eigen::Matrix3d& axes);

    const ModelGeometry& model() const { return model_; }

    /// Of the model, or of a building without its site.
    const BoundingHull& subjectHull() const { return buildingHull_ ? *buildingHull_ : model_.prepared->hull; }

    const SheetContext& context() const { return context_; }

    /// Of one view. `building` may be null.
    std::vector<Daylight> daylightsOn(const BuildingView* building) const;

    /// Null for a building.
    const std::shared_ptr<const Definition>& definition() const { return definition_; }
    const Sight& sight() const { return sight_.value(); }

    /// Null unless the sheet is an assembly's.
    std::shared_ptr<const Components> assembly() const { return isOfAssembly_ ? components_ : nullptr; }

private:
    const FramedView* known(const SheetView& spec) const;
    void frameUnknown(const std::vector<SheetView>& views);
    void findWaysOut();
    FramedView framed(const SheetView& spec) const;
    void explode(FramedView& view) const;
    void cut(FramedView& view) const;
    void stageBuilding(FramedView& view) const;
    void addShadowsToPicture(FramedView& view) const;
    std::vector<Sighting> sightingsOf(const FramedView& view) const;
    std::vector<Vec3> extremesOf(const FramedView& view) const;

    ModelGeometry model_;
    const SheetContext& context_;
    Progress& progress_;
    Eigen::Matrix3d axes_;
    bool hasTrueArcs_, isOfAssembly_, hasBalloons_;
    std::vector<Break> breaks_;
    std::shared_ptr<const Components> components_; ///< Once they are needed, as the exits are.
    std::vector<Exit> exits_;
    std::optional<BoundingHull> buildingHull_; ///< Without the site. None unless the sheet is a building's.
    std::shared_ptr<const Definition> definition_;
    std::optional<Sight> sight_;
    std::vector<FramedView> known_;
    std::mutex framing_;
};

} // namespace epura
