#include "core/projection/view_spec.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"

#include <fmt/core.h>

#include <vector>

namespace epura {
namespace {

constexpr std::size_t principalViewCount = 6;

ViewSpec seenFrom(double azimuth, double elevation, ViewKind kind = ViewKind::Axonometric) {
    ViewSpec spec;
    spec.kind = kind;
    spec.azimuth = azimuth;
    spec.elevation = elevation;
    return spec;
}

ViewSpec oblique(ViewKind kind, double depthRatio) {
    ViewSpec spec;
    spec.kind = kind;
    spec.depthRatio = depthRatio;
    return spec;
}

} // namespace

std::span<const NamedView> namedViews() {
    static const std::vector<NamedView> views{
        {"front", seenFrom(0, 0)},
        {"back", seenFrom(180, 0)},
        {"left", seenFrom(-90, 0)},
        {"right", seenFrom(90, 0)},
        {"top", seenFrom(0, 90)},
        {"bottom", seenFrom(0, -90)},
        {"isometric", seenFrom(45, degrees(std::asin(std::sqrt(1.0 / 3))))},
        // Width and height at one scale, depth at half of it.
        {"dimetric", seenFrom(degrees(std::asin(std::sqrt(1.0 / 8))), degrees(std::asin(1.0 / 3)))},
        {"trimetric", seenFrom(30, 20)},
        {"cavalier", oblique(ViewKind::ElevationOblique, 1)},
        {"cabinet", oblique(ViewKind::ElevationOblique, 0.5)},
        {"military", oblique(ViewKind::PlanOblique, 1)},
        {"one-point", seenFrom(0, 14, ViewKind::OnePoint)},
        {"two-point", seenFrom(35, 12, ViewKind::TwoPoint)},
        {"three-point", seenFrom(35, 30, ViewKind::ThreePoint)},
    };
    return views;
}

const ViewSpec& namedView(std::string_view name) {
    for (const NamedView& view : namedViews())
        if (view.name == name)
            return view.spec;
    std::string names;
    for (const NamedView& view : namedViews())
        names += fmt::format("{}{}", names.empty() ? "" : ", ", view.name);
    throw ParameterError("view", fmt::format("there is no view \"{}\"; the views are {}", name, names));
}

std::optional<std::string_view> principalName(const ViewSpec& spec) {
    if (spec.kind != ViewKind::Axonometric)
        return std::nullopt;
    for (const NamedView& view : namedViews().first(principalViewCount))
        if (wrapDegrees(spec.azimuth - view.spec.azimuth) == 0 && spec.elevation == view.spec.elevation)
            return view.name;
    return std::nullopt;
}

ViewSpec reframed(ViewSpec spec) {
    if (spec.kind == ViewKind::General)
        return namedView(isPerspective(spec) ? "three-point" : "isometric");
    spec.distance = spec.eyeHeight = spec.eyeOffset = spec.frameHeight = spec.frameAspect = std::nullopt;
    spec.target = std::nullopt;
    spec.shiftX = spec.shiftY = 0;
    return spec;
}

} // namespace epura
