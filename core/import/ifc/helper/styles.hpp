#pragma once

#include "core/import/ifc/helper/exchange_file.hpp"
#include "core/model/mesh.hpp"

#include <map>

namespace epura::ifc {

/// The colours and materials of a file. A style is a number in its list. A damaged one counts as none.
class Styles {
public:
    explicit Styles(const ExchangeFile& file);

    /// What an IfcStyledItem gives to a representation item, a shell or a face.
    Index ofItem(const Value& item);

    /// Of whatever IfcRelAssociatesMaterial may name. Of layers, the thickest counts, and of a list, the
    /// first.
    Index ofMaterial(const Value& material);

    /// One for each face of a tessellated item, from its IfcIndexedColourMap. Empty if it has none.
    std::vector<Index> ofFaces(const Value& faceSet);

    const Material& operator[](Index style) const { return materials_[style]; }
    std::size_t damagedCount() const { return damaged_; }

private:
    Index ofSurfaceStyle(const Value& style, const std::string& name);
    Index numberOf(Material material);

    std::map<EntityId, Value> surfaceStyles_; ///< By the item or the material that has it.
    std::map<EntityId, Value> colourMaps_;
    std::map<std::string, Index> numbers_;
    std::vector<Material> materials_;
    std::size_t damaged_ = 0;
};

} // namespace epura::ifc
