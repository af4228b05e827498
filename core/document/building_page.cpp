#include "core/document/building_page.hpp"

#include "core/geometry/angles.hpp"
#include "core/section/reflection.hpp"
#include "core/sheet/building/building_marks.hpp"
#include "core/sheet/building/room_labels.hpp"

#include <Eigen/LU>

namespace epura {
namespace {

// In millimetres.
constexpr double buildingMargin = 20;
constexpr double levelMarkClearance = 2; ///< Between a level mark and the page's edge.

/// Under this sine, the page lies square to the survey's grid: a millimetre in a kilometre.
constexpr double squareToGrid = 1e-6;

Eigen::Affine2d mapFromPlanOf(const Mesh& mesh) {
    return mesh.stated && mesh.stated->mapFromModel ? *mesh.stated->mapFromModel
                                                    : Eigen::Affine2d::Identity();
}

} // namespace

std::shared_ptr<const BuildingView> buildingViewOf(const ModelGeometry& geometry, const Document& document,
                                                   const ViewSpec& spec, Progress& progress) {
    std::shared_ptr<const Mesh> whole = geometry.whole;
    if (geometry.cut && geometry.cut->section.reflected) // It is mirrored again once it is staged.
        whole = std::make_shared<Mesh>(reflectedIn(geometry.cut->section, *whole));
    if (!whole->building)
        whole = understood(whole, buildingReadingOf(document), progress);
    const BuildingViewRequest request{
        makeView(spec, document.contextFor(geometry.prepared->hull, 1)),
        geometry.cut ? std::optional(geometry.cut->section) : std::nullopt, document.buildingStyle,
        spec.kind == ViewKind::General || hasOwnFrame(spec), document.unitMillimetres()};
    return std::make_shared<BuildingView>(viewOfBuilding(whole, request, geometry, progress));
}

LengthFormat markFormatOf(const Document& document) {
    SheetSpec building;
    building.preset = Preset::Building;
    building.scale = document.page.scale;
    building.dimensionUnits = document.page.dimensionUnits;
    return sheetContextOf(document).formatOf(building);
}

double marginForMarks(const BuildingView& view, const Document& document) {
    if (!view.isLevel())
        return buildingMargin;
    return std::max(buildingMargin,
                    std::ceil(LevelMarks(view, document.unitMillimetres(), markFormatOf(document)).width() +
                              levelMarkClearance));
}

void addBuildingMarks(const BuildingView& view, const Document& document, const PageLayout& layout,
                      ViewDrawing& drawn) {
    const Vec2 paper = layout.size + 2 * layout.margin;
    const Mat4 matrix = layout.paperFromModel();
    const LengthFormat format = markFormatOf(document);
    Layer& layer = drawn.drawing.frame.emplace_back(Layer{{}, LineClass::Frame, 0.25});
    addScaleBar({6, paper.y() - 5}, std::min(80.0, paper.x() / 2), layout.scale.value(), format.unit, layer);
    if (layout.view.vpn.normalized()[axisIndex(document.up)] > 1 - squareToGrid)
        addNorthArrow(paper - Vec2(10, 9),
                      (matrix.topLeftCorner<2, 3>() * directionOf({0, 0}, document.sun.north, document.up))
                          .normalized(),
                      layer);
    if (view.isLevel()) {
        const LevelMarks levels(view, document.unitMillimetres(), format);
        const Surface& surface = view.geometry.prepared->surface;
        Box2 box;
        for (const Vec3& point : surface.points)
            box.extend(project(matrix, point + surface.origin).head<2>());
        for (const Vec3& point : view.groundLine)
            box.extend(project(matrix, point).head<2>());
        box.min().x() = std::max(box.min().x(), levels.width() + levelMarkClearance);
        levels.add(matrix, box.intersection(Box2(Vec2::Zero(), paper)), layer);
    }
    if (view.isPlan() || view.type == DrawingType::Section) {
        std::vector<Layer>& layers = drawn.drawing.views.front().layers;
        std::vector<std::string> tooSmall;
        Layer labels = roomLabelsOf(view, matrix, layers, document.unitMillimetres(), format, tooSmall);
        std::erase_if(labels.texts,
                      [&](const Text& text) { return !Box2(Vec2::Zero(), paper).contains(text.place); });
        if (!labels.texts.empty())
            layers.push_back(std::move(labels));
        append(drawn.warnings, warningsOfUnlabelled(tooSmall));
    }
}

SurveyFrame surveyFrameOf(const Mesh& mesh, const Document& document, const PageLayout& layout) {
    const PlanFrame frame{document.up};
    const Vec4 viewer = centreOfProjection(layout.view);
    require(viewer.w() == 0 && frame.heightOf(viewer.head<3>().normalized()) > 0 &&
                frame.planOf(viewer.head<3>().normalized()).norm() < squareToGrid,
            "survey-coordinates", "only a plan has them: draw it with --view top");
    const Mat4 modelFromPaper = layout.paperFromModel().inverse();
    const Eigen::Affine2d mapFromPlan = mapFromPlanOf(mesh);
    const Vec2 bottomLeft(0, layout.size.y() + 2 * layout.margin.y());
    const Vec2 origin =
        mapFromPlan * frame.planOf(project(modelFromPaper, {bottomLeft.x(), bottomLeft.y(), 0}));
    const Vec2 across = mapFromPlan.linear() * frame.planOf(modelFromPaper.block<3, 1>(0, 0));
    require(across.x() > 0 && std::abs(across.y()) < squareToGrid * across.x(), "survey-coordinates",
            "the plan must lie square to the survey's grid, so it cannot go with --turn");
    return {origin, across.norm(), document.units};
}

double surveyTurnOf(const Mesh& mesh) {
    const Vec2 east = mapFromPlanOf(mesh).linear().inverse() * Vec2::UnitX();
    return degrees(std::atan2(east.y(), east.x()));
}

} // namespace epura
