#include "core/recognition/building/standing_levels.hpp"

#include "core/recognition/building/wall_cut.hpp"

#include <algorithm>
#include <map>
#include <span>

namespace epura::surveying {
namespace {

constexpr double openSky = std::numeric_limits<double>::infinity();

/// Faces within this of each other are one floor with its finishes.
constexpr double finishes = 0.15;

/// In m², and as a share of the largest floor.
constexpr double leastFloorArea = 3, leastFloorShare = 0.04;

/// A level under the sky may be a roof, so it loses to a covered one of its size.
constexpr double weightOfOpenAir = 0.7;

/// A place on a plumb line with a level face underfoot, and headroom.
struct Foothold {
    double height = 0;
    Index line = 0;
    bool isCovered = false;
};

/// `thickness` is that of the solids that end at the crossing; `cover` is the next crossing, if any.
bool bears(const Survey& survey, const Crossing& underfoot, double thickness, const Crossing* cover) {
    constexpr double tallestHall = 6.5, thickestCeiling = 0.07;
    const Body& body = survey.bodies[underfoot.body];
    const double clearance = cover != nullptr ? cover->height - underfoot.height : openSky;
    if (!underfoot.isLevel || clearance < headroom || body.kind == PartKind::Beam)
        return false;
    if (body.kind == PartKind::Site || (body.isBlock() && underfoot.height < body.top() - headroom))
        return clearance < tallestHall;
    const bool isLining = body.isCeiling || (body.isSolid() && cover != nullptr && !cover->isLevel);
    return !isLining || thickness > thickestCeiling;
}

void addFootholds(const Survey& survey, const Soundings& soundings, Index line,
                  std::vector<Foothold>& found) {
    constexpr double plenum = 0.6; // Less air than this under boards leaves them part of the floor below.
    // Terrain is often left to run on through a cellar, so it counts only under everything else.
    std::vector<Crossing> crossings;
    const std::vector<Crossing>& all = soundings[line];
    for (const Crossing& crossing : all) {
        const auto isOver = [&](const Crossing& other) {
            return other.body == crossing.body && other.height > crossing.height;
        };
        if (survey.bodies[crossing.body].kind != PartKind::Site)
            crossings.push_back(crossing);
        else if (std::none_of(all.begin(), all.end(), isOver) && // Nobody stands on its underside.
                 (crossings.empty() || survey.bodies[crossings.back().body].kind == PartKind::Site))
            crossings = {{crossing.height, crossing.body, 0, crossing.isLevel}};
    }
    int depth = 0;
    // The foot of the stack of solids that the line is in. The lowest stack stands on the earth.
    double foot = -openSky;
    for (std::size_t i = 0; i < crossings.size(); ++i) {
        if (i > 0 && depth <= 0 && crossings[i].height - crossings[i - 1].height > plenum)
            foot = crossings[i].height;
        depth += crossings[i].step;
        const Crossing* cover = i + 1 < crossings.size() ? &crossings[i + 1] : nullptr;
        if (depth <= 0 && bears(survey, crossings[i], crossings[i].height - foot, cover))
            found.push_back({crossings[i].height, line, cover != nullptr});
    }
}

bool isWallOfFloor(const Body& body) {
    return body.kind == PartKind::Wall || body.kind == PartKind::Column || body.kind == PartKind::Window;
}

std::vector<Segment2> wallFacesAt(const Survey& survey, double height) {
    std::vector<Segment2> faces;
    for (const Body& body : survey.bodies)
        if (isWallOfFloor(body))
            for (const Segment2& face : cutOf(survey, body, height))
                faces.push_back(face);
    return faces;
}

/// The length of some faces of walls that runs beside footholds.
double lengthBeside(const std::vector<Segment2>& faces, const Soundings& soundings,
                    std::span<const Index> footholds) {
    constexpr double reach = 0.5, mostSteps = 40;
    std::vector<bool> isFoothold(soundings.count(), false);
    for (const Index line : footholds)
        isFoothold[line] = true;
    double beside = 0;
    for (const Segment2& face : faces) {
        const double length = (face.to - face.from).norm();
        const int steps = static_cast<int>(std::min(length / reach, mostSteps)) + 1;
        for (int i = 0; i < steps; ++i) {
            const std::vector<Index> lines = soundings.linesWithin(
                boxAround(mix(face.from, face.to, (i + 0.5) / steps), reach + soundings.spacing() / 2));
            if (std::any_of(lines.begin(), lines.end(), [&](Index line) { return isFoothold[line]; }))
                beside += length / steps;
        }
    }
    return beside;
}

/// Whether most of the walls that pass head height stand by these footholds. Those that rise beside the roof
/// of a lower wing mostly do not, and a chimney is too little wall.
bool isAmongWalls(const Survey& survey, const Soundings& soundings, std::span<const Index> footholds,
                  double height) {
    const std::vector<Segment2> faces = wallFacesAt(survey, height + headroom);
    const double beside = lengthBeside(faces, soundings, footholds);
    return beside > 0.55 * lengthOfCut(faces) && beside > std::sqrt(countOf(footholds)) * soundings.spacing();
}

/// Of footholds at nearly one height, in the order of their heights.
StandingLevel levelOf(const Survey& survey, const Soundings& soundings, std::span<const Foothold> footholds) {
    const double cell = soundings.spacing() * soundings.spacing();
    StandingLevel level{footholds[footholds.size() / 2].height};
    if (cell * countOf(footholds) < leastFloorArea)
        return level;
    std::vector<Index> lines;
    for (const Foothold& foothold : footholds) {
        lines.push_back(foothold.line);
        if (foothold.isCovered)
            level.coveredLines.push_back(foothold.line);
    }
    std::sort(level.coveredLines.begin(), level.coveredLines.end());
    const double covered = countOf(level.coveredLines);
    const double open = countOf(footholds) - covered;
    level.area = cell * covered;
    if (open > covered && isAmongWalls(survey, soundings, lines, level.height))
        level.area += weightOfOpenAir * cell * open;
    return level;
}

std::vector<StandingLevel> levelsUnderfoot(const Survey& survey, const Soundings& soundings) {
    std::vector<Foothold> footholds;
    for (Index line = 0; line < soundings.count(); ++line)
        addFootholds(survey, soundings, line, footholds);
    std::sort(footholds.begin(), footholds.end(),
              [](const Foothold& a, const Foothold& b) { return a.height < b.height; });
    std::vector<StandingLevel> levels;
    double largest = 0;
    for (std::size_t first = 0, end = 0; first < footholds.size(); first = end) {
        while (end < footholds.size() && footholds[end].height - footholds[first].height < finishes)
            ++end;
        levels.push_back(levelOf(survey, soundings, std::span(footholds).subspan(first, end - first)));
        largest = std::max(largest, levels.back().area);
    }
    std::erase_if(levels, [&](const StandingLevel& level) {
        return level.area < std::max(leastFloorArea, leastFloorShare * largest);
    });
    return levels;
}

/// Where walls begin, each with the area of those walls: the floors of a model that has no slabs.
std::vector<StandingLevel> levelsAtWallFeet(const Survey& survey, bool withBlocks) {
    std::map<long long, StandingLevel> feet;
    double largest = 0;
    for (const Body& body : survey.bodies) {
        if (body.kind != PartKind::Wall || body.height() < headroom || (body.isBlock() && !withBlocks))
            continue;
        StandingLevel& level = feet[std::llround(body.bottom() / finishes)];
        level.height = level.area < body.uprightArea ? body.bottom() : level.height;
        level.area += body.uprightArea;
        largest = std::max(largest, level.area);
    }
    std::vector<StandingLevel> levels;
    for (const auto& [step, level] : feet)
        if (level.area > 0.4 * largest)
            levels.push_back(level);
    return levels;
}

/// Weighted interval scheduling: of the sets of levels that lie a storey apart, the one with the most area.
std::vector<StandingLevel> storeysAmong(const std::vector<StandingLevel>& levels) {
    std::vector<std::pair<double, std::vector<StandingLevel>>> best(1); // Among the first so many levels.
    std::size_t below = 0;
    for (const StandingLevel& level : levels) {
        while (level.height - levels[below].height >= lowestStorey + finishes)
            ++below;
        auto with = best[below];
        with.first += level.area;
        with.second.push_back(level);
        best.push_back(with.first > best.back().first ? with : best.back());
    }
    return best.back().second;
}

/// Whether a level is the other half of a split level: large, walled in, and neither over nor under the
/// floors that are less than a storey from it.
bool isSplitLevel(const Survey& survey, const Soundings& soundings, const StandingLevel& level,
                  const std::vector<StandingLevel>& floors) {
    constexpr double leastArea = 15, leastShare = 0.25, mostOverlap = 0.1;
    constexpr double wallsPerSide = 6; // Of the eight faces that the four walls of a square have.
    const double area = soundings.spacing() * soundings.spacing() * countOf(level.coveredLines);
    for (const StandingLevel& floor : floors) {
        const double apart = std::abs(floor.height - level.height);
        std::vector<Index> shared;
        std::set_intersection(floor.coveredLines.begin(), floor.coveredLines.end(),
                              level.coveredLines.begin(), level.coveredLines.end(),
                              std::back_inserter(shared));
        if (apart < leastSplit || area < std::max(leastArea, leastShare * floor.area) ||
            (apart < lowestStorey + finishes && countOf(shared) > mostOverlap * countOf(level.coveredLines)))
            return false;
    }
    return lengthBeside(wallFacesAt(survey, level.height + lowestStorey + finishes), soundings,
                        level.coveredLines) > wallsPerSide * std::sqrt(area);
}

} // namespace

std::vector<StandingLevel> standingLevelsOf(const Survey& survey, const Soundings& soundings) {
    constexpr double deepestFooting = 2.4;
    const std::vector<StandingLevel> underfoot = levelsUnderfoot(survey, soundings);
    std::vector<StandingLevel> levels = storeysAmong(underfoot);
    for (const StandingLevel& level : underfoot)
        if (isSplitLevel(survey, soundings, level, levels))
            levels.emplace_back(level).isSplit = true;
    std::sort(levels.begin(), levels.end(), [](const auto& a, const auto& b) { return a.height < b.height; });
    std::vector<StandingLevel> feet = storeysAmong(levelsAtWallFeet(survey, levels.empty()));
    if (!levels.empty())
        std::erase_if(feet, [&](const StandingLevel& foot) {
            return foot.height > levels.front().height - deepestFooting;
        });
    levels.insert(levels.begin(), feet.begin(), feet.end());
    if (levels.empty()) {
        const Box3 bounds = builtBoundsOf(survey);
        levels.push_back({bounds.isEmpty() ? survey.frame.heightOf(boundsOf(survey.mesh).min()) / survey.metre
                                           : bounds.min().z()});
    }
    return levels;
}

} // namespace epura::surveying
