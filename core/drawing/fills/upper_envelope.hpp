#pragma once

#include "core/geometry/geometry.hpp"

#include <algorithm>
#include <vector>

namespace epura {

/// A straight piece of a graph of y over x.
struct GraphPiece {
    Interval across;
    double base = -HUGE_VAL; ///< The y of its line where x is 0.
    double slope = 0;
    Index owner = noIndex;

    double at(double x) const { return base + slope * x; }
};

/// For each x from 0 to 1, the highest of the pieces that it was given.
class UpperEnvelope {
public:
    /// A piece counts as higher than another only by more than the margin.
    void reset(double margin) {
        margin_ = margin;
        pieces_.assign(1, {});
    }

    /// In order, without gaps. Where none was given, a piece lies infinitely low.
    const std::vector<GraphPiece>& pieces() const { return pieces_; }

    /// No piece lies lower. Of many pieces, it is not worth finding out, and is infinitely low.
    double floor() const {
        constexpr std::size_t mostPiecesMeasured = 32;
        if (pieces_.size() > mostPiecesMeasured)
            return -HUGE_VAL;
        double lowest = HUGE_VAL;
        for (const GraphPiece& piece : pieces_)
            lowest = std::min({lowest, piece.at(piece.across.from), piece.at(piece.across.to)});
        return lowest;
    }

    /// Calls `visit(stretch)` in order, for where it lies under a piece.
    template <class Visit>
    void forEachStretchUnder(const GraphPiece& other, const Visit& visit) const {
        for (auto piece = firstAfter(other.across.from);
             piece != pieces_.end() && piece->across.from < other.across.to; ++piece) {
            Interval shared{std::max(piece->across.from, other.across.from),
                            std::min(piece->across.to, other.across.to)};
            const double first = other.at(shared.from) - piece->at(shared.from) - margin_;
            const double last = other.at(shared.to) - piece->at(shared.to) - margin_;
            if (first <= 0 && last <= 0)
                continue;
            if (first < 0 || last < 0)
                (first < 0 ? shared.from : shared.to) = mix(shared.from, shared.to, first / (first - last));
            if (shared.from < shared.to)
                visit(shared);
        }
    }

    /// Returns whether the piece is the highest anywhere.
    bool raiseBy(GraphPiece higher) {
        raised_.clear();
        forEachStretchUnder(higher, [&](const Interval& stretch) {
            if (!raised_.empty() && raised_.back().to == stretch.from)
                raised_.back().to = stretch.to;
            else
                raised_.push_back(stretch);
        });
        for (const Interval& stretch : raised_) {
            higher.across = stretch;
            const auto first = splitAt(stretch.from);
            const auto last = splitAt(stretch.to);
            pieces_[static_cast<std::size_t>(first)] = higher;
            pieces_.erase(pieces_.begin() + first + 1, pieces_.begin() + last);
        }
        return !raised_.empty();
    }

private:
    std::vector<GraphPiece>::const_iterator firstAfter(double x) const {
        return std::partition_point(pieces_.begin(), pieces_.end(),
                                    [&](const GraphPiece& piece) { return piece.across.to <= x; });
    }

    /// Returns the place of the piece that then starts at x.
    std::ptrdiff_t splitAt(double x) {
        const std::ptrdiff_t place = firstAfter(x) - pieces_.begin();
        const auto piece = pieces_.begin() + place;
        if (piece == pieces_.end() || piece->across.from == x)
            return place;
        GraphPiece before = *piece;
        before.across.to = piece->across.from = x;
        pieces_.insert(piece, before);
        return place + 1;
    }

    double margin_ = 0;
    std::vector<GraphPiece> pieces_;
    std::vector<Interval> raised_;
};

} // namespace epura
