#pragma once

#include "core/import/gltf/gltf_file.hpp"

#include <map>
#include <set>

namespace epura {

/// Decodes a glTF file's binary data: quantised, sparse, or compressed by meshopt or Draco. What it returns
/// is valid while it lives.
class GltfAccessors {
public:
    /// One column for each element.
    using Table = Eigen::MatrixXd;

    explicit GltfAccessors(const GltfFile& file) : file_(file) {}

    std::string_view bytesOfView(int number);

    /// Refuses an accessor whose elements have fewer than `leastComponents`.
    const Table& table(int accessor, int leastComponents);

    /// If Draco holds a primitive's data, fills its accessors from there.
    void decompress(const tinygltf::Primitive& primitive);

private:
    Table decode(const tinygltf::Accessor& accessor);

    /// Fills `table` with the elements that begin at `offset` in a buffer view.
    void readElements(int view, std::size_t offset, int componentType, Table& table);

    const GltfFile& file_;
    std::map<int, std::string> decompressedViews_;
    std::map<int, Table> tables_;
    std::set<const tinygltf::Primitive*> decompressedPrimitives_;
};

} // namespace epura
