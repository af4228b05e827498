#include "core/recognition/building/gap_closing.hpp"

#include "core/recognition/building/jambs.hpp"
#include "core/recognition/building/wall_cut.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

constexpr double narrowestOpening = 0.25, deepestReveal = 1.3;
constexpr double longestLintel = 8;

/// Rounding leaves thinner strips between two cuts through the same faces.
constexpr double sliver = 0.006;

/// The heights just above those at which pieces of wall begin: no more than a few, from the lowest up.
std::vector<double> lintelHeights(const Survey& survey, const std::vector<Index>& walls,
                                  const FloorLevel& level) {
    constexpr double above = 0.005, apart = 0.12, highestLintel = 6;
    constexpr std::size_t mostCuts = 6;
    const double limit = std::min(level.ceiling, level.height + highestLintel);
    std::vector<double> feet;
    for (const Index wall : walls) {
        if (survey.bodies[wall].bottom() > limit || survey.bodies[wall].top() < level.cut)
            continue;
        for (const Index triangle : survey.bodies[wall].triangles) {
            const Corners corners = survey.cornersOf(triangle);
            const double foot = std::min({corners[0].z(), corners[1].z(), corners[2].z()});
            if (foot > level.cut && foot < limit && isUpright(normalOf(corners)))
                feet.push_back(foot + above);
        }
    }
    std::sort(feet.begin(), feet.end());
    std::vector<double> heights;
    for (std::size_t first = 0, end = 0; first < feet.size(); first = end) {
        while (end < feet.size() && feet[end] - feet[first] < apart)
            ++end;
        heights.push_back(feet[end - 1]);
    }
    if (heights.size() <= mostCuts)
        return heights;
    std::vector<double> few;
    for (std::size_t i = 1; i <= mostCuts; ++i)
        few.push_back(heights[i * heights.size() / mostCuts - 1]);
    return few;
}

constexpr double widestFrame = 0.45;

bool isFlatAt(const Body& body, double height) {
    return body.bottom() < height && body.top() > height && body.plan.width < widestFrame;
}

/// A sheet, a panel or a post with no gaps in it, of no known kind: perhaps of a curtain wall.
bool isPanelAt(const Body& body, double height) {
    return (body.kind == PartKind::Other || body.kind == PartKind::Beam) && isFlatAt(body, height) &&
           body.uprightArea > 0.7 * body.plan.length * body.height();
}

/// The doors and windows that a plan cuts, and the panels that go on up past the height of furniture.
std::vector<Index> panesOf(const Survey& survey, const FloorLevel& level) {
    constexpr double tallestFurniture = 2.27, offset = 0.05;
    std::vector<Box2> high;
    for (const Body& body : survey.bodies)
        if (isPanelAt(body, level.height + tallestFurniture))
            high.push_back(grown(body.planBox(), offset));
    const BoxGrid above(std::move(high));
    std::vector<Index> panes;
    for (Index number = 0; number < survey.bodies.size(); ++number) {
        const Body& body = survey.bodies[number];
        if (body.kind == PartKind::Window || (body.kind == PartKind::Door && isFlatAt(body, level.cut)) ||
            (isPanelAt(body, level.cut) && !above.meeting(Box2(body.plan.centre)).empty()))
            panes.push_back(number);
    }
    return panes;
}

/// Whether panes stand along much of a strip.
bool isGlazed(const Survey& survey, const Region& strip, double height) {
    const Box2 box = boundsOf(strip);
    double length = 0;
    for (const Body& body : survey.bodies)
        if (box.contains(body.plan.centre) &&
            (isPanelAt(body, height) || (body.kind == PartKind::Window && isFlatAt(body, height))) &&
            windingAbout(strip, body.plan.centre) != 0)
            length += body.plan.length;
    return length > perimeterOf(strip) / 5;
}

/// The leaves of a cavity wall and the steps of a reveal each have a gap, and together one opening. It has
/// the jambs of the narrowest.
void addGap(std::vector<Gap>& gaps, Gap gap) {
    constexpr double cavity = 0.2, parallel = 0.98;
    for (Gap& other : gaps) {
        const Vec2 along = other.place.along;
        const Vec2 shift = gap.place.centre - other.place.centre;
        if (std::abs(along.dot(gap.place.along)) < parallel ||
            std::abs(along.dot(shift)) > std::min(gap.place.length, other.place.length) / 4 ||
            std::abs(cross(along, shift)) > (gap.place.width + other.place.width) / 2 + cavity)
            continue;
        if (gap.place.length < other.place.length)
            std::swap(gap, other);
        Oblong& place = other.place;
        const double offset = cross(place.along, gap.place.centre - place.centre);
        const double low = std::min(-place.width / 2, offset - gap.place.width / 2);
        const double high = std::max(place.width / 2, offset + gap.place.width / 2);
        place.centre += quarterTurned(place.along) * ((low + high) / 2);
        place.width = high - low;
        other.head = std::max(other.head, gap.head);
        return;
    }
    gaps.push_back(gap);
}

} // namespace

