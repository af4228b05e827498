#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace epura {

class DimensionDraft;
struct Dimension;
struct PlacedView;
struct Snap;

/// What a kind of dimension measures, and how it is drawn. A kind is told by its address.
struct DimensionKind {
    std::string_view name; ///< In documents.
    std::size_t pointCount;
    /// Measures it, and gives it its entity and its ink.
    void (*draw)(DimensionDraft& draft);
    /// Whether the model still has what it measures.
    bool (*isAttached)(const Dimension& dimension, const PlacedView& view, const std::vector<Snap>& snaps);
};

std::span<const DimensionKind* const> dimensionKinds();

} // namespace epura
