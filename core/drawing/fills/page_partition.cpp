// A binary space partition. The page is cut along the segments into convex cells, and each cell takes the
// label of its centroid. A cut runs right across its cell, so no gap between segments lets two regions run
// together. On the way back up, the two sides of each cut are compared, and that gives the borders.

#include "core/drawing/fills/page_partition.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/regions.hpp"

#include <span>

namespace epura {
namespace {

/// Of the tolerance: a cut that passes this near a corner goes through it, so no side is mere rounding.
constexpr double cornerShare = 1e-3;

/// A cell with no more segments is cut along the longest, without weighing other cuts.
constexpr std::size_t fewSegments = 6;

/// Cuts are weighed on a sample of a cell's segments, and some of those are among the cuts.
constexpr std::size_t mostSegmentsSampled = 32;
constexpr std::size_t segmentsTriedAsCuts = 3;

/// The two pieces of a cell with more segments go to different threads.
constexpr std::size_t fewestSegmentsShared = 512;

/// The page's own sides have the first numbers. A cut is numbered by its depth, after them.
constexpr Index pageSideCount = 4;

struct CutLine {
    Vec2 point, normal;

    static CutLine along(const Segment2& segment) {
        const Vec2 run = (segment.to - segment.from).normalized();
        return {segment.from, {-run.y(), run.x()}};
    }

    /// Positive on its left.
    double distanceTo(const Vec2& other) const { return normal.dot(other - point); }
};

struct CellCorner {
    Vec2 point;
    Index cut; ///< That the side from here to the next corner lies on.
};

/// Convex, and runs forwards.
using CellOutline = std::vector<CellCorner>;

struct PageCell {
    CellOutline outline;
    std::vector<Segment2> segments;
};

/// A side of a cell that has its label.
struct LabelledSide : Segment2 {
    Index cut;
    PageLabel label;
};

struct Harvest {
    std::vector<LabelledSide> sides; ///< Those whose cuts are still open.
    std::vector<LabelBorder> borders;
};

struct CellMeasures {
    Vec2 centroid = Vec2::Zero();
    double width = 0; ///< The diameter of a triangle's inscribed circle.
};

CellMeasures measuresOf(const CellOutline& outline) {
    double area = 0;
    double perimeter = 0;
    Vec2 moment = Vec2::Zero();
    for (std::size_t i = 0, j = outline.size() - 1; i < outline.size(); j = i++) {
        const Vec2 from = outline[j].point - outline[0].point;
        const Vec2 to = outline[i].point - outline[0].point;
        area += cross(from, to) / 2;
        moment += cross(from, to) / 6 * (from + to);
        perimeter += (to - from).norm();
    }
    return area > 0 ? CellMeasures{outline[0].point + moment / area, 4 * area / perimeter} : CellMeasures();
}

/// The piece on the line's left, and that on its right. Each starts with the side that the cut gave it. If
/// the line misses the outline, one is empty. Only the order of the corners decides which piece gets which,
/// so the two fit together whatever rounding does.
std::array<CellOutline, 2> piecesOf(const CellOutline& outline, const CutLine& line, Index cut,
                                    double onLine) {
    const auto distanceOf = [&](std::size_t i) { return line.distanceTo(outline[i % outline.size()].point); };
    std::size_t leftmost = 0;
    std::size_t rightmost = 0;
    for (std::size_t i = 1; i < outline.size(); ++i) {
        leftmost = distanceOf(i) > distanceOf(leftmost) ? i : leftmost;
        rightmost = distanceOf(i) < distanceOf(rightmost) ? i : rightmost;
    }
    if (distanceOf(rightmost) >= -onLine)
        return {outline, {}};
    if (distanceOf(leftmost) <= onLine)
        return {CellOutline(), outline};

    // Where the outline leaves one side of the line: the last corner before, the point, and the first after.
    struct Crossing {
        std::size_t before;
        CellCorner corner;
        std::size_t after;
    };
    const auto crossingAfter = [&](std::size_t i, double sign) {
        while (sign * distanceOf(i + 1) > onLine)
            ++i;
        const CellCorner& last = outline[i % outline.size()];
        const CellCorner& next = outline[(i + 1) % outline.size()];
        if (sign * distanceOf(i + 1) >= -onLine)
            return Crossing{i, next, i + 2};
        const double share = distanceOf(i) / (distanceOf(i) - distanceOf(i + 1));
        return Crossing{i, {mix(last.point, next.point, share), last.cut}, i + 1};
    };
    const auto pieceBetween = [&](const Crossing& in, const Crossing& out) {
        CellOutline piece;
        piece.reserve(outline.size() + 1);
        piece.insert(piece.end(), {{out.corner.point, cut}, in.corner});
        for (std::size_t i = in.after; i % outline.size() != (out.before + 1) % outline.size(); ++i)
            piece.push_back(outline[i % outline.size()]);
        return piece;
    };
    const Crossing toRight = crossingAfter(leftmost, 1);
    const Crossing toLeft = crossingAfter(rightmost, -1);
    return {pieceBetween(toLeft, toRight), pieceBetween(toRight, toLeft)};
}

/// Compares the sides of cells that lie along one cut, and adds a border wherever their labels differ.
void addBordersAlong(const Segment2& cut, std::span<LabelledSide> sides, std::vector<LabelBorder>& borders) {
    const Vec2 way = cut.to - cut.from;
    const auto isLeft = [&](const LabelledSide& side) { return way.dot(side.to - side.from) > 0; };
    const auto startOf = [&](const LabelledSide& side) { return isLeft(side) ? side.from : side.to; };
    std::sort(sides.begin(), sides.end(), [&](const LabelledSide& a, const LabelledSide& b) {
        return std::pair(way.dot(startOf(a) - cut.from), isLeft(a)) <
               std::pair(way.dot(startOf(b) - cut.from), isLeft(b));
    });
    LabelBorder open{cut};
    const auto closeAt = [&](const Vec2& point) {
        if (open.left != open.right && open.from != point)
            borders.push_back({{open.from, point}, open.left, open.right});
        open.from = point;
    };
    for (const LabelledSide& side : sides) {
        if (PageLabel& label = isLeft(side) ? open.left : open.right; label != side.label) {
            closeAt(startOf(side));
            label = side.label;
        }
    }
    closeAt(cut.to);
}

/// Takes the sides along a cut from those that were added since there were `mark`.
void closeCut(Index number, const Segment2& cut, std::size_t mark, Harvest& harvest) {
    const auto first =
        std::partition(harvest.sides.begin() + static_cast<std::ptrdiff_t>(mark), harvest.sides.end(),
                       [&](const LabelledSide& side) { return side.cut != number; });
    addBordersAlong(cut, {first, harvest.sides.end()}, harvest.borders);
    harvest.sides.erase(first, harvest.sides.end());
}

class Partitioner {
public:
    Partitioner(double tolerance, const std::function<PageLabel(const Vec2&)>& labelAt, Progress& progress)
        : leastWidth_(tolerance), onCut_(tolerance / 2), labelAt_(labelAt), progress_(progress) {}

