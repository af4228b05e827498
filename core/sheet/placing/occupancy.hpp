#pragma once

#include "core/geometry/box_grid.hpp"
#include "core/sheet/ink_geometry.hpp"
#include "core/sheet/sheet_views.hpp"

namespace epura {

/// What already lies on a sheet, so that more can keep clear of it.
class Occupancy {
public:
    /// What a line is for, which decides what may cross it.
    enum Role {
        Extension, ///< Anything but text may cross it.
        Measure,   ///< A dimension's own line. No leader crosses it, and no other runs along it.
        Leader     ///< Also the arrow of a section or a view.
    };

    /// `more` are lines within views, besides their own.
    explicit Occupancy(const SheetViews& sheet, std::vector<Segment2> more = {});

    void take(const Ink& ink, Role role);
    void take(const DrawnDimension& dimension);

    /// Whether its texts touch nothing, and its lines no text and no view but its own.
    bool hasRoomFor(const Ink& ink, const PlacedView& own) const;
    bool hasRoomFor(const Text& text, const PlacedView& own) const;
    bool hasRoomFor(const Segment2& line, const PlacedView& own) const;

    /// Whether a box is within the frame, and clear of all views, notes and tables.
    bool isBetweenViews(const Box2& box) const;

    /// Whether it is also clear of texts, and of the lines of this role and of those after it.
    bool isFree(const Box2& box, Role least = Extension) const;

    bool hasTextIn(const Box2& box) const;

    /// How many lines of this role, and of those after it, a line crosses.
    int crossingsOf(const Segment2& line, Role least) const;

    /// How many of the views' own lines it crosses.
    int clutterAlong(const Segment2& line) const;

    /// How much has been taken, so that a trial can be taken back.
    struct Mark {
        std::size_t texts, lines;
    };

    Mark mark() const { return {texts_.size(), lines_.size()}; }
    void rollBack(const Mark& to);

private:
    struct TakenText {
        Box2 bounds;
        Text text;
    };

    struct TakenLine {
        Box2 bounds;
        Segment2 line;
        Role role;
    };

    Box2 frame_;
    std::vector<Box2> blocks_; ///< The views, in their order, and then the title block, notes and tables.
    const PlacedView* firstView_;
    std::vector<Segment2> drawn_;
    BoxGrid drawnGrid_;
    std::vector<TakenText> texts_;
    std::vector<TakenLine> lines_;
};

} // namespace epura
