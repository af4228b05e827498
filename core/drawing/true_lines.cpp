#include "core/drawing/true_lines.hpp"

#include "core/base/buckets.hpp"
#include "core/drawing/true_pieces.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/merge.hpp"

namespace epura {
namespace {

constexpr double wholeTurn = 2 * std::numbers::pi;

/// In millimetres: pieces whose ends are this near are joined.
constexpr double joinedEnds = 4 * tolerance::pageMillimetres;

/// Of a curve's own measure, how much is too little to draw or to leave open.
double crumbOf(const TrueCurve& curve) {
    return tolerance::crumbMillimetres / curve.ellipse.major.norm();
}

/// What is left of a stretch of a curve without those that are drawn already. Each runs from low to high.
std::vector<Interval> undrawnOf(const Interval& own, const std::vector<Interval>& drawn,
                                const TrueCurve& curve) {
    std::vector<Interval> left{own};
    const int mostTurns = curve.isStraight ? 0 : 2;
    for (const Interval& other : drawn) {
        for (int turns = -mostTurns; turns <= mostTurns; ++turns) {
            const Interval cover{other.from + turns * wholeTurn, other.to + turns * wholeTurn};
            if (cover.to <= own.from || cover.from >= own.to)
                continue;
            for (const Interval& stretch : std::exchange(left, {}))
                for (const Interval& rest : {Interval{stretch.from, std::min(stretch.to, cover.from)},
                                             Interval{std::max(stretch.from, cover.to), stretch.to}})
                    if (rest.to - rest.from > crumbOf(curve))
                        left.push_back(rest);
        }
    }
    return left;
}

/// Facets that missed each other may stand for one curve, as the two rims of a hole do from its end.
std::vector<TruePiece> withoutRepeats(const std::vector<TruePiece>& pieces) {
    std::map<Index, std::vector<Interval>> drawn;
    std::vector<TruePiece> kept;
    for (const TruePiece& piece : pieces) {
        const auto [low, high] = std::minmax(piece.places.from, piece.places.to);
        if (piece.curve == noIndex && low < high)
            kept.push_back(piece);
        if (piece.curve == noIndex || high - low <= crumbOf(piece.shape))
            continue;
        const bool isForwards = piece.places.from < piece.places.to;
        const Interval own{low, piece.shape.isStraight ? high : std::min(high, low + wholeTurn)};
        std::vector<Interval> left = undrawnOf(own, drawn[piece.curve], piece.shape);
        append(drawn[piece.curve], left);
        if (!isForwards)
            std::reverse(left.begin(), left.end());
        for (const Interval& stretch : left)
            kept.push_back({piece.shape, piece.curve,
                            isForwards ? stretch : Interval{stretch.to, stretch.from}, piece.source,
                            piece.layer, piece.path});
    }
    return kept;
}

/// An outline that has moved may now run along an edge. The edge stays, unless it is of a later layer.
std::vector<TruePiece> withoutLinesOnLines(const std::vector<TruePiece>& pieces, std::size_t layerCount) {
    std::vector<std::vector<SourcedSegment2>> groups(2 * layerCount);
    const auto groupOf = [](const TruePiece& piece) {
        return 2 * piece.layer + (piece.curve == noIndex ? 0 : 1);
    };
    // Each segment's `source.part` holds the number of its piece, which so survives the cutting.
    for (Index number = 0; number < pieces.size(); ++number)
        if (const TruePiece& piece = pieces[number]; piece.shape.isStraight)
            groups[groupOf(piece)].push_back({{piece.from(), piece.to()}, {number}});
    std::vector<std::vector<Interval>> left(pieces.size());
    std::array<std::vector<Segment2>, 2> earlier;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (const SourcedSegment2& rest :
             withoutOverlaps(groups[group], earlier[1 - group % 2], joinedEnds)) {
            const TrueCurve& line = pieces[rest.source.part].shape;
            left[rest.source.part].push_back({line.placeOf(rest.from), line.placeOf(rest.to)});
        }
        earlier[group % 2].insert(earlier[group % 2].end(), groups[group].begin(), groups[group].end());
    }
    std::vector<TruePiece> kept;
    for (std::size_t number = 0; number < pieces.size(); ++number)
        for (const Interval& places :
             pieces[number].shape.isStraight ? left[number] : std::vector{pieces[number].places})
            kept.emplace_back(pieces[number]).places = places;
    return kept;
}

/// Joins the stretches of one ellipse that meet.
std::vector<EllipseArc> joinedArcs(std::span<const TruePiece* const> pieces) {
    const TrueCurve& curve = pieces[0]->shape;
    std::vector<EllipseArc> arcs;
    for (const TruePiece* piece : pieces) {
        const auto [low, high] = std::minmax(piece->places.from, piece->places.to);
        arcs.push_back(
            {curve.ellipse, low - wholeTurn * std::floor(low / wholeTurn), high - low, piece->source});
    }
    std::stable_sort(arcs.begin(), arcs.end(),
                     [](const EllipseArc& a, const EllipseArc& b) { return a.start < b.start; });
    const auto takesIn = [&](EllipseArc& arc, const EllipseArc& next, double start) {
        const bool meets = start <= arc.start + arc.sweep + 2 * crumbOf(curve);
        arc.sweep = meets ? std::max(arc.sweep, start + next.sweep - arc.start) : arc.sweep;
        return meets;
    };
    std::vector<EllipseArc> joined;
    for (const EllipseArc& arc : arcs)
        if (joined.empty() || !takesIn(joined.back(), arc, arc.start))
            joined.push_back(arc);
    if (joined.size() > 1 && takesIn(joined.back(), joined.front(), joined.front().start + wholeTurn))
        joined.erase(joined.begin());
    if (joined.back().sweep >= wholeTurn - 2 * crumbOf(curve))
        return {{curve.ellipse, 0, wholeTurn, joined.back().source}};
    return joined;
}

Arc asCircleArc(const Ellipse& circle, double start, double sweep) {
    return {circle.centre, (circle.major.norm() + circle.minor.norm()) / 2,
            start + std::atan2(circle.major.y(), circle.major.x()), sweep};
}

/// Strings the straight pieces and the arcs of one layer's paths together again.
class CurveJoiner {
public:
    CurveJoiner(TrueLines& lines, bool fitsOtherArcs) : lines_(lines), fitsOtherArcs_(fitsOtherArcs) {}

