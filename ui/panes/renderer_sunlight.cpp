// The ground, and the pass that lays shadows and cut faces over a picture.

#include "core/drawing/fills/ground.hpp"
#include "core/geometry/tolerance.hpp"
#include "ui/panes/renderer_parts.hpp"

namespace epura {
namespace {

/// Of the model's size: the shader, in floats, takes what lies this near the section plane as a cut face.
constexpr double cutPlaneThickness = 1e-5;

} // namespace

void Renderer::drawGround(const Picture& picture, const View& view) {
    const Scene& scene = picture.scene;
    const BoundingHull& hull = scene.model->prepared->hull;
    if (scene.grid)
        drawLines(
            screenSegments(gridUnder(hull.bounds(), standingAxes(scene.up, scene.turn), scene.gridStep()),
                           Vec3::Zero(), view),
            {faded(picture.colours().horizon, 0.45), look::thinWidth});
    const int up = axisIndex(scene.up);
    const Vec4 centre = centreOfProjection(view);
    if (!scene.daylight || !scene.daylight->ground ||
        centre[up] - centre.w() * *scene.daylight->ground <= tolerance::direction)
        return;

    Box3 reach = boundsWithShadows(hull, *scene.daylight);
    reach.min()[up] = *scene.daylight->ground; // In a photograph, footings may lie lower.
    std::vector<Vec3f> corners;
    for (int corner = 0; corner < 8; ++corner)
        if ((corner >> up & 1) == 0)
            corners.emplace_back(
                (reach.corner(static_cast<Box3::CornerType>(corner)) - scene.model->prepared->surface.origin)
                    .cast<float>());
    if (areaNormal(corners[0].cast<double>(), corners[1].cast<double>(), corners[2].cast<double>())[up] < 0)
        std::swap(corners[1], corners[2]);
    QOpenGLShaderProgram& program = bindSunlit(
        picture, forDepthBuffer(enclosing(view, BoundingHull(std::array{reach.min(), reach.max()}))));
    resources_->lineEnds.bind();
    resources_->lineEnds.allocate(corners.data(), 4 * sizeof(Vec3f));
    program.setAttributeBuffer(0, GL_FLOAT, 0, 3);
    program.enableAttributeArray(0);
    program.setAttributeValue(1, toQt(Vec3(Vec3::Unit(up))));
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

QOpenGLShaderProgram& Renderer::bindSunlit(const Picture& picture, const View& view) {
    const Scene& scene = picture.scene;
    const Surface& surface = scene.model->prepared->surface;
    QOpenGLShaderProgram& program = bindShaders(resources_->sunlit, "sunlit");
    program.setUniformValue("clipFromSurface", clipFromSurface(scene, view));
    program.setUniformValue("sunny", scene.daylight.has_value());
    program.setUniformValue("toSun", toQt(scene.daylight ? scene.daylight->toSun : Vec3::Zero()));
    program.setUniformValue("mapFromSurface", resources_->shadows.mapFromSurface());
    program.setUniformValue("texel", resources_->shadows.texel());
    program.setUniformValue("depths", 1);
    const Cut* cut = scene.model->cut.get();
    const Vec3 normal =
        cut != nullptr ? Vec3(cut->plane.normal / (cutPlaneThickness * surface.size)) : Vec3::Zero();
    program.setUniformValue(
        "cutPlane",
        QVector4D(toQt(normal),
                  cut != nullptr ? static_cast<float>(normal.dot(surface.origin - cut->plane.origin)) : 0));
    const CutFill fill = cut != nullptr ? cut->section.fill : CutFill::None;
    program.setUniformValue("cutColour", faded(picture.inks().ink, fill == CutFill::None ? 0 : 1));
    program.setUniformValue("hatchPeriod", static_cast<float>(fill == CutFill::Hatch ? 8 * pixelRatio_ : 0));
    glEnable(GL_BLEND);
    return program;
}

} // namespace epura
