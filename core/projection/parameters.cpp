#include "core/projection/parameters.hpp"

#include "core/base/errors.hpp"

#include <fmt/core.h>

#include <cmath>

namespace epura {
namespace {

using enum ViewKind;
using enum ParameterUnit;

constexpr double endless = std::numeric_limits<double>::infinity();
constexpr Interval any{-endless, endless};
constexpr Interval positive{0, endless};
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
    {"azimuth", "Azimuth", "Turns the viewer from the front towards the right",
     Degrees, any, false, {-180, 180}, {Axonometric, TwoPoint, ThreePoint}, {OnePoint},
     get<&ViewSpec::azimuth>, set<&ViewSpec::azimuth>},
    {"elevation", "Elevation", "Lifts the viewer above the level",
     Degrees, {-90, 90}, false, {-90, 90}, {Axonometric, ThreePoint}, upright,
     get<&ViewSpec::elevation>, set<&ViewSpec::elevation>},
    {"angle", "Receding angle", "Direction of the receding axis, or turn of a military plan, anticlockwise",
     Degrees, any, false, {-180, 180}, obliques, {},
     get<&ViewSpec::angle>, set<&ViewSpec::angle>},
    {"depth-ratio", "Depth ratio", "Scale of an oblique's receding axis",
     Ratio, {0, 1000}, true, {0.05, 1.5}, obliques, {},
     get<&ViewSpec::depthRatio>, set<&ViewSpec::depthRatio>},
    {"fov", "Field of view", "Vertical angle of the picture",
     Degrees, {0, 180}, true, {5, 120}, perspectives, {},
     get<&ViewSpec::fov>, setFov},
    {"lens", "Lens", "Focal length on a frame 36 mm wide",
     Millimetres, positive, true, {10, 200}, perspectives, {},
     get<&ViewSpec::lens>, set<&ViewSpec::lens>},
    {"distance", "Distance", "From the eye to the view plane, which passes through the target",
     ModelLength, positive, true, {0.02, 6}, perspectives, {},
     get<&ViewSpec::distance>, set<&ViewSpec::distance>},
    {"eye-height", "Eye height", "Height of the eye above the model's lowest point",
     ModelLength, any, false, {-1, 2}, upright, {},
     get<&ViewSpec::eyeHeight>, set<&ViewSpec::eyeHeight>},
    {"eye-offset", "Eye offset", "How far the eye stands to the right of the target",
     ModelLength, any, false, {-1.5, 1.5}, {OnePoint}, {},
     get<&ViewSpec::eyeOffset>, set<&ViewSpec::eyeOffset>},
    {"shift-x", "Shift right", "Slides the frame sideways by a share of its width; the eye stays",
     Ratio, {-1000, 1000}, false, {-1, 1}, perspectives, {},
     get<&ViewSpec::shiftX>, set<&ViewSpec::shiftX>},
    {"shift-y", "Shift up", "Slides the frame up by a share of its height; the eye stays",
     Ratio, {-1000, 1000}, false, {-1, 1}, perspectives, {},
     get<&ViewSpec::shiftY>, set<&ViewSpec::shiftY>},
}};
// clang-format on

void check(const ViewParameter& parameter, double value) {
    if (!std::isfinite(value))
        throw ParameterError(parameter.name, "it must be a finite number");
    const auto [low, high] = parameter.allowed;
    if (parameter.open ? value > low && value < high : value >= low && value <= high)
        return;
    std::string range = fmt::format("from {} to {}", low, high);
    if (parameter.open)
        range = fmt::format("above {}", low) + (high < endless ? fmt::format(" and under {}", high) : "");
    throw ParameterError(parameter.name, fmt::format("it must be {}, not {}", range, value));
}

} // namespace

std::span<const ViewParameter> viewParameters() {
    return parameters;
}

void validate(const ViewSpec& spec) {
    for (const ViewParameter& parameter : parameters)
        if (const auto value = parameter.get(spec))
            check(parameter, *value);
    if (spec.target && !spec.target->allFinite())
        throw ParameterError("target", "every number must be finite");
    if (spec.kind == OnePoint && std::remainder(spec.azimuth, 90.0) != 0)
        throw ParameterError("azimuth", "a one-point view faces a side, so it must be a multiple of 90");
    if (upright.has(spec.kind) && !spec.eyeHeight && std::abs(spec.elevation) == 90)
        throw ParameterError("elevation",
                             "an upright view plane cannot be seen from straight above or below");
}

} // namespace epura