    void divide(PageCell cell, Index depth, Harvest& harvest) const {
        while (!cell.segments.empty()) {
            progress_.throwIfCancelled();
            const CutLine line = bestCutOf(cell.segments);
            std::array outlines = piecesOf(cell.outline, line, depth, cornerShare * leastWidth_);
            std::array shares = shareOut(std::move(cell.segments), line);
            const std::array widths{measuresOf(outlines[0]).width, measuresOf(outlines[1]).width};
            if (std::min(widths[0], widths[1]) >= leastWidth_) {
                divideBoth({{{std::move(outlines[0]), std::move(shares[0])},
                             {std::move(outlines[1]), std::move(shares[1])}}},
                           depth, harvest);
                return;
            }
            // A sliver is not cut off, since its centroid might lie in a crack between faces.
            cell.segments = std::move(shares[widths[0] > widths[1] ? 0 : 1]);
        }
        const CellOutline& outline = cell.outline;
        const PageLabel label = labelAt_(measuresOf(outline).centroid);
        for (std::size_t i = 0, j = outline.size() - 1; i < outline.size(); j = i++)
            harvest.sides.push_back({{outline[j].point, outline[i].point}, outline[j].cut, label});
    }

private:
    void divideBoth(std::array<PageCell, 2> pieces, Index depth, Harvest& harvest) const {
        const Segment2 cut{pieces[0].outline[0].point, pieces[0].outline[1].point};
        const std::size_t mark = harvest.sides.size();
        if (std::min(pieces[0].segments.size(), pieces[1].segments.size()) < fewestSegmentsShared) {
            for (PageCell& piece : pieces)
                divide(std::move(piece), depth + 1, harvest);
        } else {
            Harvest second;
            parallelJobs(2, [&](std::size_t i) {
                divide(std::move(pieces[i]), depth + 1, i == 0 ? harvest : second);
            });
            append(harvest.sides, second.sides);
            append(harvest.borders, second.borders);
        }
        closeCut(depth, cut, mark, harvest);
    }

