#include "core/sheet/building/dimension_chains.hpp"

#include "core/drawing/typeface.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/sheet/building/building_marks.hpp"
#include "core/sheet/ink_geometry.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

// In metres.
constexpr double probeDepth = 0.9;     ///< Walls are measured so far inside the facade.
constexpr double shortestFacade = 0.5; ///< A shorter stretch of the outline is a pier or a facet.
constexpr double sameStation = 0.04;

/// A wall that leans further off a page's axis, as a sine, has no one place along a chain.
constexpr double squareSine = 0.02;

/// In millimetres: slashes that lie closer would blot.
constexpr double closestSlashes = 0.45;

/// In millimetres: where a metre is shorter, as under 1:250, a plan has only its overall sizes.
constexpr double leastChainedMetre = 3.9;

/// Of a floor's area: a smaller ring of its outline is a pier or a shed.
constexpr double leastBlockShare = 0.1;

// In millimetres.
constexpr double clearOfLines = 0.5;
constexpr double besideLastChain = 4; ///< For its numbers.

/// The places that one chain ties, on the paper.
using Stations = std::vector<Vec2>;

/// One side of a view, and the chains along it.
class ChainedSide {
public:
    /// The chains run along `axis`, and lie towards `outwards`, which is 1 or -1, on the other, from
    /// `base` on.
    ChainedSide(const PlacedView& view, const Dimensioner& dimensioner, int axis, double outwards,
                double base)
        : view_(view), dimensioner_(dimensioner), axis_(axis), outwards_(outwards), base_(base),
          metre_(view.building->building->metre * view.pagePerUnit) {}

    bool runsAlong(const Segment2& line) const {
        return std::abs((line.to - line.from).normalized()[1 - axis_]) < squareSine;
    }

    /// Whether no side of an outline lies between a point and the chains, but for those within `skin` of it.
    bool sees(const Vec2& point, const std::vector<Segment2>& outline, double skin) const {
        return std::none_of(outline.begin(), outline.end(), [&](const Segment2& side) {
            const double from = side.from[axis_] - point[axis_];
            const double to = side.to[axis_] - point[axis_];
            return (from > 0) != (to > 0) &&
                   outwards_ * (mix(side.from, side.to, from / (from - to)) - point)[1 - axis_] > skin;
        });
    }

    /// The stretches of an outline that face this side.
    std::vector<Segment2> facadesOf(const std::vector<Segment2>& outline) const {
        std::vector<Segment2> facades;
        for (const Segment2& side : outline)
            if (runsAlong(side) && (side.to - side.from).norm() > shortestFacade * metre_ &&
                sees((side.from + side.to) / 2, outline, sameStation * metre_))
                facades.push_back(side);
        return facades;
    }

    /// Where a line just inside a facade meets the faces of the walls that run into it.
    Stations wallsBehind(const Segment2& facade, const std::vector<Segment2>& walls) const {
        const double probe = facade.from[1 - axis_] - outwards_ * probeDepth * metre_;
        const Box2 reach = grown(boxOf(facade), sameStation * metre_);
        Stations stations;
        for (const auto& [from, to] : walls)
            if ((from[1 - axis_] > probe) != (to[1 - axis_] > probe) &&
                std::abs((to - from).normalized()[axis_]) < squareSine && from[axis_] > reach.min()[axis_] &&
                from[axis_] < reach.max()[axis_])
                stations.push_back(Vec2::Unit(axis_) * from[axis_] + Vec2::Unit(1 - axis_) * probe);
        return stations;
    }

    /// Those stations that are level with any of some points.
    Stations atAnyOf(Stations stations, const Stations& points) const {
        std::erase_if(stations, [&](const Vec2& station) { return !isAmong(station, points); });
        return stations;
    }

