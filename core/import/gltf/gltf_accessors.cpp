#include "core/import/gltf/gltf_accessors.hpp"

#include "core/import/limits.hpp"

#include <draco/compression/decode.h>
#include <fmt/core.h>
#include <meshoptimizer.h>

#include <cstring>

namespace epura {
namespace {

/// Calls `use` with a zero of the C++ type that stands for a component type. Returns false if there is none.
template <class Use>
bool withComponentType(int componentType, const Use& use) {
    switch (componentType) {
    case TINYGLTF_COMPONENT_TYPE_BYTE:
        use(std::int8_t{});
        return true;
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
        use(std::uint8_t{});
        return true;
    case TINYGLTF_COMPONENT_TYPE_SHORT:
        use(std::int16_t{});
        return true;
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
        use(std::uint16_t{});
        return true;
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:
        use(std::uint32_t{});
        return true;
    case TINYGLTF_COMPONENT_TYPE_FLOAT:
        use(float{});
        return true;
    default:
        return false;
    }
}

/// A normalised integer is a share of its type's largest value, and no less than -1.
void normalise(const tinygltf::Accessor& accessor, GltfAccessors::Table& table) {
    withComponentType(accessor.componentType, [&]<class Component>(Component) {
        if (accessor.normalized && std::is_integral_v<Component>)
            table = (table / static_cast<double>(std::numeric_limits<Component>::max())).cwiseMax(-1);
    });
}

/// None if the data or its description is damaged. meshoptimizer only asserts what is checked here.
std::optional<std::string> decodeMeshopt(std::string_view packed, const tinygltf::Value& description) {
    constexpr std::size_t longestStride = 256;
    const auto count = static_cast<std::size_t>(std::max(wholeIn(description, "count"), 0));
    const auto stride = static_cast<std::size_t>(wholeIn(description, "byteStride"));
    const std::string& mode = memberOf(description, "mode").Get<std::string>();
    const std::string& filter = memberOf(description, "filter").Get<std::string>();
    if (stride == 0 || stride > longestStride)
        return std::nullopt;

    std::string bytes(count * stride, '\0');
    const auto* source = reinterpret_cast<const unsigned char*>(packed.data());
    const bool ofIndices = stride == 2 || stride == 4;
    int fault = 1;
    if (mode == "ATTRIBUTES" && stride % 4 == 0)
        fault = meshopt_decodeVertexBuffer(bytes.data(), count, stride, source, packed.size());
    else if (mode == "TRIANGLES" && ofIndices && count % 3 == 0)
        fault = meshopt_decodeIndexBuffer(bytes.data(), count, stride, source, packed.size());
    else if (mode == "INDICES" && ofIndices)
        fault = meshopt_decodeIndexSequence(bytes.data(), count, stride, source, packed.size());
    if (fault != 0)
        return std::nullopt;

    if (filter == "OCTAHEDRAL" && (stride == 4 || stride == 8))
        meshopt_decodeFilterOct(bytes.data(), count, stride);
    else if (filter == "QUATERNION" && stride == 8)
        meshopt_decodeFilterQuat(bytes.data(), count, stride);
    else if (filter == "EXPONENTIAL" && stride % 4 == 0)
        meshopt_decodeFilterExp(bytes.data(), count, stride);
    else if (!filter.empty() && filter != "NONE")
        return std::nullopt;
    return bytes;
}

GltfAccessors::Table dracoValues(const draco::Mesh& mesh, const draco::PointAttribute& attribute) {
    GltfAccessors::Table table(attribute.num_components(), mesh.num_points());
    for (draco::PointIndex point(0); point < mesh.num_points(); ++point)
        attribute.ConvertValue(attribute.mapped_index(point), table.col(point.value()).data());
    return table;
}

GltfAccessors::Table dracoCorners(const draco::Mesh& mesh) {
    GltfAccessors::Table table(1, 3 * Eigen::Index{mesh.num_faces()});
    Eigen::Index next = 0;
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face)
        for (const draco::PointIndex& corner : mesh.face(face))
            table(next++) = corner.value();
    return table;
}

} // namespace

std::string_view GltfAccessors::bytesOfView(int number) {
    const tinygltf::BufferView& view = file_.at(file_.model().bufferViews, number, "buffer view");
    for (const char* name : {"EXT_meshopt_compression", "KHR_meshopt_compression"}) {
        const tinygltf::Value& meshopt = extensionOf(view.extensions, name);
        if (!meshopt.IsObject())
            continue;
        if (!decompressedViews_.contains(number)) {
            std::optional<std::string> bytes =
                decodeMeshopt(file_.bytesOfBuffer(wholeIn(meshopt, "buffer"),
                                                  static_cast<std::size_t>(wholeIn(meshopt, "byteOffset", 0)),
                                                  static_cast<std::size_t>(wholeIn(meshopt, "byteLength"))),
                              meshopt);
            if (!bytes)
                file_.refuse(fmt::format("its buffer view {} is damaged, or is in a newer form of {} than "
                                         "this system's meshoptimizer reads",
                                         number, name));
            decompressedViews_[number] = std::move(*bytes);
        }
        return decompressedViews_[number];
    }
    return file_.bytesOfBuffer(view.buffer, view.byteOffset, view.byteLength);
}