    /// What lies to the left of a line, and to its right. What runs along it is done with.
    std::array<std::vector<Segment2>, 2> shareOut(std::vector<Segment2> segments, const CutLine& line) const {
        std::vector<Segment2> right;
        right.reserve(segments.size() / 2 + 1);
        std::size_t leftCount = 0;
        for (std::size_t i = 0; i < segments.size(); ++i) {
            const Segment2 segment = segments[i];
            const double from = line.distanceTo(segment.from);
            const double to = line.distanceTo(segment.to);
            const bool reachesLeft = std::max(from, to) > onCut_;
            const bool reachesRight = std::min(from, to) < -onCut_;
            if (reachesLeft && reachesRight) {
                const Vec2 middle = mix(segment.from, segment.to, from / (from - to));
                segments[leftCount++] = {middle, from > 0 ? segment.from : segment.to};
                right.push_back({middle, from > 0 ? segment.to : segment.from});
            } else if (reachesLeft) {
                segments[leftCount++] = segment;
            } else if (reachesRight) {
                right.push_back(segment);
            }
        }
        segments.resize(leftCount);
        return {std::move(segments), std::move(right)};
    }

    /// Low for a cut that halves the segments and splits few. Infinite if one piece would keep them all.
    double costOf(const CutLine& line, std::span<const Segment2> sample) const {
        std::size_t left = 0;
        std::size_t right = 0;
        for (const Segment2& segment : sample) {
            const double from = line.distanceTo(segment.from);
            const double to = line.distanceTo(segment.to);
            left += std::max(from, to) > onCut_ ? 1U : 0U;
            right += std::min(from, to) < -onCut_ ? 1U : 0U;
        }
        return std::max(left, right) < sample.size() ? static_cast<double>(left * left + right * right)
                                                     : HUGE_VAL;
    }

    /// Level and upright cuts halve a curve or a crowd. Cuts along segments halve a fan or a slanting comb.
    CutLine bestCutOf(const std::vector<Segment2>& segments) const {
        if (segments.size() <= fewSegments)
            return CutLine::along(
                *std::max_element(segments.begin(), segments.end(), [](const Segment2& a, const Segment2& b) {
                    return (a.to - a.from).squaredNorm() < (b.to - b.from).squaredNorm();
                }));
        std::array<Segment2, mostSegmentsSampled> room;
        const std::span sample(room.data(), std::min(segments.size(), room.size()));
        for (std::size_t i = 0; i < sample.size(); ++i)
            sample[i] = segments[i * segments.size() / sample.size()];

        std::array<CutLine, segmentsTriedAsCuts + 2> lines;
        for (std::size_t i = 0; i < segmentsTriedAsCuts; ++i)
            lines[i] = CutLine::along(sample[(i + 1) * sample.size() / (segmentsTriedAsCuts + 1)]);
        for (int axis = 0; axis < 2; ++axis) {
            const auto median = sample.begin() + std::ssize(sample) / 2;
            std::nth_element(sample.begin(), median, sample.end(), [&](const Segment2& a, const Segment2& b) {
                return a.from[axis] < b.from[axis];
            });
            lines[segmentsTriedAsCuts + static_cast<std::size_t>(axis)] = {median->from, Vec2::Unit(axis)};
        }
        std::array<double, lines.size()> costs{};
        std::transform(lines.begin(), lines.end(), costs.begin(),
                       [&](const CutLine& line) { return costOf(line, sample); });
        return lines[static_cast<std::size_t>(std::min_element(costs.begin(), costs.end()) - costs.begin())];
    }

    double leastWidth_; ///< Of a cell.
    double onCut_;      ///< A segment that is this near a cut runs along it.
    const std::function<PageLabel(const Vec2&)>& labelAt_;
    Progress& progress_;
};

} // namespace

std::vector<LabelBorder> bordersOnPage(const Vec2& pageSize, std::vector<Segment2> segments, double tolerance,
                                       const std::function<PageLabel(const Vec2&)>& labelAt,
                                       Progress& progress) {
    std::erase_if(segments, [&](const Segment2& segment) {
        return !((segment.to - segment.from).norm() > cornerShare * tolerance);
    });
    const Ring corners = ringOf(Box2(Vec2::Zero(), pageSize));
    PageCell page{{}, std::move(segments)};
    for (Index side = 0; side < pageSideCount; ++side)
        page.outline.push_back({corners[side], side});
    Harvest harvest;
    Partitioner(tolerance, labelAt, progress).divide(std::move(page), pageSideCount, harvest);
    for (Index side = 0; side < pageSideCount; ++side)
        closeCut(side, {corners[side], corners[(side + 1) % pageSideCount]}, 0, harvest);
    return std::move(harvest.borders);
}

} // namespace epura
