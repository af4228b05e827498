#include "core/display/glass_views.hpp"

#include "core/display/diagram_model.hpp"
#include "core/display/glass_box.hpp"

namespace epura {
namespace {

/// It only sets the lines' tolerance, which is then that of a large drawing.
const Vec2 glassPage(400, 400);

} // namespace

GlassViews::GlassViews(const ViewContext& context)
    : boxFromModel(Mat4::Identity()),
      watcher(makeView({.azimuth = glassAzimuth, .elevation = glassElevation}, context)) {
    const Eigen::Matrix3d squaring = standingAxes(context.up, context.turn).transpose();
    Box3 squared;
    for (const Vec3& point : context.hull.points())
        squared.extend(squaring * point);
    boxFromModel.topLeftCorner<3, 3>() = squaring;
    boxFromModel.topRightCorner<3, 1>() = -squared.center();
    halfModel = squared.sizes().maxCoeff() > 0 ? Vec3(squared.sizes() / 2) : Vec3::Ones();
}

void drawGlassViews(const MarkedMesh& marked, LineOptions options, GlassViews& views, Progress& progress,
                    std::size_t mostHiddenLines) {
    auto edges = diagramEdges(marked, views.watcher, options);
    views.lacksEdges = !edges;
    views.edges = std::move(edges).value_or(std::vector<Segment3>());

    const Eigen::Matrix3d standing = views.boxFromModel.topLeftCorner<3, 3>().transpose();
    const Vec3 middle = -standing * views.boxFromModel.topRightCorner<3, 1>();
    const double reach = 2 * views.halfModel.norm();
    const GlassFaces faces = glassFaces(views.halfModel, Quadrant::Third, 0);
    std::size_t hiddenCount = 0;
    for (std::size_t number = 0; number < faces.size(); ++number) {
        const GlassFace& face = faces[number];
        const View inBox{.vpn = face.toViewer,
                         .vup = face.up,
                         .prp = reach * face.toViewer,
                         .window = {-reach, reach, -reach, reach},
                         .front = reach,
                         .back = -reach};
        View inModel = inBox;
        inModel.vrp = middle;
        inModel.vpn = standing * inBox.vpn;
        inModel.vup = standing * inBox.vup;
        inModel.prp = middle + standing * inBox.prp;
        options.hidden = hiddenCount <= mostHiddenLines;
        const Linework drawn = drawLines(marked, inModel, glassPage, options, progress);

        const Mat4 boxFromPage = pageFromModel(inBox, glassPage).inverse();
        GlassViews::Lines& lines = views.lines[number] = {};
        addPaths(drawn.visible, boxFromPage, lines.visible);
        addPaths(drawn.cut, boxFromPage, lines.visible);
        addPaths(drawn.tangent, boxFromPage, lines.tangent);
        addPaths(drawn.hidden, boxFromPage, lines.hidden);
        hiddenCount += lines.hidden.size();
    }
    views.lacksHiddenLines = hiddenCount > mostHiddenLines;
    if (views.lacksHiddenLines)
        for (GlassViews::Lines& lines : views.lines)
            lines.hidden = {};
}

} // namespace epura
