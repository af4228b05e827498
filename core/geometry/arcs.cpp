#include "core/geometry/arcs.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"

#include <Eigen/LU>
#include <numeric>

namespace epura {
namespace {

/// In radians: what adding up the facets of a whole circle may be out by.
constexpr double wholeTurnSlack = 1e-6;

constexpr double fullTurn = 2 * std::numbers::pi;
constexpr double widestFacet = radians(tolerance::facetDegrees);
constexpr std::size_t fewestFacets = 3;

/// The most that an arc's widest facet may be, in times its third widest; and the same if it has just three.
constexpr double mostUnevenFacets = 2.05, mostUnevenOfThreeFacets = 1.05;

/// A corner may be mere rounding if it turns by under this share of a neighbour's turn, and under these
/// radians.
constexpr double slightShareOfTurn = 0.1, slightTurn = 0.02;

/// In radians: an arc that is a half circle but for its fit stays one piece.
constexpr double widestPiece = 1.01 * std::numbers::pi;

using Points = std::span<const Vec2>;

double angleFrom(const Vec2& one, const Vec2& other) {
    return std::atan2(cross(one, other), one.dot(other));
}

/// Kåsa's algebraic least squares, which is exact where the points do lie on a circle.
std::optional<Arc> circleThrough(Points points) {
    Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
    Vec3 right = Vec3::Zero();
    const Vec2& origin = points[points.size() / 2];
    for (const Vec2& point : points) {
        const Vec3 row = (point - origin).homogeneous();
        normal += row * row.transpose();
        right += row * (point - origin).squaredNorm();
    }
    const Vec3 solution = normal.inverse() * right;
    const Vec2 centre = solution.head<2>() / 2;
    const double radius = std::sqrt(solution.z() + centre.squaredNorm());
    return std::isfinite(radius) ? std::optional(Arc{origin + centre, radius}) : std::nullopt;
}

std::optional<Arc> arcThrough(Points points) {
    std::optional<Arc> arc = circleThrough(points);
    if (!arc)
        return std::nullopt;
    std::array<double, fewestFacets> widest{}; // In falling order.
    double error = std::abs((points[0] - arc->centre).norm() - arc->radius);
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double facet = angleFrom(points[i - 1] - arc->centre, points[i] - arc->centre);
        if (facet * arc->sweep < 0)
            return std::nullopt;
        arc->sweep += facet;
        widest.back() = std::max(widest.back(), std::abs(facet));
        std::sort(widest.begin(), widest.end(), std::greater());
        error = std::max(error, std::abs((points[i] - arc->centre).norm() - arc->radius));
    }
    // A flat between two small fillets passes through a circle too, so facets must be of a size. Any four
    // corners of a symmetric outline lie on a circle, so an arc of just three facets must have them equal.
    arc->step = widest.front();
    const bool even =
        arc->step <
        (points.size() > fewestFacets + 1 ? mostUnevenFacets : mostUnevenOfThreeFacets) * widest.back();
    const double sagitta = arc->radius * (1 - std::cos(arc->step / 2));
    const double allowed =
        std::min(radialTolerance(arc->radius), sagitta / 8 + tolerance::pageMillimetres / 4);
    arc->start = std::atan2(points[0].y() - arc->centre.y(), points[0].x() - arc->centre.x());
    const bool fits = even && arc->step <= widestFacet && error <= allowed &&
                      std::abs(arc->sweep) < fullTurn + wholeTurnSlack;
    return fits ? arc : std::nullopt;
}

/// The number of facets in the longest arc that starts at the first point; 0 if none does.
/// It is found by galloping search: doubling, and then bisection.
std::size_t longestArc(Points points) {
    const auto fits = [&](std::size_t facets) {
        return facets < points.size() && arcThrough(points.first(facets + 1));
    };
    if (points.size() <= fewestFacets ||
        std::abs(angleFrom(points[1] - points[0], points[2] - points[1])) > widestFacet)
        return 0;
    std::size_t good = fewestFacets + 1;
    if (!fits(good))
        return fits(fewestFacets) ? fewestFacets : 0;
    std::size_t bad = 2 * good;
    for (; fits(bad); bad *= 2)
        good = bad;
    while (bad - good > 1)
        (fits((good + bad) / 2) ? good : bad) = (good + bad) / 2;
    return good;
}

/// Without the corners that only rounding puts within facets, and starting outside any arc if it can.
/// Returns the places in the path of the corners that stay.
std::vector<Index> tidied(Points path) {
    const bool closed = isClosed(path);
    const std::size_t count = path.size() - (closed ? 1 : 0);
    std::vector<double> turns(count, fullTurn);
    for (std::size_t i = closed ? 0 : 1; i + 1 < path.size(); ++i)
        turns[i] = std::abs(angleFrom(path[i] - path[(i + count - 1) % count], path[i + 1] - path[i]));

    std::vector<Index> kept;
    for (Index i = 0; i < count; ++i) {
        const Segment2 chord{path[(i + count - 1) % count], path[(i + 1) % count]};
        const bool slight =
            turns[i] < slightShareOfTurn * std::max(turns[(i + count - 1) % count], turns[(i + 1) % count]) &&
            turns[i] < slightTurn;
        if (!slight || (nearestOn(chord, path[i]) - path[i]).norm() > 2 * tolerance::pageMillimetres)
            kept.push_back(i);
    }
    if (kept.size() < (closed ? 3 : 2)) {
        kept.resize(path.size());
        std::iota(kept.begin(), kept.end(), 0);
        return kept;
    }
    if (!closed)
        return kept;

    const auto sideTo = [&](std::size_t i) -> Vec2 {
        return path[kept[i % kept.size()]] - path[kept[(i + kept.size() - 1) % kept.size()]];
    };
    const auto merit = [&](std::size_t i) {
        return std::pair(std::abs(angleFrom(sideTo(i), sideTo(i + 1))) > widestFacet, sideTo(i).norm());
    };
    std::size_t start = 0;
    for (std::size_t i = 1; i < kept.size(); ++i)
        start = merit(i) > merit(start) ? i : start;
    std::rotate(kept.begin(), kept.begin() + static_cast<std::ptrdiff_t>(start), kept.end());
    kept.push_back(kept.front());
    return kept;
}

struct Fit {
    Curve curve;
    std::vector<Arc> arcs;
};

/// Hands the sources of a path's piece on to the piece that a curve is about to get.
void carrySources(Points path, std::span<const SourceChange> sources, Index piece, Curve& curve) {
    forEachSource(sources, piece, path[piece], [&](const Vec2& from, const LineSource& source) {
        noteSource(curve.sources, {countOf(curve.bulges), from, source});
    });
}

Fit fitPath(Points path, std::span<const SourceChange> sources) {
    const std::vector<Index> corners = tidied(path);
    const Index pieceCount = countOf(path) - 1;
    std::vector<Vec2> points;
    points.reserve(corners.size());
    for (const Index corner : corners)
        points.push_back(path[corner]);
    Fit fit{{{points[0]}, {}}, {}};
    for (std::size_t i = 0; i + 1 < points.size();) {
        const std::size_t facets = longestArc(Points(points).subspan(i));
        const auto arc = facets > 0 ? arcThrough(Points(points).subspan(i, facets + 1)) : std::nullopt;
        if (arc) {
            const Index middle = corners[i + facets / 2];
            LineSource ofMiddle;
            forEachSource(sources, middle, path[middle],
                          [&](const Vec2&, const LineSource& source) { ofMiddle = source; });
            noteSource(fit.curve.sources, {countOf(fit.curve.bulges), points[i], ofMiddle});
            const Curve piece = Curve::of(*arc);
            fit.curve.points.insert(fit.curve.points.end(), piece.points.begin() + 1, piece.points.end() - 1);
            append(fit.curve.bulges, piece.bulges);
            fit.arcs.push_back(*arc);
        } else {
            Index piece = corners[i];
            do
                carrySources(path, sources, piece, fit.curve);
            while ((piece = (piece + 1) % pieceCount) != corners[i + 1] % pieceCount);
            fit.curve.bulges.push_back(0);
        }
        i += arc ? facets : 1;
        fit.curve.points.push_back(points[i]);
    }
    return fit;
}

/// Tells the pieces that lie among the facets of an arc.
class ArcCover {
public:
    explicit ArcCover(std::vector<Arc> arcs) : arcs_(std::move(arcs)), grid_(boxesOf(arcs_)) {}

