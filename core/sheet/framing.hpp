#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// A view before its scale is known.
struct FramedView {
    SheetView spec;
    ModelGeometry geometry;
    View view;
    Box2 picture; ///< On the view plane, whose origin is the middle of the model.
    double magnification = 1;
    bool isSquare = true;
    std::vector<Vec3> extremes{};
    std::shared_ptr<const std::vector<Sighting>> sightings{};
};

/// Cuts and frames the views of one model along one set of axes. It remembers them, so that many choices of
/// views and paper can be tried.
class Framer {
public:
    /// It takes the axes and the way of dimensioning from `sheet`, and keeps none of its views.
    Framer(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context,
           Progress& progress);

    /// Throws ParameterError for a section that leaves nothing.
    std::vector<FramedView> frame(const std::vector<SheetView>& views);

    /// Turns the sheet's axes into each other, which leaves the part's definition as it is.
    void reorient(const Eigen::Matrix3d& axes);

    const ModelGeometry& model() const { return model_; }
    const SheetContext& context() const { return context_; }
    const std::optional<Daylight>& daylight() const { return daylight_; }

    /// Null for a building.
    const std::shared_ptr<const Definition>& definition() const { return definition_; }
    const Sight& sight() const { return sight_.value(); }

private:
    const FramedView& remembered(const SheetView& spec);
    FramedView framed(const SheetView& spec) const;
    std::vector<Vec3> extremesOf(const FramedView& view) const;

    const ModelGeometry& model_;
    const SheetContext& context_;
    Progress& progress_;
    Eigen::Matrix3d axes_;
    bool hasTrueArcs_;
    std::optional<Daylight> daylight_;
    std::shared_ptr<const Definition> definition_;
    std::optional<Sight> sight_;
    std::vector<FramedView> known_;
};

} // namespace epura
