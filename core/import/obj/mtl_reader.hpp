#pragma once

#include "core/import/obj/mtl_finish.hpp"
#include "core/import/obj/obj_runs.hpp"

namespace epura {

struct MtlEntry {
    Material material;
    std::string textureName, emissionTextureName; ///< As written; the material's textures have no paths yet.
    MtlFinish finish;
    std::size_t damagedValues = 0;
};

std::vector<MtlEntry> parseMtl(const Input& input);

/// Fills in the materials that an OBJ file uses from the libraries that it names. Never fails: what is
/// missing becomes a flaw, at the OBJ file's line that leads to it.
void readMaterials(const std::filesystem::path& objPath, const ObjRuns& runs,
                   std::vector<Material>& materials, Flaws& flaws);

} // namespace epura