    /// The corners at the two ends of an outline, each the nearest to this side.
    Stations endsOf(const std::vector<Segment2>& outline) const {
        Stations ends;
        for (const double way : {-1.0, 1.0}) {
            constexpr double tieBreak = 1e-4;
            const auto merit = [&](const Segment2& side) {
                return way * side.from[axis_] + tieBreak * outwards_ * side.from[1 - axis_];
            };
            ends.push_back(
                std::max_element(outline.begin(), outline.end(), [&](const auto& a, const auto& b) {
                    return merit(a) < merit(b);
                })->from);
        }
        return ends;
    }

    /// In the next row, from one of `ends` to the other. It is left out if it would say no more than the row
    /// before, or than the overall size.
    void addChain(Stations between, const Stations& ends, const char* what, std::vector<Dimension>& all) {
        const Stations stations = legible(std::move(between), ends);
        if (stations.size() <= 2 || std::all_of(stations.begin(), stations.end(),
                                                [&](const Vec2& station) { return isAmong(station, last_); }))
            return;
        for (std::size_t i = 1; i < stations.size(); ++i) {
            Dimension& link = all.emplace_back(linkOf(stations[i - 1], stations[i]));
            link.replaces = fmt::format("link {} of the {} {} {}, {}", i, what, sideName(), view_.spec.name,
                                        textOf(stations[i - 1], stations[i]));
        }
        last_ = stations;
        ++rows_;
    }

    void addOverallSize(const Stations& ends, std::vector<Dimension>& all) {
        if (ends[1][axis_] - ends[0][axis_] < closestSlashes)
            return;
        Dimension& size = all.emplace_back(linkOf(ends[0], ends[1]));
        size.replaces =
            fmt::format("the {} size of {}, {}", size.kind->name, view_.spec.name, textOf(ends[0], ends[1]));
        ++rows_;
    }

private:
    bool isAmong(const Vec2& station, const Stations& others) const {
        return std::any_of(others.begin(), others.end(), [&](const Vec2& other) {
            return std::abs(other[axis_] - station[axis_]) < sameStation * metre_;
        });
    }

    const char* sideName() const {
        return axis_ == 0 ? (outwards_ > 0 ? "below" : "above") : (outwards_ > 0 ? "right of" : "left of");
    }

    std::string textOf(const Vec2& from, const Vec2& to) const {
        return dimensioner_.textOf(to[axis_] - from[axis_]);
    }

    /// A link that is too short for its number has that on the line's other side. Two such numbers must not
    /// meet, so a station gives way where they would.
    Stations legible(Stations between, const Stations& ends) const {
        const double least = std::max(sameStation * metre_, closestSlashes);
        std::erase_if(between, [&](const Vec2& station) {
            return station[axis_] < ends[0][axis_] + least || station[axis_] > ends[1][axis_] - least;
        });
        std::sort(between.begin(), between.end(),
                  [&](const Vec2& a, const Vec2& b) { return a[axis_] < b[axis_]; });
        between.push_back(ends[1]);
        Stations kept{ends[0]};
        std::vector<double> lettered{-HUGE_VAL}; // At each station, how far the other side is taken.
        for (std::size_t i = 0; i < between.size();) {
            const Vec2& station = between[i];
            const double length = station[axis_] - kept.back()[axis_];
            const double width = widthOf(textOf(kept.back(), station), chainLettering) + besideChainText;
            const double middle = station[axis_] - length / 2;
            if (length >= least && (width <= length || middle - width / 2 > lettered.back())) {
                kept.push_back(station);
                lettered.push_back(width <= length ? lettered.back() : middle + width / 2);
                ++i;
            } else if (i + 1 < between.size() || kept.size() == 1) {
                ++i;
            } else { // The end must stay.
                kept.pop_back();
                lettered.pop_back();
            }
        }
        return kept;
    }

    Dimension linkOf(const Vec2& from, const Vec2& to) const {
        Vec2 label = (from + to) / 2;
        label[1 - axis_] = base_ + outwards_ * (firstChain + rows_ * chainPitch);
        return dimensioner_.between(lengthKindAlong(axis_), {from, to}, label);
    }