GapCloser::GapCloser(const Survey& survey, const RegionAlgebra& algebra, FloorLevel level, Region padded,
                     LimitsPassed& passed)
    : survey_(survey), algebra_(algebra), level_(std::move(level)), closed_(std::move(padded)),
      passed_(passed) {}

void GapCloser::closeWith(const Region& bridges, double head, bool isFilled) {
    const Region pieces = algebra_.opened(algebra_.without(bridges, closed_), 2 * sliver);
    if (pieces.size() > mostGapsAtOnce) {
        passed_.insert(Limit::GapsAtOnce);
        return;
    }
    std::vector<Vec2> contacts;
    for (const Region& contact : islandsOf(algebra_.within(algebra_.grown(pieces, sliver), closed_)))
        contacts.push_back(centroidOf(contact));
    Region taken;
    for (const Region& piece : islandsOf(pieces)) {
        const Box2 near = grown(boundsOf(piece), 2 * sliver);
        std::vector<Vec2> ends;
        std::copy_if(contacts.begin(), contacts.end(), std::back_inserter(ends), [&](const Vec2& contact) {
            return near.contains(contact) && distanceToEdge(piece, contact) < deepestReveal / 4;
        });
        if (ends.size() < 2)
            continue;
        const Region overlapping = algebra_.grown(piece, sliver);
        const Oblong place = oblongAround(piece.front()).laidAlong(oblongAround(ends).along);
        const bool isStraight = areaOf(piece) > 0.5 * place.area() && place.width < deepestReveal;
        // A bent lintel spans a corner window. Over nothing it is a bulkhead, a fascia or a balcony's front.
        if (!isFilled && !(isStraight && place.length < longestLintel) &&
            !isGlazed(survey_, piece, level_.cut))
            continue;
        // Only its ends overlap the walls, so that their faces run on without a step.
        const Region joints = algebra_.within(overlapping, closed_);
        taken.insert(taken.end(), piece.begin(), piece.end());
        taken.insert(taken.end(), joints.begin(), joints.end());
        if (isStraight && place.length > narrowestOpening)
            addGap(gaps_, {place.padded(padding, -std::min(padding, place.width / 2)), head});
    }
    if (!taken.empty())
        closed_ = bridged(algebra_, unionOf(algebra_, std::move(taken), closed_), sliver);
}

void GapCloser::closeUnderLintels(const std::vector<Index>& walls) {
    for (const double height : lintelHeights(survey_, walls, level_))
        closeWith(WallCut(survey_, walls, height, passed_, Faces::Upright).padded(algebra_), height, false);
}

void GapCloser::closeAtPanes() {
    constexpr double mullion = 0.12;
    Region panes;
    std::vector<Index> bent;
    for (const Index number : panesOf(survey_, level_)) {
        const Body& body = survey_.bodies[number];
        const auto holds = [&](const Gap& gap) {
            return gap.place.padded(mullion, 2 * mullion).contains(body.plan.centre);
        };
        if (body.bottom() > level_.cut || body.top() < level_.cut ||
            std::any_of(gaps_.begin(), gaps_.end(), holds))
            continue;
        if (isFlatAt(body, level_.cut))
            panes.push_back(body.plan.padded(padding, padding).ring());
        else
            bent.push_back(number);
    }
    const Region glazing =
        unionOf(algebra_, std::move(panes), WallCut(survey_, bent, level_.cut, passed_).padded(algebra_));
    if (glazing.empty())
        return;
    const Region joined = algebra_.within(bridged(algebra_, unionOf(algebra_, glazing, closed_), mullion),
                                          algebra_.grown(glazing, mullion));
    closeWith(joined, level_.ceiling, true);
    // Glass that goes all the way round touches no wall.
    for (const Region& island : islandsOf(joined))
        if (island.size() > 1)
            closed_ = unionOf(algebra_, island, closed_);
}

void GapCloser::closeBetweenJambs() {
    closeWith(bridgesBetweenJambs(closed_, !gaps_.empty(), passed_), level_.ceiling, false);
}

} // namespace epura::surveying
