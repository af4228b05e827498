#pragma once

#include "core/recognition/assembly/components.hpp"
#include "core/sheet/arrangement.hpp"
#include "core/sheet/assembly/exploded_view.hpp"
#include "core/sheet/choice/sight.hpp"
#include "core/sheet/rounds.hpp"
#include "core/sheet/sheet_spec.hpp"
#include "core/sheet/shortening.hpp"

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
    double explode = 0; ///< As the panes have it. The model that a sheet is given is assembled.
    BuildingStyle buildingStyle{};
    std::vector<std::string> dashedParts{};

    double unitMillimetres() const { return millimetresIn(units) * modelScale; }
    Eigen::Matrix3d axesOf(const SheetSpec& sheet) const {
        return sheet.axes.value_or(standingAxes(up, turn));
    }

    /// The unit that the sheet's dimensions are in.
    Unit unitsOf(const SheetSpec& sheet) const;
    LengthFormat formatOf(const SheetSpec& sheet) const {
        return LengthFormat(unitsOf(sheet), sheet.decimals, sheet.decimalComma);
    }

    bool operator==(const SheetContext&) const = default;
};

/// The half of space in which `along` · point is at least `place`, as a plane that is positive there.
inline Vec4 sideBeyond(const Vec3& along, double place) {
    return {along.x(), along.y(), along.z(), -place};
}

/// One strip of a half or an offset section.
struct ViewStrip {
    ModelGeometry geometry;
    std::vector<Vec4> sides{}; ///< Planes that are seen edge-on. It lies where none is negative.

    bool holds(const Vec3& point) const;
};

/// Where the leader of an item's balloon may end.
struct BalloonSpot {
    Index item;
    std::vector<Vec3> points;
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
    std::vector<ViewStrip> strips{}; ///< Empty unless its section has steps.
    Shortening shortening{};
    std::shared_ptr<const ExplodedView> exploded{}; ///< Null if it shows the model assembled.
    std::vector<BalloonSpot> spots{};
    Vec2 anchor = Vec2::Zero(); ///< The picture of the model's middle.
    double scale = 1; ///< That it is drawn at. A perspective has none, and is only as large as at this one.
    Paths tears{};    ///< Where it is broken or cropped.
    std::shared_ptr<const BuildingView> building{}; ///< Null unless the sheet is a building's.
    std::vector<std::string> unlabelledRooms{};

    /// Views are laid out on trial before their lines are found.
    bool isTraced() const { return !traced.layers.empty(); }

    // Either can follow when the model changes under a sheet.
    bool isIdleSection() const {
        return spec.section && geometry.planeMisses() && !(building && building->isTerrace());
    }
    bool isEmptyDetail() const;

    Vec2 onPaper(const Vec3& point) const {
        return project(paperFromModel, shortening.applied(point)).head<2>();
    }

    /// From one point of the model to another, across the page and in model units, whatever is broken out.
    Vec2 runBetween(const Vec3& from, const Vec3& to) const {
        return (project(paperFromModel, to) - project(paperFromModel, from)).head<2>() / pagePerUnit;
    }

    /// The unit direction on the page of one in the model, and back.
    Vec2 directionOf(const Vec3& inModel) const {
        return (paperFromModel.topLeftCorner<2, 3>() * inModel).normalized();
    }
    Vec3 directionInModel(const Vec2& onPage) const {
        return onPage.x() * pageAxis(0) + onPage.y() * pageAxis(1);
    }

    /// The point, at the depth of the model's middle, that has this picture.
    Vec3 inModel(const Vec2& place) const;

    Vec3 toViewer() const { return centreOfProjection(layout.view).head<3>(); }

    /// The direction in the model of the page's x, which is axis 0, or of its y, which runs down.
    Vec3 pageAxis(int axis) const { return paperFromModel.block<1, 3>(axis, 0).normalized(); }

    /// Whether it shows only a circle or a rectangle, and a place on the paper lies outside that.
    bool cropsAway(const Vec2& place) const {
        return spec.radius() ? (place - box.center()).norm() > box.sizes().x() / 2
                             : spec.window && !box.contains(place);
    }

    /// What it draws at a point: the model as the strip there has it.
    const ModelGeometry& geometryAt(const Vec3& point) const;

    /// Whether a point is neither cut away, nor cropped or broken out. It may be hidden.
    bool keeps(const Vec3& point) const;

    /// With all its lines.
    void moveBy(const Vec2& offset);

    /// The straight pieces of its lines of this class and of those above it.
    std::vector<Segment2> straightLines(LineClass lowest) const;
};

/// The slow part of a sheet, which its title block and dimensions do not change.
struct SheetViews {
    SheetContext context;
    double scale = 1;
    SheetRoom room;
    std::vector<PlacedView> views;
    std::shared_ptr<const Definition> definition{}; ///< Of a part. An assembly's states nothing.
    std::shared_ptr<const Components> assembly{};   ///< On an assembly's sheet.
    /// The room that is kept for the notes, and for each table of holes or rooms. Empty where there was none.
    Box2 notesBox{};
    std::vector<Box2> tableBoxes{};
    std::string misfit{}; ///< Why its views overflow the paper, if its scale is too large.

    const PlacedView* find(std::string_view name) const;
};

/// What to do about a scale at which an automatic layout does not fit.
enum class Overflow { Refuse, Show };

/// Of a sheet that is settled. Throws ParameterError for a scale that is refused, or a section that leaves
/// nothing.
SheetViews placeViews(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context,
                      Progress& progress, Overflow overflow = Overflow::Refuse);

/// Whether placeViews gives the same for both, but for moves.
bool haveSameViews(SheetSpec one, const SheetSpec& other);

/// Moves each view that has been dragged to where a sheet with the same views has it. Quick.
SheetViews withMovesOf(const SheetSpec& sheet, SheetViews views);

/// As the title block and captions give it.
std::string scaleText(double scale, Unit dimensionUnits);
/// Among the architect's scales if dimensions are in feet, and otherwise among the standard ones.
double roundDownScale(double limit, Unit dimensionUnits);
double nextSmallerScale(double scale, Unit dimensionUnits);

/// The room that a building's marks take above the title block.
inline constexpr double scaleBarHeight = 16;

} // namespace epura