    /// Of the arcs numbered under `before`.
    bool covers(const Vec2& from, const Vec2& middle, const Vec2& to, std::size_t before) const {
        const std::vector<Index> near = grid_.meeting(Box2(middle));
        return std::any_of(near.begin(), near.end(), [&](Index i) {
            return i < before && isAmongFacets(arcs_[i], from) && isAmongFacets(arcs_[i], middle) &&
                   isAmongFacets(arcs_[i], to);
        });
    }

    std::size_t size() const { return arcs_.size(); }

private:
    static std::vector<Box2> boxesOf(const std::vector<Arc>& arcs) {
        std::vector<Box2> boxes(arcs.size());
        for (std::size_t i = 0; i < arcs.size(); ++i) {
            for (int eighth = 0; eighth <= 8; ++eighth)
                boxes[i].extend(arcs[i].at(arcs[i].start + arcs[i].sweep * eighth / 8));
            boxes[i] = grown(boxes[i], 0.02 * arcs[i].radius * std::abs(arcs[i].sweep) + 0.01);
        }
        return boxes;
    }

    static bool isAmongFacets(const Arc& arc, const Vec2& point) {
        const Vec2 offset = point - arc.centre;
        const double slack = radialTolerance(arc.radius);
        return offset.norm() <= arc.radius + slack &&
               offset.norm() >= arc.radius * std::cos(arc.step / 2) - slack &&
               arc.spans(std::atan2(offset.y(), offset.x()), slack / arc.radius);
    }