    const PlacedView& view_;
    const Dimensioner& dimensioner_;
    int axis_;
    double outwards_, base_;
    double metre_; ///< On the paper.
    int rows_ = 0;
    Stations last_;
};

Vec2 planOnPaper(const PlacedView& plan, const Vec2& point) {
    return plan.onPaper(plan.building->building->frame.lifted(point, 0));
}

std::vector<Segment2> sidesOnPaper(const PlacedView& plan, const Region& region) {
    std::vector<Segment2> sides;
    addSides(region, sides);
    for (Segment2& side : sides)
        side = {planOnPaper(plan, side.from), planOnPaper(plan, side.to)};
    return sides;
}

/// The ends of the lines that the plan cuts. A wall with none of them is under the cut, as a knee wall is.
Stations cutCornersOf(const PlacedView& plan) {
    const PreparedMesh& mesh = *plan.geometry.prepared;
    Stations corners;
    for (const SourcedSegment3& line : mesh.edges.cuts)
        for (const Vec3& end : {line.from, line.to})
            corners.push_back(plan.onPaper(end + mesh.surface.origin));
    return corners;
}

/// The outline of each separate block of the floor. Without any, the box around all that the plan cuts.
std::vector<std::vector<Segment2>> blocksOnPaper(const PlacedView& plan, const Stations& cutCorners) {
    const BuildingView& view = *plan.building;
    const Region& outline = view.building->floors[view.floor].outline;
    std::vector<std::vector<Segment2>> blocks;
    for (const Ring& ring : outline)
        if (areaOf(ring) > leastBlockShare * areaOf(outline))
            blocks.push_back(sidesOnPaper(plan, {ring}));
    if (!blocks.empty())
        return blocks;
    const Box2 box = boundsOf(cutCorners);
    addSides({ringOf(box.isEmpty() ? plan.box : box)}, blocks.emplace_back());
    return blocks;
}

Box2 boxOfSides(const std::vector<Segment2>& sides) {
    Box2 box;
    for (const Segment2& side : sides)
        box.extend(boxOf(side));
    return box;
}

std::vector<Box2> boxesOfLines(const PlacedView& plan) {
    std::vector<Box2> taken;
    for (const Layer& layer : plan.traced.layers) {
        // The mark of an entrance has no lines, and fits between the wall and the first chain.
        const bool isInWay =
            layer.lineClass == LineClass::Hatch || (layer.lineClass > LineClass::Hatch && layer.hasLines());
        for (const Segment2& line : isInWay ? segmentsOf(layer) : std::vector<Segment2>())
            taken.push_back(boxOf(line));
    }
    return taken;
}

/// The band for the chains of one side of a block: as near to it as is clear of what is `taken`.
Box2 bandBeside(const Box2& block, int axis, double outwards, double depth, const std::vector<Box2>& taken) {
    const int across = 1 - axis;
    double base = (outwards > 0 ? block.max() : block.min())[across];
    for (;;) {
        Box2 band = block;
        std::tie(band.min()[across], band.max()[across]) =
            std::minmax({base + outwards * clearOfLines, base + outwards * depth});
        const double before = base;
        for (const Box2& other : taken)
            if (other.intersects(band))
                base =
                    outwards > 0 ? std::max(base, other.max()[across]) : std::min(base, other.min()[across]);
        if (base == before)
            return band;
    }
}

