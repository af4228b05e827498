#pragma once

#include "core/geometry/geometry.hpp"

#include <algorithm>
#include <vector>

namespace epura {

/// The sides of a line on the page, as bits.
enum Sides : unsigned { NoSide = 0, LeftSide = 1, RightSide = 2, BothSides = 3 };

/// What is left of a segment as stretches are covered. A stretch goes once both its sides are.
class Remainder {
public:
    /// Leftovers and gaps under `least` of the segment's length are rounding.
    void reset(double least) {
        least_ = std::min(least, 0.25);
        pieces_.resize(1);
        pieces_[0] = {0, 1, BothSides};
    }

    bool empty() const { return pieces_.empty(); }

    /// From the first that is left to the last.
    Interval extent() const { return {pieces_.front().from, pieces_.back().to}; }

    /// Returns whether anything changed.
    bool cover(const Interval& stretch, unsigned sides = BothSides) {
        if (pieces_.size() == 1 && sides == BothSides) {
            // The usual case, which moves no pieces: it takes an end of all that is left.
            Piece& only = pieces_.front();
            const bool takesStart = stretch.from <= only.from + least_;
            const bool takesEnd = stretch.to >= only.to - least_;
            if (stretch.to <= only.from || stretch.from >= only.to)
                return false;
            if (takesStart != takesEnd) {
                only.from = takesStart ? stretch.to : only.from;
                only.to = takesEnd ? stretch.from : only.to;
                return true;
            }
        }
        auto piece = std::partition_point(pieces_.begin(), pieces_.end(),
                                          [&](const Piece& before) { return before.to <= stretch.from; });
        bool changed = false;
        while (piece != pieces_.end() && piece->from < stretch.to) {
            if ((piece->open & sides) == 0) {
                ++piece;
                continue;
            }
            changed = true;
            if (stretch.from > piece->from + least_)
                piece = split(piece, stretch.from) + 1;
            if (stretch.to < piece->to - least_)
                piece = split(piece, stretch.to);
            piece->open &= ~sides;
            piece = piece->open == NoSide ? pieces_.erase(piece) : piece + 1;
        }
        return changed;
    }

    enum Fate { Covered, Left };

    /// Calls `visit(stretch, fate)` for the whole segment in order, the two kinds alternating.
    template <class Visit>
    void forEachStretch(const Visit& visit) const {
        double done = 0;
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            const double from = pieces_[i].from > least_ ? pieces_[i].from : 0;
            while (i + 1 < pieces_.size() && pieces_[i + 1].from - pieces_[i].to <= least_)
                ++i;
            if (from > done)
                visit(Interval{done, from}, Covered);
            done = pieces_[i].to < 1 - least_ || i + 1 < pieces_.size() ? pieces_[i].to : 1;
            visit(Interval{from, done}, Left);
        }
        if (done < 1)
            visit(Interval{done, 1}, Covered);
    }

private:
    struct Piece {
        double from, to;
        unsigned open;
    };
    using Place = std::vector<Piece>::iterator;

    /// Returns the first of the two.
    Place split(Place piece, double at) {
        const Piece first{piece->from, at, piece->open};
        piece->from = at;
        return pieces_.insert(piece, first);
    }

    std::vector<Piece> pieces_;
    double least_ = 0;
};

inline Segment2 partOf(const Segment2& segment, const Interval& stretch) {
    return {mix(segment.from, segment.to, stretch.from), mix(segment.from, segment.to, stretch.to)};
}

} // namespace epura
