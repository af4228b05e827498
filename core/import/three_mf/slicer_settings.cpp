#include "core/import/three_mf/slicer_settings.hpp"

#include "core/base/text.hpp"
#include "core/import/xml.hpp"

#include <algorithm>

namespace epura {
namespace {

constexpr std::string_view bambuSettings = "Metadata/model_settings.config";
constexpr std::string_view prusaSettings = "Metadata/Slic3r_PE_model.config";

std::string_view metadataOf(pugi::xml_node owner, const char* key) {
    return owner.find_child_by_attribute("metadata", "key", key).attribute("value").value();
}

/// Of a <part> or a <volume>. The words are Bambu's and Prusa's, and both take any other for a solid.
SlicerRole slicerRoleOf(pugi::xml_node piece) {
    for (const std::string_view type : {std::string_view(piece.attribute("subtype").value()),
                                        metadataOf(piece, "volume_type"), metadataOf(piece, "part_type")}) {
        if (type == "negative_part" || type == "NegativeVolume")
            return SlicerRole::Negative;
        for (const std::string_view helper : {"modifier_part", "support_blocker", "support_enforcer",
                                              "ParameterModifier", "SupportBlocker", "SupportEnforcer"})
            if (type == helper)
                return SlicerRole::Helper;
    }
    return metadataOf(piece, "modifier") == "1" ? SlicerRole::Helper : SlicerRole::Solid;
}

SlicerVolume slicerVolumeOf(pugi::xml_node piece) {
    return {slicerRoleOf(piece), std::string(metadataOf(piece, "name")), piece.attribute("id").value(),
            piece.attribute("firstid").as_uint(), piece.attribute("lastid").as_uint()};
}

} // namespace

SlicerSettings::SlicerSettings(XmlArchive& archive) {
    for (const std::string_view file : {bambuSettings, prusaSettings}) {
        if (!archive.has(file))
            continue;
        for (const pugi::xml_node object : childrenOf(archive.root(file), "object")) {
            const std::string id = object.attribute("id").value();
            // Saved documents know the objects of Prusa's files as "object 1" and so on.
            if (const std::string_view name = metadataOf(object, "name");
                !name.empty() && file == bambuSettings)
                names_[id] = name;
            for (const pugi::xml_node part : childrenOf(object, "part"))
                components_[id].push_back(slicerVolumeOf(part));
            for (const pugi::xml_node volume : childrenOf(object, "volume"))
                ranges_[id].push_back(slicerVolumeOf(volume));
        }
    }
}

std::optional<std::string> SlicerSettings::nameOf(const std::string& object) const {
    return names_.contains(object) ? std::optional(names_.at(object)) : std::nullopt;
}

SlicerVolume SlicerSettings::componentOf(const std::string& object, std::size_t place,
                                         std::string_view componentId) const {
    if (!components_.contains(object))
        return {};
    // One mesh may serve twice, as a solid and as a modifier, so the place counts before the id.
    const std::vector<SlicerVolume>& parts = components_.at(object);
    const auto hasId = [&](const SlicerVolume& part) { return part.objectId == componentId; };
    if (place < parts.size() && hasId(parts[place]))
        return parts[place];
    const auto found = std::find_if(parts.begin(), parts.end(), hasId);
    return found == parts.end() ? SlicerVolume() : *found;
}

std::vector<SlicerVolume> SlicerSettings::rangesOf(const std::string& object) const {
    return ranges_.contains(object) ? ranges_.at(object) : std::vector<SlicerVolume>();
}

SlicerRole roleByCura(pugi::xml_node object) {
    for (const pugi::xml_node setting : childOf(object, "metadatagroup"))
        for (const std::string_view helper :
             {"cura:anti_overhang_mesh", "cura:cutting_mesh", "cura:infill_mesh", "cura:support_mesh"})
            if (setting.attribute("name").value() == helper &&
                lowerCase(trimmed(setting.text().get())) == "true")
                return SlicerRole::Helper;
    return SlicerRole::Solid;
}

} // namespace epura