    void addPath(std::span<const TruePiece> pieces) {
        forEachRun(
            pieces,
            [](const TruePiece& a, const TruePiece& b) {
                return b.shape.isStraight && a.shape.isStraight && (a.to() - b.from()).norm() <= joinedEnds;
            },
            [&](std::span<const TruePiece> run) {
                run[0].shape.isStraight ? addStraight(run) : addArc(run[0]);
            });
        finishCurve();
    }

private:
    void addArc(const TruePiece& piece) {
        const Arc arc =
            asCircleArc(piece.shape.ellipse, piece.places.from, piece.places.to - piece.places.from);
        Curve curve = Curve::of(arc);
        curve.sources = {{0, curve.points[0], piece.source}};
        lines_.arcs.push_back(arc);
        extend(curve);
    }

    void addStraight(std::span<const TruePiece> run) {
        Curve curve{{run[0].from()}, {}};
        Vec2 way = Vec2::Zero();
        for (const TruePiece& piece : run) {
            const Vec2 start = curve.points.back();
            const bool goesOn = way.dot(piece.to() - start) > 0 &&
                                std::abs(cross(way, piece.to() - start)) < tolerance::pageMillimetres / 4;
            if (!goesOn) {
                way = (piece.to() - start).normalized();
                curve.points.emplace_back();
                curve.bulges.push_back(0);
            }
            noteSource(curve.sources, {countOf(curve.bulges) - 1, start, piece.source});
            curve.points.back() = piece.to();
        }
        if (!fitsOtherArcs_ || curve.bulges.size() < 3) {
            extend(curve);
            return;
        }
        close(curve);
        Paths one;
        one.add(curve.points, curve.sources);
        const FittedLines fitted = fitArcs(one);
        append(lines_.arcs, fitted.arcs);
        for (const Curve& piece : fitted.curves)
            extend(piece);
        for (std::size_t path = 0; path < fitted.straight.size(); ++path) {
            const std::span<const Vec2> points = fitted.straight[path];
            const std::span<const SourceChange> sources = fitted.straight.sourcesOf(path);
            extend({{points.begin(), points.end()},
                    std::vector<double>(points.size() - 1, 0),
                    {sources.begin(), sources.end()}});
        }
    }

