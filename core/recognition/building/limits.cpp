#include "core/recognition/building/limits.hpp"

#include "core/base/assertion.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura::surveying {
namespace {

std::string lossBeyond(Limit limit) {
    switch (limit) {
    case Limit::CutCorners:
        return fmt::format(
            "a cut through the walls has over {} corners, so rooms and openings may be missing",
            mostCutCorners);
    case Limit::GapsAtOnce:
        return fmt::format("over {} gaps in the walls stay open, so rooms may be merged or missing",
                           mostGapsAtOnce);
    case Limit::Jambs:
        return fmt::format("the walls have over {} ends, so a doorway with no lintel or door joins its rooms",
                           mostJambs);
    case Limit::FloorTriangles:
        return fmt::format("the surface has over {} triangles, so wells count as area and no void is marked",
                           mostFloorTriangles);
    }
    unreachable();
}

} // namespace

std::string warningOf(Limit limit, const std::vector<double>& floorHeights) {
    return fmt::format("on the {} at {:.6g}, {}", floorHeights.size() == 1 ? "floor" : "floors",
                       fmt::join(floorHeights, ", "), lossBeyond(limit));
}

} // namespace epura::surveying
