#include "core/import/gltf/gltf_primitive.hpp"

#include <fmt/core.h>

#include <numeric>

namespace epura {
namespace {

/// A transform, with what follows from it for normals and winding.
struct VertexPlacement {
    explicit VertexPlacement(const Mat4& modelFromVertex) : matrix(modelFromVertex) {
        const Eigen::Matrix3d linear = matrix.topLeftCorner<3, 3>();
        determinant = linear.determinant();
        forNormals = linear.inverse().transpose();
    }

    Mat4 matrix;
    double determinant;
    Eigen::Matrix3d forNormals; ///< Of no use if the determinant is 0.
};

class PrimitiveReader {
public:
    PrimitiveReader(const tinygltf::Primitive& primitive, const GltfPose& pose, const GltfLook& look,
                    const GltfFile& file, GltfAccessors& accessors, MeshBuilder& builder)
        : primitive_(primitive), pose_(pose), look_(look), file_(file), accessors_(accessors),
          builder_(builder), placement_(pose.modelFromMesh) {}

    void read() {
        accessors_.decompress(primitive_);
        positions_ = attribute(primitive_.attributes, "POSITION", 3);
        if (positions_ == nullptr) {
            builder_.flaws.add(Flaw::NoPositions);
            return;
        }
        findAttributes();
        builder_.useMaterial(look_.material);
        std::vector<Index> corners = cornersAsStated();
        addVertices(corners);
        addFaces(corners);
    }

private:
    using Table = GltfAccessors::Table;

    struct MorphTarget {
        double weight;
        const Table *positions, *normals; ///< Displacements. Either may be null.
    };

    /// Four of the joints that move each vertex.
    struct Influences {
        const Table *joints, *weights;
    };

    /// Null if there is none.
    const Table* attribute(const std::map<std::string, int>& attributes, const std::string& name,
                           int components) {
        const auto found = attributes.find(name);
        if (found == attributes.end())
            return nullptr;
        const Table& table = accessors_.table(found->second, components);
        if (positions_ != nullptr && table.cols() < positions_->cols())
            file_.refuse(fmt::format("a primitive has {} positions, but only {} of {}", positions_->cols(),
                                     table.cols(), name));
        return &table;
    }

    void findAttributes() {
        normals_ = attribute(primitive_.attributes, "NORMAL", 3);
        uvs_ = attribute(primitive_.attributes, fmt::format("TEXCOORD_{}", look_.uvSet), 2);
        colours_ = attribute(primitive_.attributes, "COLOR_0", 3);
        for (std::size_t i = 0; i < std::min(primitive_.targets.size(), pose_.morphWeights.size()); ++i)
            if (pose_.morphWeights[i] != 0)
                targets_.push_back({pose_.morphWeights[i], attribute(primitive_.targets[i], "POSITION", 3),
                                    attribute(primitive_.targets[i], "NORMAL", 3)});
        for (int set = 0; !pose_.joints.empty(); ++set) {
            const Influences more{attribute(primitive_.attributes, fmt::format("JOINTS_{}", set), 4),
                                  attribute(primitive_.attributes, fmt::format("WEIGHTS_{}", set), 4)};
            if (more.joints == nullptr || more.weights == nullptr)
                break;
            influences_.push_back(more);
        }
    }

    /// As numbers among the primitive's positions, with noIndex for one that it lacks.
    std::vector<Index> cornersAsStated() {
        const auto count = static_cast<double>(positions_->cols());
        if (primitive_.indices < 0) {
            std::vector<Index> corners(static_cast<std::size_t>(count));
            std::iota(corners.begin(), corners.end(), 0);
            return corners;
        }
        const Table& indices = accessors_.table(primitive_.indices, 1);
        std::vector<Index> corners(static_cast<std::size_t>(indices.size()));
        std::transform(indices.data(), indices.data() + indices.size(), corners.begin(), [&](double index) {
            return index >= 0 && index < count ? static_cast<Index>(index) : noIndex;
        });
        return corners;
    }

    /// Adds only those in use, since many primitives may share one long list, and renumbers the corners.
    void addVertices(std::vector<Index>& corners) {
        Index least = noIndex;
        Index end = 0;
        for (const Index corner : corners) {
            least = std::min(least, corner);
            end = corner == noIndex ? end : std::max(end, corner + 1);
        }
        std::vector<Index> numbers(end - std::min(least, end), noIndex);
        for (const Index corner : corners)
            if (corner != noIndex)
                numbers[corner - least] = 0;
        for (Index i = 0; i < numbers.size(); ++i)
            if (numbers[i] != noIndex)
                numbers[i] = addVertex(least + i);
        for (Index& corner : corners)
            corner = corner == noIndex ? noIndex : numbers[corner - least];
    }

