#include "core/projection/pipeline.hpp"

#include "core/geometry/tolerance.hpp"

#include <map>

namespace epura {

std::vector<Stage> deviceStages(const Vec4& viewport) {
    const Vec2 half = viewport.tail<2>() / 2;
    return {{"cube", cubeFromBox()},
            {"clip", Mat4::Identity()},
            {"divide", Mat4::Identity()},
            {"flatten", scaling(1, 1, 0)},
            {"viewport", translation({viewport[0] + half.x(), viewport[1] + half.y(), 0}) *
                             scaling(half.x(), half.y(), 1)}};
}

std::string_view purposeOf(std::string_view stage) {
    static const std::map<std::string_view, std::string_view> purposes{
        {"world", "The camera stands in the world: a view plane with a window on it, and the volume that is "
                  "seen through it."},
        {"translate", "Moves VRP, the view plane's reference point, to the origin."},
        {"rotate", "Turns the camera's axes u, v and n onto x, y and z, so that it looks down the z axis."},
        {"eye", "Moves the eye, PRP, to the origin."},
        {"shear", "Slants the scene until the line from PRP to the window's centre, CW, runs along z; a "
                  "centred, square view needs none."},
        {"centre", "Moves the middle of the volume's front face to the origin."},
        {"scale", "Stretches the volume to its standard size: 2 by 2 at the back, which lies at z = -1."},
        {"perspective", "Copies depth into w, so that dividing by w opens the pyramid into a box and makes "
                        "near things larger."},
        {"cube", "Turns the box into OpenGL's cube, where depth runs from -1 in front to 1 at the back."},
        {"clip", "Cuts away all that lies outside the volume, before any division, so that nothing behind "
                 "the eye folds in."},
        {"divide", "Divides x, y and z by w, which changes nothing in a parallel view."},
        {"flatten", "Drops z: what is left is the picture, 2 by 2."},
        {"viewport",
         "Stretches the picture onto the viewport's pixels, which gives it the window's proportions again."}};
    return purposes.at(stage);
}

std::vector<TracedPoint> trace(const View& view, const Vec4& viewport, const Vec3& point) {
    std::vector<Stage> stages = normalizationStages(view);
    for (const Stage& stage : deviceStages(viewport))
        stages.push_back(stage);
    std::vector<TracedPoint> traced{{.stage = "world", .point = homogeneous(point), .clipped = false}};
    for (const Stage& stage : stages) {
        TracedPoint next{stage.name, stage.matrix * traced.back().point, traced.back().clipped};
        const double w = next.point.w();
        if (stage.name == "clip")
            next.clipped = next.point.head<3>().cwiseAbs().maxCoeff() > w * (1 + tolerance::lastDigits);
        if (stage.name == "divide" && w <= tolerance::lastDigits * next.point.norm())
            break;
        if (stage.name == "divide")
            next.point /= w;
        traced.push_back(next);
    }
    return traced;
}

} // namespace epura
