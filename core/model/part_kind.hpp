#pragma once

#include "core/base/enum_words.hpp"

#include <cstdint>

namespace epura {

/// What a part is to an architect.
enum class PartKind : std::uint8_t {
    Wall,
    Slab,
    Roof,
    Column,
    Beam,
    Stair,
    Railing,
    Door,
    Window,
    Furniture,
    Space, ///< The air of a room. It is not drawn, and counts in no bounds.
    Site,  ///< The earth, and whatever stands on it apart from the building.
    Other
};

inline constexpr auto partKindWords = enumWords(
    EnumWord(PartKind::Wall, "wall", "Walls"), EnumWord(PartKind::Slab, "slab", "Slabs"),
    EnumWord(PartKind::Roof, "roof", "Roofs"), EnumWord(PartKind::Column, "column", "Columns"),
    EnumWord(PartKind::Beam, "beam", "Beams"), EnumWord(PartKind::Stair, "stair", "Stairs"),
    EnumWord(PartKind::Railing, "railing", "Railings"), EnumWord(PartKind::Door, "door", "Doors"),
    EnumWord(PartKind::Window, "window", "Windows"), EnumWord(PartKind::Furniture, "furniture", "Furniture"),
    EnumWord(PartKind::Space, "space", "Spaces"), EnumWord(PartKind::Site, "site", "Site"),
    EnumWord(PartKind::Other, "other", "Other parts"));

constexpr std::string_view nameOf(PartKind kind) {
    return rowOf(partKindWords, kind).word;
}

/// Whether it carries or encloses the building, so that its cut is filled and outlined heavily.
constexpr bool isStructure(PartKind kind) {
    return kind == PartKind::Wall || kind == PartKind::Slab || kind == PartKind::Roof ||
           kind == PartKind::Column || kind == PartKind::Beam;
}

} // namespace epura
