#pragma once

#include "core/sheet/dimensions/dimension_ink.hpp"
#include "core/sheet/placing/annotation.hpp"

namespace epura {

// In millimetres on the page: a length or a radius under these is cramped, and cannot be dimensioned at all.
inline constexpr double crampedLength = 1.5;
inline constexpr double leastLength = 0.2;

/// Costs that differ by less are equal, so the first choice wins whatever rounding does.
inline constexpr double sameCost = 1e-3;

/// A sheet while it is being annotated. Costs are in millimetres of leader.
class Board {
public:
    Board(const SheetViews& placedViews, const SheetSpec& spec, Occupancy& taken);

    /// The statements that have no place yet, the heaviest first.
    std::vector<Index> waiting() const;

    /// How a view shows a place, given whether it draws hidden lines.
    const Sighting& sightingOf(std::size_t view, Index place) const;

    /// What speaks against putting something of this size on a view that shows it so.
    double costOf(std::size_t view, Showing showing, double size) const;

    /// With the statement's words, and with its label at a place on the paper.
    PlacedStatement draft(Index statement, std::size_t view, const DimensionKind* kind,
                          std::vector<Vec3> points, const Vec2& label) const;

    /// After its dimension has been changed.
    void redraw(PlacedStatement& placed) const;

    /// How far it would make its view's extent grow, across and up together.
    double growthBy(const PlacedStatement& placed) const;

    /// Whether a box lies among the dimensions of another view, which it would seem to belong to.
    bool isAmongOthers(const Box2& box, std::size_t view) const;

    void add(PlacedStatement placed);

    /// For a trial that may be taken back.
    struct Mark {
        Occupancy::Mark taken;
        std::size_t placed;
        std::vector<Box2> extents;
    };

    Mark mark() const { return {occupancy.mark(), result.placed.size(), result.extents}; }
    void rollBack(const Mark& to);

    const SheetViews& sheet;
    const Definition& definition;
    const LengthFormat format;
    Occupancy& occupancy;
    Annotation result;
    std::vector<std::size_t> squareViews; ///< Those that can carry dimensions.
};

/// Lengths and ordinates, in lanes beside the views.
void placeSpans(Board& board, std::vector<Index> statements);

void placeLeader(Board& board, Index statement);
void placeAngle(Board& board, Index statement);

} // namespace epura