void addChainsOfSide(const PlacedView& plan, const std::vector<Segment2>& outline, const Stations& cutCorners,
                     ChainedSide& side, std::vector<Dimension>& all) {
    const Building& building = *plan.building->building;
    const std::vector<Segment2> walls = sidesOnPaper(plan, building.floors[plan.building->floor].walls);
    Stations corners;
    Stations faces;
    for (const Segment2& facade : side.facadesOf(outline)) {
        corners.insert(corners.end(), {facade.from, facade.to});
        append(faces, side.wallsBehind(facade, walls));
    }
    Stations jambs;
    for (const Opening& opening : building.openings) {
        const Segment2 span{planOnPaper(plan, opening.span.from), planOnPaper(plan, opening.span.to)};
        if (opening.floor == plan.building->floor && opening.isOuter &&
            boxOfSides(outline).contains((span.from + span.to) / 2) && side.runsAlong(span) &&
            side.sees((span.from + span.to) / 2, outline, opening.thickness * plan.pagePerUnit))
            jambs.insert(jambs.end(), {span.from, span.to});
    }
    if (!jambs.empty())
        side.addChain(concatenate<Vec2>({jambs, corners}), side.endsOf(outline), "openings", all);
    side.addChain(side.atAnyOf(jambs.empty() ? concatenate<Vec2>({faces, corners}) : faces, cutCorners),
                  side.endsOf(outline), "walls", all);
}

} // namespace

std::vector<Dimension> chainsOfPlan(const PlacedView& plan, const Dimensioner& dimensioner) {
    const Stations cutCorners = cutCornersOf(plan);
    const std::vector<std::vector<Segment2>> blocks = blocksOnPaper(plan, cutCorners);
    std::vector<Box2> taken = boxesOfLines(plan);
    std::vector<Dimension> all;
    for (const auto& [axis, outwards] : {std::pair(0, 1.0), {1, -1.0}, {0, -1.0}, {1, 1.0}}) {
        const bool hasOverallSize = (axis == 0) == (outwards > 0);
        for (const std::vector<Segment2>& outline : blocks) {
            const Box2 band = bandBeside(boxOfSides(outline), axis, outwards,
                                         reachOfChains(hasOverallSize) + besideLastChain, taken);
            const double base = (outwards > 0 ? band.min() : band.max())[1 - axis] - outwards * clearOfLines;
            // Beyond another block they would seem to be that one's.
            const Box2 way = boxOfSides(outline).merged(band);
            if (std::any_of(blocks.begin(), blocks.end(),
                            [&](const auto& other) {
                                return &other != &outline && way.contains(boxOfSides(other).center());
                            }) ||
                !grown(plan.box, besideLastChain).intersects(grown(band, clearOfLines)))
                continue;
            const std::size_t before = all.size();
            ChainedSide side(plan, dimensioner, axis, outwards, base);
            if (plan.building->building->metre * plan.pagePerUnit >= leastChainedMetre)
                addChainsOfSide(plan, outline, cutCorners, side, all);
            if (hasOverallSize)
                side.addOverallSize(side.endsOf(outline), all);
            if (all.size() > before)
                taken.push_back(band);
        }
    }
    return all;
}

std::vector<Dimension> chainsOfLevelView(const PlacedView& view, const Dimensioner& dimensioner) {
    const Building& building = *view.building->building;
    const auto stationAt = [&](double height) {
        return Vec2(view.box.max().x(), view.onPaper(building.frame.lifted(Vec2::Zero(), height)).y());
    };
    const bool isCut = view.building->type == DrawingType::Section;
    // From a level that has a mark. The ground has none if it is close under the entrance, or slopes.
    const double entrance = building.floors[building.entrance].height;
    const double base = std::abs(entrance - view.building->ground) * view.pagePerUnit < closestLevels ||
                                !view.building->hasLevelGround()
                            ? entrance
                            : view.building->ground;
    Stations floors; // Without a cellar that the plane misses.
    for (const Floor& floor : building.floors)
        if (const Vec2 station = stationAt(floor.height); station.y() < view.box.max().y() + clearOfLines)
            floors.push_back(station);
    const Stations ends{stationAt(view.building->top),
                        isCut && !floors.empty() ? floors.front() : stationAt(base)};
    std::vector<Dimension> all;
    ChainedSide side(view, dimensioner, 1, 1, view.box.max().x());
    if (isCut)
        side.addChain(floors, ends, "floors", all);
    side.addOverallSize(ends, all);
    return all;
}

} // namespace epura
