#pragma once

#include "core/document/document.hpp"
#include "core/document/json_archive.hpp"
#include "core/document/settings/setting.hpp"

namespace epura {

/// The keys of format version 1, and the checks of their values. Each setting brings its own.
void serialize(JsonArchive& archive, Document& document);
void serialize(JsonArchive& archive, SheetSpec& sheet);
void serialize(JsonArchive& archive, Section& section);
void serialize(JsonArchive& archive, PhotoMatch& match); ///< But for its file, whose name is relative.

/// How far a unit vector may be off, so that one typed to six decimals passes.
inline constexpr double typedUnitSlack = 1e-6;

template <class Owner>
void passSettings(JsonArchive& archive, const Topic<Owner>& topic, Owner& owner) {
    for (const Setting<Owner>& setting : topic)
        if (std::optional<JsonArchive> inner =
                setting.info.key.empty() ? std::nullopt : archive.at(setting.info.key))
            setting.serialize(*inner, owner);
}

} // namespace epura
