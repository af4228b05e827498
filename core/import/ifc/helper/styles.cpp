#include "core/import/ifc/helper/styles.hpp"

#include "core/import/ifc/helper/placements.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace epura::ifc {
namespace {

float shareOf(double number) {
    return static_cast<float>(std::clamp(number, 0.0, 1.0));
}

/// Of three attributes or items from `first` on.
Vec3f colourOf(const Value& list, std::size_t first) {
    return {shareOf(list[first].number()), shareOf(list[first + 1].number()),
            shareOf(list[first + 2].number())};
}

std::string hexOf(const Material& material) {
    const auto byte = [](float share) { return std::lround(255 * share); };
    const Vec3f colour = material.colour.value_or(Vec3f(0, 0, 0));
    return fmt::format("#{:02x}{:02x}{:02x}{:02x}", byte(colour.x()), byte(colour.y()), byte(colour.z()),
                       byte(material.opacity));
}

/// IFC2x3 wraps each style in an assignment.
Value surfaceStyleOf(const Value& styledItem) {
    for (const Value& style : styledItem[1].items())
        for (const Value& inner :
             style.is("IFCPRESENTATIONSTYLEASSIGNMENT") ? style[0].items() : std::vector{style})
            if (inner.is("IFCSURFACESTYLE"))
                return inner;
    return {};
}

Value surfaceStyleOfDefinition(const Value& definition) {
    for (const Value& representation : definition[2].items())
        for (const Value& item : representation[3].items())
            if (const Value style = surfaceStyleOf(item))
                return style;
    return {};
}

/// The IfcMaterial that stands for a set or a usage. Not given if it has none.
Value chiefMaterial(const Value& material) {
    const Nesting nesting(material);
    const std::string_view type = material.type();
    if (!material || type == "IFCMATERIAL")
        return material;
    if (type == "IFCMATERIALLAYERSET") {
        const std::vector<Value> layers = material[0].items();
        const auto thickest =
            std::max_element(layers.begin(), layers.end(), [](const Value& a, const Value& b) {
                return (a[0] ? a[1].numberOr(0) : -1) < (b[0] ? b[1].numberOr(0) : -1);
            });
        return layers.empty() ? Value() : chiefMaterial(*thickest);
    }
    const bool isFirst = type.starts_with("IFCMATERIALLAYER") || type == "IFCMATERIALLIST" ||
                         type.find("USAGE") != std::string_view::npos;
    const Value inner = material[isFirst ? 0 : 2];
    return chiefMaterial(inner.isList() ? inner[0] : inner);
}

} // namespace

Styles::Styles(const ExchangeFile& file) {
    const auto note = [&](const Value& owner, const Value& style) {
        if (style)
            surfaceStyles_.emplace(owner.id(), style);
    };
    for (const Value& entity : file.entities()) {
        try {
            if (entity.is("IFCSTYLEDITEM") && entity[0])
                note(entity[0], surfaceStyleOf(entity));
            else if (entity.is("IFCMATERIALDEFINITIONREPRESENTATION"))
                note(entity[3], surfaceStyleOfDefinition(entity));
            else if (entity.is("IFCINDEXEDCOLOURMAP"))
                colourMaps_.emplace(entity[0].id(), entity);
        } catch (const Unbuildable&) {
            ++damaged_;
        }
    }
}

Index Styles::ofItem(const Value& item) {
    const auto found = surfaceStyles_.find(item.id());
    return found == surfaceStyles_.end() ? noIndex : ofSurfaceStyle(found->second, found->second[0].text());
}

Index Styles::ofMaterial(const Value& material) {
    try {
        const Value chief = chiefMaterial(material);
        if (!chief)
            return noIndex;
        if (const auto found = surfaceStyles_.find(chief.id()); found != surfaceStyles_.end())
            return ofSurfaceStyle(found->second, chief[0].text());
        return numberOf({chief[0].text(), std::nullopt, 1, std::nullopt});
    } catch (const Unbuildable&) {
        ++damaged_;
        return noIndex;
    }
}

std::vector<Index> Styles::ofFaces(const Value& faceSet) {
    const auto found = colourMaps_.find(faceSet.id());
    if (found == colourMaps_.end())
        return {};
    try {
        const Value& map = found->second;
        std::vector<Index> palette;
        for (const Value& colour : map[2][0].items())
            palette.push_back(numberOf({"", colourOf(colour, 0), shareOf(map[1].numberOr(1)), std::nullopt}));
        std::vector<Index> styles;
        for (const Value& index : map[3].items())
            styles.push_back(palette[placeOf(index, palette.size())]);
        return styles;
    } catch (const Unbuildable&) {
        ++damaged_;
        return {};
    }
}

Index Styles::ofSurfaceStyle(const Value& style, const std::string& name) {
    Material material{name, std::nullopt, 1, std::nullopt};
    try {
        for (const Value& shading : style[2].items()) {
            if (shading.is("IFCSURFACESTYLESHADING") || shading.is("IFCSURFACESTYLERENDERING")) {
                material.colour = colourOf(shading[0], 1);
                material.opacity = 1 - shareOf(shading[1].numberOr(0));
            }
        }
    } catch (const Unbuildable&) {
        ++damaged_;
    }
    return numberOf(std::move(material));
}

Index Styles::numberOf(Material material) {
    const std::string look = material.colour ? hexOf(material) : "";
    if (material.name.empty())
        material.name = look;
    if (material.name.empty())
        return noIndex;
    const auto [entry, isNew] = numbers_.try_emplace(look + " " + material.name, countOf(materials_));
    if (isNew)
        materials_.push_back(std::move(material));
    return entry->second;
}

} // namespace epura::ifc