    /// Linear blend skinning. Quantised weights miss a sum of 1 a little, so they are scaled to it.
    Mat4 modelFromVertex(Index vertex) const {
        Mat4 sum = Mat4::Zero();
        for (const auto& [joints, weights] : influences_)
            for (int i = 0; i < 4; ++i)
                if (const double weight = (*weights)(i, vertex); weight > 0)
                    sum += weight * file_.at(pose_.joints, jointNumber((*joints)(i, vertex)), "joint");
        return sum(3, 3) > 0 ? Mat4(sum / sum(3, 3)) : pose_.modelFromMesh;
    }

    static int jointNumber(double stated) {
        return stated >= 0 && stated <= std::numeric_limits<int>::max() ? static_cast<int>(stated) : -1;
    }

    Vec3 morphed(const Table& base, const Table* MorphTarget::*displacements, Index vertex) const {
        Vec3 value = base.col(vertex).head<3>();
        for (const MorphTarget& target : targets_)
            if (target.*displacements != nullptr)
                value += target.weight * (target.*displacements)->col(vertex).head<3>();
        return value;
    }

    Index addVertex(Index vertex) {
        if (!influences_.empty())
            placement_ = VertexPlacement(modelFromVertex(vertex));
        const Index number = builder_.addVertex(
            project(placement_.matrix, morphed(*positions_, &MorphTarget::positions, vertex)));
        if (normals_ != nullptr && placement_.determinant != 0)
            builder_.setNormal(
                (placement_.forNormals * morphed(*normals_, &MorphTarget::normals, vertex)).normalized());
        if (uvs_ != nullptr)
            builder_.setUv(look_.uvFromAttribute * Vec2(uvs_->col(vertex).head<2>()));
        if (colours_ != nullptr)
            builder_.setColour(srgbOfGltfColour(look_.factor.cwiseProduct(colours_->col(vertex).head<3>())));
        return number;
    }

    void addTriangle(Index a, Index b, Index c) {
        builder_.addFace(placement_.determinant < 0 ? Triangle{c, b, a} : Triangle{a, b, c});
    }

    void addFaces(const std::vector<Index>& at) {
        const int mode = primitive_.mode;
        const std::size_t count = at.size();
        switch (mode) {
        case TINYGLTF_MODE_POINTS:
            builder_.flaws.add(Flaw::Points);
            break;
        case TINYGLTF_MODE_LINE:
        case TINYGLTF_MODE_LINE_LOOP:
        case TINYGLTF_MODE_LINE_STRIP:
            for (std::size_t i = 1; i < count; i += mode == TINYGLTF_MODE_LINE ? 2 : 1)
                builder_.addFace(Edge{at[i - 1], at[i]});
            if (mode == TINYGLTF_MODE_LINE_LOOP && count > 2)
                builder_.addFace(Edge{at.back(), at.front()});
            break;
        case TINYGLTF_MODE_TRIANGLES:
            for (std::size_t i = 2; i < count; i += 3)
                addTriangle(at[i - 2], at[i - 1], at[i]);
            break;
        case TINYGLTF_MODE_TRIANGLE_STRIP: // Every other triangle of a strip is wound backwards.
            for (std::size_t i = 2; i < count; ++i)
                addTriangle(at[i - 2 + i % 2], at[i - 1 - i % 2], at[i]);
            break;
        case TINYGLTF_MODE_TRIANGLE_FAN:
            for (std::size_t i = 2; i < count; ++i)
                addTriangle(at[0], at[i - 1], at[i]);
            break;
        default:
            file_.refuse(fmt::format("a primitive has the mode {}, which glTF lacks", mode));
        }
        if ((mode == TINYGLTF_MODE_LINE && count % 2 != 0) ||
            (mode == TINYGLTF_MODE_TRIANGLES && count % 3 != 0))
            builder_.flaws.add(Flaw::ShortFace);
    }

    const tinygltf::Primitive& primitive_;
    const GltfPose& pose_;
    const GltfLook& look_;
    const GltfFile& file_;
    GltfAccessors& accessors_;
    MeshBuilder& builder_;

    const Table *positions_ = nullptr, *normals_ = nullptr, *uvs_ = nullptr, *colours_ = nullptr;
    std::vector<MorphTarget> targets_;
    std::vector<Influences> influences_;
    VertexPlacement placement_; ///< Of the last vertex. Only a skin makes it differ between them.
};

} // namespace

void addGltfPrimitive(const tinygltf::Primitive& primitive, const GltfPose& pose, const GltfLook& look,
                      const GltfFile& file, GltfAccessors& accessors, MeshBuilder& builder) {
    PrimitiveReader(primitive, pose, look, file, accessors, builder).read();
}

} // namespace epura
