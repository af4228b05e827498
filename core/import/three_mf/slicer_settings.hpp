#pragma once

#include "core/import/three_mf/xml_archive.hpp"

#include <optional>
#include <vector>

namespace epura {

/// A slicer saves more than solids as meshes: shapes to subtract, and helpers that only steer the printing,
/// such as modifiers and support blockers.
enum class SlicerRole { Solid, Negative, Helper };

/// A piece of an object: one of its components, or a range of its triangles.
struct SlicerVolume {
    SlicerRole role = SlicerRole::Solid;
    std::string name{};
    std::string objectId{}; ///< Of a component.
    std::size_t firstTriangle = 0, lastTriangle = 0;
};

/// What PrusaSlicer, Bambu Studio and their kin, such as OrcaSlicer, keep beside the model, by objects' ids.
class SlicerSettings {
public:
    explicit SlicerSettings(XmlArchive& archive);

    std::optional<std::string> nameOf(const std::string& object) const;

    /// Of the component at `place` in the object's list. A solid unless the settings say otherwise.
    SlicerVolume componentOf(const std::string& object, std::size_t place,
                             std::string_view componentId) const;

    std::vector<SlicerVolume> rangesOf(const std::string& object) const;

private:
    std::map<std::string, std::string> names_;
    std::map<std::string, std::vector<SlicerVolume>> components_, ranges_;
};

/// Cura keeps its settings in the object itself.
SlicerRole roleByCura(pugi::xml_node object);

} // namespace epura