    void extend(const Curve& more) {
        if (current_.points.empty() || (current_.points.back() - more.points[0]).norm() > joinedEnds) {
            finishCurve();
            current_ = more;
            return;
        }
        for (SourceChange change : more.sources) {
            change.from = change.from == more.points[0] ? current_.points.back() : change.from;
            change.piece += countOf(current_.bulges);
            noteSource(current_.sources, change);
        }
        current_.points.insert(current_.points.end(), more.points.begin() + 1, more.points.end());
        append(current_.bulges, more.bulges);
    }

    static void close(Curve& curve) {
        if (curve.points.size() > 2 && (curve.points.back() - curve.points[0]).norm() <= joinedEnds)
            curve.points.back() = curve.points[0];
    }

    void finishCurve() {
        close(current_);
        lines_.add(std::exchange(current_, {}));
    }

    TrueLines& lines_;
    bool fitsOtherArcs_;
    Curve current_;
};

/// Moves the ellipses and the whole circles of one layer into its lines, and returns the other pieces.
std::vector<TruePiece> takeEllipses(std::span<const TruePiece> pieces, TrueLines& lines) {
    std::map<Index, std::vector<const TruePiece*>> byCurve;
    for (const TruePiece& piece : pieces)
        if (!piece.shape.isStraight)
            byCurve[piece.curve].push_back(&piece);
    std::erase_if(byCurve, [&](const auto& entry) {
        const std::vector<EllipseArc> arcs = joinedArcs(entry.second);
        if (!entry.second[0]->shape.isCircle()) {
            append(lines.ellipses, arcs);
            return true;
        }
        if (arcs[0].isWhole()) {
            lines.arcs.push_back(asCircleArc(arcs[0], 0, wholeTurn));
            Curve& circle = lines.curves.emplace_back(Curve::of(lines.arcs.back()));
            circle.sources = {{0, circle.points[0], arcs[0].source}};
        }
        return arcs[0].isWhole();
    });
    std::vector<TruePiece> rest;
    std::copy_if(pieces.begin(), pieces.end(), std::back_inserter(rest), [&](const TruePiece& piece) {
        return piece.shape.isStraight || byCurve.contains(piece.curve);
    });
    return rest;
}

} // namespace

std::vector<TrueLines> trueLinesOf(std::span<const Paths> layers, TrueCurves& curves, bool fitsOtherArcs) {
    const std::vector<TruePiece> pieces =
        withoutLinesOnLines(withoutRepeats(truePiecesOf(layers, curves)), layers.size());
    std::vector<TrueLines> all(layers.size());
    forEachRun(
        std::span(pieces), [](const TruePiece& a, const TruePiece& b) { return a.layer == b.layer; },
        [&](std::span<const TruePiece> layer) {
            TrueLines& lines = all[layer[0].layer];
            const std::vector<TruePiece> rest = takeEllipses(layer, lines);
            CurveJoiner joiner(lines, fitsOtherArcs);
            forEachRun(
                std::span(rest), [](const TruePiece& a, const TruePiece& b) { return a.path == b.path; },
                [&](std::span<const TruePiece> path) { joiner.addPath(path); });
        });
    return all;
}

} // namespace epura