    std::vector<Arc> arcs_;
    BoxGrid grid_;
};

} // namespace

bool Arc::spans(double angle, double slack) const {
    return std::abs(std::remainder(angle - start - sweep / 2, fullTurn)) <= std::abs(sweep) / 2 + slack;
}

Curve Curve::of(const Arc& arc) {
    const bool whole = std::abs(arc.sweep) > fullTurn - wholeTurnSlack;
    const Vec2 end = arc.at(whole ? arc.start : arc.start + arc.sweep);
    if (std::abs(arc.sweep) <= widestPiece)
        return {{arc.at(arc.start), end}, {std::tan(arc.sweep / 4)}};
    const double bulge = std::tan(arc.sweep / 8);
    return {{arc.at(arc.start), arc.at(arc.start + arc.sweep / 2), end}, {bulge, bulge}};
}

Curve Curve::circle(const Vec2& centre, double radius) {
    return of({centre, radius, 0, fullTurn});
}

Arc Curve::arcOf(std::size_t piece) const {
    EPURA_ASSERT(points.size() == bulges.size() + 1 && bulges.at(piece) != 0);
    const double bulge = bulges[piece];
    const Vec2 chord = points[piece + 1] - points[piece];
    const Vec2 centre = points[piece] + chord / 2 + (1 - bulge * bulge) / (4 * bulge) * quarterTurned(chord);
    const Vec2 spoke = points[piece] - centre;
    return {centre, spoke.norm(), std::atan2(spoke.y(), spoke.x()), 4 * std::atan(bulge)};
}

std::optional<Arc> Curve::asArc() const {
    if (bulges.empty() || bulges.size() > 2 || bulges[0] == 0 || bulges[0] != bulges.back())
        return std::nullopt;
    const Arc first = arcOf(0);
    const Arc last = arcOf(bulges.size() - 1);
    if ((first.centre - last.centre).norm() > 2 * radialTolerance(first.radius))
        return std::nullopt;
    return Arc{first.centre, first.radius, first.start, first.sweep * static_cast<double>(bulges.size())};
}

void FittedLines::add(Curve curve) {
    if (std::any_of(curve.bulges.begin(), curve.bulges.end(), [](double bulge) { return bulge != 0; }))
        curves.push_back(std::move(curve));
    else if (!curve.bulges.empty())
        straight.add(curve.points, curve.sources);
}

double radialTolerance(double radius) {
    return std::max(2 * tolerance::pageMillimetres, tolerance::ofRadius * radius);
}

FittedLines fitArcs(const Paths& paths, const std::vector<Arc>& over) {
    const auto fits = parallelCollect<Fit>(paths.size(), 512, [&](Index begin, Index end, auto& found) {
        for (Index path = begin; path < end; ++path)
            found.push_back(fitPath(paths[path], paths.sourcesOf(path)));
    });
    FittedLines lines;
    for (const Fit& fit : fits)
        append(lines.arcs, fit.arcs);
    const ArcCover cover(concatenate<Arc>({over, lines.arcs}));

    std::size_t arcsBefore = over.size();
    for (const auto& [curve, arcs] : fits) {
        Curve kept{{curve.points[0]}, {}};
        for (Index piece = 0; piece < curve.bulges.size(); ++piece) {
            const Vec2& from = curve.points[piece];
            const Vec2& to = curve.points[piece + 1];
            const double bulge = curve.bulges[piece];
            const Vec2 middle = (from + to - bulge * quarterTurned(to - from)) / 2;
            if (cover.covers(from, middle, to, bulge == 0 ? cover.size() : arcsBefore)) {
                lines.add(std::exchange(kept, {{to}, {}}));
            } else {
                carrySources(curve.points, curve.sources, piece, kept);
                kept.points.push_back(to);
                kept.bulges.push_back(bulge);
            }
        }
        lines.add(std::move(kept));
        arcsBefore += arcs.size();
    }
    return lines;
}

} // namespace epura
