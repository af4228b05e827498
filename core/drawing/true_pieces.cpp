#include "core/drawing/true_pieces.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

/// In millimetres: an end this near a line ends on it.
constexpr double touching = 3 * tolerance::pageMillimetres;

/// In millimetres: curves that come this near without crossing are tangent.
constexpr double tangentGap = 0.02;

/// In radians: an end moves along an ellipse by no more than half of the widest facet, and a little.
constexpr double mostTurn = radians(0.6 * tolerance::facetDegrees);

constexpr int samplesEachWay = 8;
constexpr int refinements = 40;

void addSegment(const SourcedSegment2& segment, TruePiece piece, TrueCurves& curves,
                std::vector<TruePiece>& pieces) {
    piece.curve = curves.curveOf(segment);
    piece.source = segment.source;
    piece.facets = {segment};
    piece.shape =
        piece.curve != noIndex
            ? curves[piece.curve]
            : TrueCurve{{segment.from, (segment.to - segment.from).normalized(), Vec2::Zero()}, true};
    const double start = piece.shape.placeOf(segment.from);
    const double run = piece.shape.placeOf(segment.to) - start;
    const double step = piece.shape.isStraight ? run : std::remainder(run, 2 * std::numbers::pi);
    piece.places = {start, start + step};
    TruePiece* last = pieces.empty() ? nullptr : &pieces.back();
    if (last != nullptr && piece.curve != noIndex &&
        std::tie(last->curve, last->layer, last->path) == std::tie(piece.curve, piece.layer, piece.path) &&
        step * (last->places.to - last->places.from) >= 0) {
        last->places.to += step;
        last->facets.push_back(segment);
    } else {
        pieces.push_back(std::move(piece));
    }
}

/// The place on a curve, nearest to `start` and within `reach`, where it crosses or touches another.
std::optional<double> meetingNear(const TrueCurve& own, double start, double reach, const TrueCurve& other) {
    const auto gapAt = [&](double place) { return other.distanceTo(own.at(place)); };
    if (std::abs(gapAt(start)) <= tolerance::pageMillimetres / 20)
        return start;
    const double step = reach / samplesEachWay;
    double nearest = start;
    for (int sample = 1; sample <= samplesEachWay; ++sample) {
        for (const double way : {step, -step}) {
            Interval range{start + (sample - 1) * way, start + sample * way};
            if (gapAt(range.from) * gapAt(range.to) < 0) { // Bisection.
                for (int i = 0; i < refinements; ++i) {
                    const double middle = (range.from + range.to) / 2;
                    (gapAt(range.from) * gapAt(middle) <= 0 ? range.to : range.from) = middle;
                }
                return range.from;
            }
            nearest = std::abs(gapAt(range.to)) < std::abs(gapAt(nearest)) ? range.to : nearest;
        }
    }
    Interval range{nearest - step, nearest + step};
    for (int i = 0; i < refinements; ++i) { // Ternary search.
        const double first = mix(range.from, range.to, 1.0 / 3);
        const double second = mix(range.from, range.to, 2.0 / 3);
        if (std::abs(gapAt(first)) < std::abs(gapAt(second)))
            range.to = second;
        else
            range.from = first;
    }
    return std::abs(gapAt(range.from)) < tangentGap ? std::optional(range.from) : std::nullopt;
}

class EndMover {
public:
    explicit EndMover(const std::vector<TruePiece>& pieces) : pieces_(pieces), grid_(boxesOfFacets()) {}

    /// Where an end of a piece is to be, given where its facets ended.
    double moved(Index number, double place, const Vec2& end) const {
        const TruePiece& own = pieces_[number];
        std::optional<double> best;
        for (const Index facet : grid_.meeting(boxAround(end, touching))) {
            const TruePiece& other = pieces_[facets_[facet].first];
            if (other.curve == own.curve ||
                (nearestOn(*facets_[facet].second, end) - end).norm() > touching ||
                (own.shape.isStraight && other.shape.isStraight &&
                 std::abs(cross(own.shape.ellipse.major, other.shape.ellipse.major)) < radians(1)))
                continue;
            const auto meeting = meetingNear(own.shape, place, reachOf(own, other), other.shape);
            if (meeting && (!best || std::abs(*meeting - place) < std::abs(*best - place)))
                best = meeting;
        }
        return best.value_or(place);
    }

private:
    static double reachOf(const TruePiece& own, const TruePiece& other) {
        if (!own.shape.isStraight)
            return mostTurn;
        constexpr double bandsOfSlantingLine = 3;
        return other.shape.isStraight ? bandsOfSlantingLine * (own.shape.band + other.shape.band)
                                      : mostTurn * other.shape.ellipse.major.norm();
    }

    std::vector<Box2> boxesOfFacets() {
        std::vector<Box2> boxes;
        for (Index piece = 0; piece < pieces_.size(); ++piece) {
            for (const Segment2& facet : pieces_[piece].facets) {
                facets_.emplace_back(piece, &facet);
                boxes.push_back(boxOf(facet));
            }
        }
        return boxes;
    }

    const std::vector<TruePiece>& pieces_;
    std::vector<std::pair<Index, const Segment2*>> facets_;
    BoxGrid grid_;
};

} // namespace

std::vector<TruePiece> truePiecesOf(std::span<const Paths> layers, TrueCurves& curves) {
    std::vector<TruePiece> pieces;
    for (Index layer = 0; layer < layers.size(); ++layer) {
        for (Index path = 0; path < layers[layer].size(); ++path) {
            Paths one;
            one.add(layers[layer][path], layers[layer].sourcesOf(path));
            for (const SourcedSegment2& segment : one.sourcedSegments())
                if (segment.from != segment.to)
                    addSegment(segment,
                               {.shape = {}, .places = {}, .source = {}, .layer = layer, .path = path},
                               curves, pieces);
        }
    }
    const EndMover mover(pieces);
    parallelFor(pieces.size(), [&](Index number) {
        TruePiece& piece = pieces[number];
        const Interval before = piece.places;
        const Interval after{mover.moved(number, before.from, piece.facets.front().from),
                             mover.moved(number, before.to, piece.facets.back().to)};
        const bool isLoop = piece.facets.front().from == piece.facets.back().to;
        // A piece whose ends pass each other lay wholly on the facets' side of the true curve.
        if (!isLoop)
            piece.places = (after.to - after.from) * (before.to - before.from) > 0
                               ? after
                               : Interval{after.from, after.from};
    });
    return pieces;
}

} // namespace epura
