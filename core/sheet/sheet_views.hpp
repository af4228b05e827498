#pragma once

#include "core/sheet/arrangement.hpp"
#include "core/sheet/choice/sight.hpp"
#include "core/sheet/rounds.hpp"
#include "core/sheet/sheet_spec.hpp"

namespace epura {

/// What a sheet needs to know of the model and its document.
struct SheetContext {
    UpAxis up = UpAxis::Y;
    Unit units = Unit::Millimetre;
    double modelScale = 1;
    double turn = 0;
    LineOptions lines{};
    FaceFill faces = FaceFill::None;
    Sun sun{};

    double unitMillimetres() const { return millimetresIn(units) * modelScale; }
    Eigen::Matrix3d axesOf(const SheetSpec& sheet) const {
        return sheet.axes.value_or(standingAxes(up, turn));
    }

    /// The unit that the sheet's dimensions are in.
    Unit unitsOf(const SheetSpec& sheet) const;
    LengthFormat formatOf(const SheetSpec& sheet) const {
        return LengthFormat(unitsOf(sheet), sheet.decimals);
    }

    bool operator==(const SheetContext&) const = default;
};

/// A view in its place on the paper.
struct PlacedView {
    SheetView spec;
    ModelGeometry geometry;
    PageLayout layout;
    Mat4 paperFromModel = Mat4::Identity();
    double pagePerUnit = 1;
    bool isSquare = true; ///< Not a pictorial: what is parallel to the page shows true.
    Box2 box;             ///< Around its lines.
    TracedView traced;
    std::vector<Round> rounds;
    Box2 frame{}; ///< Of the sheet, which its notes stay within.
    /// Where true circles reach beyond the mesh's vertices, in the model's coordinates.
    std::vector<Vec3> extremes{};
    /// How it shows each place of the part's definition. Null for a pictorial, and on a building's sheet.
    std::shared_ptr<const std::vector<Sighting>> sightings{};

    /// Views are laid out on trial before their lines are found.
    bool isTraced() const { return !traced.layers.empty(); }

    // Either can follow when the model changes under a sheet.
    bool isIdleSection() const { return spec.section && geometry.planeMisses(); }
    bool isEmptyDetail() const;

    Vec2 onPaper(const Vec3& point) const { return project(paperFromModel, point).head<2>(); }

    /// The point, at the depth of the model's middle, that has this picture.
    Vec3 inModel(const Vec2& place) const;

    Vec3 toViewer() const { return centreOfProjection(layout.view).head<3>(); }

    /// The direction in the model of the page's x, which is axis 0, or of its y, which runs down.
    Vec3 pageAxis(int axis) const { return paperFromModel.block<1, 3>(axis, 0).normalized(); }

    /// Whether it shows only a circle, and a place on the paper lies outside that.
    bool cropsAway(const Vec2& place) const {
        return spec.radius() && (place - box.center()).norm() > box.sizes().x() / 2;
    }

    /// The straight pieces of its lines of this class and of those above it.
    std::vector<Segment2> straightLines(LineClass lowest) const;
};

/// The slow part of a sheet, which its title block and dimensions do not change.
struct SheetViews {
    SheetContext context;
    double scale = 1;
    SheetRoom room;
    std::vector<PlacedView> views;
    std::vector<double> floors;                     ///< Of a building.
    std::shared_ptr<const Definition> definition{}; ///< Of a part.
    /// The room that is kept for the notes, and for each table of holes. Empty where there was none.
    Box2 notesBox{};
    std::vector<Box2> tableBoxes{};

    const PlacedView* find(std::string_view name) const;
};

/// Of a sheet that is settled. Throws ParameterError for a scale that does not fit, or a section that leaves
/// nothing.
SheetViews placeViews(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context,
                      Progress& progress);

/// Whether placeViews gives the same for both.
bool haveSameViews(SheetSpec one, const SheetSpec& other);

/// As the title block and captions give it.
std::string scaleText(double scale, Unit dimensionUnits);

/// The room that a building's marks take beside a view, at least, and above the title block.
inline constexpr double levelMarkWidth = 14;
inline constexpr double scaleBarHeight = 16;

} // namespace epura
