#pragma once

#include <span>
#include <string_view>

namespace epura {

class DimensionDraft;
struct Dimension;
struct PlacedView;
struct Landmarks;

/// What a kind of dimension measures, and how it is drawn. A kind is told by its address.
struct DimensionKind {
    std::string_view name; ///< In documents.
    std::size_t pointCount;
    /// Measures it, and gives it its entity and its ink.
    void (*draw)(DimensionDraft& draft);
    /// Whether the model still has what it measures.
    bool (*isAttached)(const Dimension& dimension, const PlacedView& view, const Landmarks& landmarks);
    bool isMark = false; ///< It measures nothing, and its text is all that it says.
};

/// Between the cells of a tolerance frame, in its text.
inline constexpr char frameCellSeparator = '|';

/// The prefixes of a surface finish: material must be taken off, or none may be.
namespace finishes {
inline constexpr std::string_view machined = "machined", unmachined = "unmachined";
}

std::span<const DimensionKind* const> dimensionKinds();

/// The kinds that measure along the page's x, which is axis 0, or its y.
const DimensionKind* lengthKindAlong(int axis);
const DimensionKind* ordinateKindAlong(int axis);

} // namespace epura