const GltfAccessors::Table& GltfAccessors::table(int accessor, int leastComponents) {
    auto known = tables_.find(accessor);
    if (known == tables_.end())
        known =
            tables_.emplace(accessor, decode(file_.at(file_.model().accessors, accessor, "accessor"))).first;
    if (known->second.rows() < leastComponents)
        file_.refuse(fmt::format("its accessor {} has {} numbers to an element where {} are needed", accessor,
                                 known->second.rows(), leastComponents));
    return known->second;
}

GltfAccessors::Table GltfAccessors::decode(const tinygltf::Accessor& accessor) {
    // An element takes a byte at least. Checking that first keeps a damaged count from passing for a large
    // one.
    if (accessor.bufferView >= 0 && accessor.count > bytesOfView(accessor.bufferView).size())
        file_.refuse(fmt::format("an accessor states more elements than its buffer view {} holds",
                                 accessor.bufferView));
    requireWithinLimits(file_.path(), 0, accessor.count);
    Table table = Table::Zero(tinygltf::GetNumComponentsInType(static_cast<std::uint32_t>(accessor.type)),
                              static_cast<Eigen::Index>(accessor.count));
    if (accessor.bufferView >= 0)
        readElements(accessor.bufferView, accessor.byteOffset, accessor.componentType, table);

    if (const auto& sparse = accessor.sparse; sparse.isSparse) {
        if (sparse.count < 0 || sparse.count > table.cols())
            file_.refuse("a sparse accessor replaces more elements than it has");
        Table places(1, sparse.count);
        Table values(table.rows(), sparse.count);
        readElements(sparse.indices.bufferView, static_cast<std::size_t>(sparse.indices.byteOffset),
                     sparse.indices.componentType, places);
        readElements(sparse.values.bufferView, static_cast<std::size_t>(sparse.values.byteOffset),
                     accessor.componentType, values);
        for (Eigen::Index i = 0; i < places.size(); ++i) {
            if (!(places(i) >= 0 && places(i) < static_cast<double>(table.cols())))
                file_.refuse("a sparse accessor replaces an element that it lacks");
            table.col(static_cast<Eigen::Index>(places(i))) = values.col(i);
        }
    }
    normalise(accessor, table);
    return table;
}

void GltfAccessors::readElements(int view, std::size_t offset, int componentType, Table& table) {
    const std::string_view bytes = bytesOfView(view);
    const auto read = [&]<class Component>(Component component) {
        const std::size_t size = sizeof component * static_cast<std::size_t>(table.rows());
        const std::size_t stated = file_.at(file_.model().bufferViews, view, "buffer view").byteStride;
        const std::size_t stride = stated > 0 ? stated : size;
        const auto count = static_cast<std::size_t>(table.cols());
        if (count > 0 && (offset > bytes.size() || (count - 1) * stride + size > bytes.size() - offset))
            file_.refuse(fmt::format("an accessor states more elements than its buffer view {} holds", view));
        double* value = table.data();
        for (std::size_t element = 0; element < count; ++element) {
            for (std::size_t byte = 0; byte < size; byte += sizeof component) {
                std::memcpy(&component, &bytes[offset + element * stride + byte], sizeof component);
                *value++ = component;
            }
        }
    };
    if (!withComponentType(componentType, read))
        file_.refuse(fmt::format("an accessor has the component type {}, which glTF lacks", componentType));
}

void GltfAccessors::decompress(const tinygltf::Primitive& primitive) {
    const tinygltf::Value& description = extensionOf(primitive.extensions, "KHR_draco_mesh_compression");
    if (!description.IsObject() || !decompressedPrimitives_.insert(&primitive).second)
        return;
    const std::string_view bytes = bytesOfView(wholeIn(description, "bufferView"));
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    const auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok())
        file_.refuse("Draco cannot decompress a mesh in it: " + printable(decoded.status().error_msg()));
    draco::Mesh& mesh = *decoded.value();

    if (primitive.indices >= 0)
        tables_[primitive.indices] = dracoCorners(mesh);
    for (const auto& [name, accessor] : primitive.attributes) {
        const int id = wholeIn(memberOf(description, "attributes"), name);
        if (id < 0)
            continue;
        const int number = mesh.GetAttributeIdByUniqueId(static_cast<std::uint32_t>(id));
        if (number < 0)
            file_.refuse("a mesh that Draco compressed lacks its " + printable(name));
        draco::PointAttribute& attribute = *mesh.attribute(number);
        attribute.set_normalized(false); // The accessor says whether it is.
        Table& table = tables_[accessor] = dracoValues(mesh, attribute);
        if (draco::IsDataTypeIntegral(attribute.data_type()))
            normalise(file_.at(file_.model().accessors, accessor, "accessor"), table);
    }
}

} // namespace epura
