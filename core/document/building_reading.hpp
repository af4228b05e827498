#pragma once

#include "core/recognition/building/building_recognition.hpp"

namespace epura {

struct Document;

/// All of a document that decides how its model is read as a building.
struct BuildingReading {
    UpAxis up = UpAxis::Y;
    double unitMillimetres = 1;
    BuildingOverrules overrules;

    bool operator==(const BuildingReading&) const = default;
};

/// None unless something in the document takes the model for a building.
std::optional<BuildingReading> buildingReadingOf(const Document& document);

/// With its kinds, floors and rooms, if there is a reading or the file itself holds a building. Otherwise the
/// mesh itself.
std::shared_ptr<const Mesh> understood(const std::shared_ptr<const Mesh>& file,
                                       const std::optional<BuildingReading>& reading, Progress& progress);

/// Takes what a file states into a document that is new to it: its up axis and unit, and of a building the
/// preset and true north.
void adoptConventionsOf(const Mesh& file, Document& document);

} // namespace epura
