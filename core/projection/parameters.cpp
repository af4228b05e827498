#include "core/projection/parameters.hpp"

#include "core/base/errors.hpp"

#include <cmath>

namespace epura {
namespace {

using enum ViewKind;

constexpr ViewKinds obliques{ElevationOblique, PlanOblique};
constexpr ViewKinds upright{OnePoint, TwoPoint};
constexpr ViewKinds perspectives{OnePoint, TwoPoint, ThreePoint};

template <auto field>
std::optional<double> get(const ViewSpec& spec) {
    return spec.*field;
}

template <auto field>
void set(ViewSpec& spec, double value) {
    spec.*field = value;
}

void setFov(ViewSpec& spec, double value) {
    spec.fov = value;
    spec.lens.reset();
}

// clang-format off
constexpr std::array<ViewParameter, 11> parameters{{
    {{"azimuth", "azimuth", "Azimuth", "Turns the viewer from the front towards the right"},
     {quantity::angle, {}, Bounds::closed(-180, 180)},
     {Axonometric, TwoPoint, ThreePoint}, {OnePoint}, get<&ViewSpec::azimuth>, set<&ViewSpec::azimuth>},
    {{"elevation", "elevation", "Elevation", "Lifts the viewer above the level"},
     {quantity::angle, Bounds::closed(-90, 90), Bounds::closed(-90, 90)},
     {Axonometric, ThreePoint}, upright, get<&ViewSpec::elevation>, set<&ViewSpec::elevation>},
    {{"angle", "angle", "Receding angle",
      "Direction of the receding axis, or turn of a military plan, anticlockwise"},
     {quantity::angle, {}, Bounds::closed(-180, 180)},
     obliques, {}, get<&ViewSpec::angle>, set<&ViewSpec::angle>},
    {{"depth-ratio", "depth-ratio", "Depth ratio", "Scale of an oblique's receding axis"},
     {quantity::ratio, Bounds::open(0, 1000), Bounds::closed(0.05, 1.5)},
     obliques, {}, get<&ViewSpec::depthRatio>, set<&ViewSpec::depthRatio>},
    {{"fov", "fov", "Field of view", "Vertical angle of the picture"},
     {quantity::angle, Bounds::open(0, 180), Bounds::closed(5, 120)},
     perspectives, {}, get<&ViewSpec::fov>, setFov},
    {{"lens", "lens", "Lens", "Focal length on a frame 36 mm wide"},
     {quantity::millimetres, Bounds::open(0, Bounds::endless), Bounds::closed(10, 200)},
     perspectives, {}, get<&ViewSpec::lens>, set<&ViewSpec::lens>},
    {{"distance", "distance", "Distance",
      "From the eye to the view plane, which passes through the target"},
     {quantity::modelLength, Bounds::open(0, Bounds::endless), Bounds::closed(0.02, 6)},
     perspectives, {}, get<&ViewSpec::distance>, set<&ViewSpec::distance>},
    {{"eye-height", "eye-height", "Eye height", "Height of the eye above the model's lowest point"},
     {quantity::modelLength, {}, Bounds::closed(-1, 2)},
     upright, {}, get<&ViewSpec::eyeHeight>, set<&ViewSpec::eyeHeight>},
    {{"eye-offset", "eye-offset", "Eye offset", "How far the eye stands to the right of the target"},
     {quantity::modelLength, {}, Bounds::closed(-1.5, 1.5)},
     {OnePoint}, {}, get<&ViewSpec::eyeOffset>, set<&ViewSpec::eyeOffset>},
    {{"shift-x", "shift-x", "Shift right", "Slides the frame sideways by a share of its width; the eye stays"},
     {quantity::ratio, Bounds::closed(-1000, 1000), Bounds::closed(-1, 1)},
     perspectives, {}, get<&ViewSpec::shiftX>, set<&ViewSpec::shiftX>},
    {{"shift-y", "shift-y", "Shift up", "Slides the frame up by a share of its height; the eye stays"},
     {quantity::ratio, Bounds::closed(-1000, 1000), Bounds::closed(-1, 1)},
     perspectives, {}, get<&ViewSpec::shiftY>, set<&ViewSpec::shiftY>},
}};
// clang-format on

} // namespace

std::span<const ViewParameter> viewParameters() {
    return parameters;
}

void validate(const ViewSpec& spec) {
    for (const ViewParameter& parameter : parameters)
        if (const auto value = parameter.get(spec))
            parameter.rule.allowed.check(parameter.info.flag, *value);
    if (spec.target && !spec.target->allFinite())
        throw ParameterError("target", "every number must be finite");
    if (spec.kind == OnePoint && std::remainder(spec.azimuth, 90.0) != 0)
        throw ParameterError("azimuth", "a one-point view faces a side, so it must be a multiple of 90");
    if (upright.has(spec.kind) && !spec.eyeHeight && std::abs(spec.elevation) == 90)
        throw ParameterError("elevation",
                             "an upright view plane cannot be seen from straight above or below");
}

} // namespace epura
