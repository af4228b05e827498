#include "core/import/assimp/assimp_scene.hpp"

#include "core/base/buckets.hpp"
#include "core/base/srgb.hpp"
#include "core/import/limits.hpp"
#include "core/import/mesh_builder.hpp"
#include "core/import/named_files.hpp"

#include <assimp/scene.h>
#include <fmt/core.h>

namespace epura {
namespace {

/// Of the model's diagonal: rounding by more shows in a drawing's dimensions, as 1 mm does in 10 m.
constexpr double noticeableRounding = 1e-4;

Vec3 toEigen(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

Mat4 toEigen(const aiMatrix4x4& matrix) {
    return Eigen::Map<const Eigen::Matrix<ai_real, 4, 4, Eigen::RowMajor>>(&matrix.a1).cast<double>();
}

class Flattener {
public:
    Flattener(const aiScene& scene, const AssimpDialect& dialect, const AssimpFile& file,
              const std::filesystem::path& path)
        : scene_(scene), dialect_(dialect), file_(file), path_(path), builder_(path) {}

    Mesh run() {
        if (scene_.mRootNode != nullptr) {
            count(*scene_.mRootNode, 0);
            builder_.mesh.upStated = true;
            place(*scene_.mRootNode,
                  dialect_.readConventions(scene_, toEigen(scene_.mRootNode->mTransformation), builder_));
        }
        if (rounding_ > noticeableRounding * bounds_.diagonal().norm())
            builder_.flaws.add(Flaw::RoundedCoordinates, 0,
                               fmt::format("off by up to {:.2g} of its units", rounding_));
        return builder_.finish();
    }

private:
    template <class Row>
    const Row& rowOf(const std::vector<Row>& table, double number) const {
        if (!(number >= 0 && number < static_cast<double>(table.size())))
            refuse(path_, "a list of numbers in it serves as positions and as something else");
        return table[static_cast<std::size_t>(number)];
    }

    /// Records how far a vector that Assimp held in floats may be off, once `matrix` has placed it.
    void noteRounding(const Vec3& vector, const Mat4& matrix) {
        const double halfLastPlace = std::numeric_limits<float>::epsilon() / 2;
        const double error = halfLastPlace * (matrix.topLeftCorner<3, 3>() * vector).norm();
        if (error < halfLastPlace * limits::coordinate) // A damaged vertex has its own warning.
            rounding_ = std::max(rounding_, error);
    }

    Vec3 positionOf(const aiVector3D& vertex, const Mat4& matrix) {
        Vec3 position = toEigen(vertex);
        if (file_.coordinates.empty())
            noteRounding(position, matrix);
        else
            position = position.unaryExpr([&](double row) { return rowOf(file_.coordinates, row); });
        position = project(matrix, position);
        if (position.norm() < limits::coordinate)
            bounds_.extend(position);
        return position;
    }

    Mat4 modelFrom(const aiNode& node, const Mat4& modelFromParent) {
        const Mat4 own = toEigen(node.mTransformation);
        if (!file_.transforms.empty())
            return modelFromParent * rowOf(file_.transforms, own(0, 3));
        if (node.mNumMeshes + node.mNumChildren > 0) // A far camera or light does no harm.
            noteRounding(own.topRightCorner<3, 1>(), modelFromParent);
        return modelFromParent * own;
    }

    /// Instances multiply, so the limits are checked before any is made.
    void count(const aiNode& node, int depth) {
        if (depth > limits::nesting)
            refuse(path_, "its nodes are nested too deeply");
        for (const unsigned number : std::span(node.mMeshes, node.mNumMeshes)) {
            if (number >= scene_.mNumMeshes)
                refuse(path_, "a node in it names a mesh that it lacks");
            requireWithinLimits(path_, faces_ += scene_.mMeshes[number]->mNumFaces,
                                vertices_ += scene_.mMeshes[number]->mNumVertices);
        }
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren))
            count(*child, depth + 1);
    }

    /// Assimp names the nodes that the file does not.
    static bool isNamed(const aiNode& node) {
        const std::string_view name = node.mName.C_Str();
        return !name.empty() && !name.starts_with("nodes[") && !name.starts_with("$") &&
               !name.starts_with("3DSMesh_");
    }

    /// Whether the node is a branch of the file's own tree. Assimp adds a root, and nodes for FBX's pivots.
    bool isAssembly(const aiNode& node) const {
        const std::string_view name = node.mName.C_Str();
        const bool added = node.mParent == nullptr ? !dialect_.isGltf || name == "ROOT"
                                                   : name.find("$AssimpFbx$") != std::string_view::npos;
        return node.mNumChildren > 0 && !added;
    }

    /// As the file has it.
    std::string meshNameIn(const aiNode& node, unsigned number) const {
        const std::string name = scene_.mMeshes[number]->mName.C_Str();
        return dialect_.isGltf && node.mNumMeshes > 1 ? name.substr(0, name.rfind('-')) : name;
    }

    void place(const aiNode& node, const Mat4& matrix) {
        if (isAssembly(node))
            builder_.openAssembly(isNamed(node) ? node.mName.C_Str() : "Group");
        // A named node is one part. In any other, each of the file's meshes is.
        const auto inOnePart = [&](unsigned one, unsigned other) {
            return isNamed(node) || meshNameIn(node, one) == meshNameIn(node, other);
        };
        forEachRun(std::span(node.mMeshes, node.mNumMeshes), inOnePart,
                   [&](std::span<const unsigned> numbers) { placePart(node, numbers, matrix); });
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren))
            place(*child, modelFrom(*child, matrix));
        if (isAssembly(node))
            builder_.closeAssembly();
    }

    void placePart(const aiNode& node, std::span<const unsigned> numbers, const Mat4& matrix) {
        const std::string meshName = meshNameIn(node, numbers.front());
        const std::string name = isNamed(node) ? node.mName.C_Str() : (meshName.empty() ? "Part" : meshName);
        const auto [definition, isNew] = definitions_.try_emplace({numbers.begin(), numbers.end()});
        if (isNew)
            definition->second =
                builder_.addDefinition(meshName.empty() || meshName.starts_with("meshes[") ? name : meshName);
        Part& part = builder_.placePart(name, definition->second, matrix);
        for (const unsigned number : numbers) {
            const aiMesh& mesh = *scene_.mMeshes[number];
            if (!isNamed(node) && mesh.mName.C_Str() != meshName)
                part.aliases.push_back(toUtf8(mesh.mName.C_Str()));
            builder_.useMaterial(materialFor(mesh.mMaterialIndex));
            add(mesh, matrix);
        }
    }

    void add(const aiMesh& mesh, const Mat4& matrix) {
        const Eigen::Matrix3d linear = matrix.topLeftCorner<3, 3>();
        const Eigen::Matrix3d forNormals = linear.inverse().transpose();
        const Index first = countOf(builder_.mesh.positions);
        for (unsigned i = 0; i < mesh.mNumVertices && mesh.HasPositions(); ++i) {
            builder_.addVertex(positionOf(mesh.mVertices[i], matrix));
            if (mesh.HasNormals() && forNormals.allFinite())
                builder_.setNormal((forNormals * toEigen(mesh.mNormals[i])).normalized());
            if (mesh.HasTextureCoords(0))
                builder_.setUv(toEigen(mesh.mTextureCoords[0][i]).head<2>());
            if (mesh.HasVertexColors(0))
                builder_.setColour(toSrgb(mesh.mColors[0][i]));
        }
        std::vector<Index> corners;
        for (const aiFace& face : std::span(mesh.mFaces, mesh.HasFaces() ? mesh.mNumFaces : 0)) {
            corners.clear();
            for (const unsigned index : std::span(face.mIndices, face.mNumIndices))
                corners.push_back(index < mesh.mNumVertices ? first + index : noIndex);
            if (linear.determinant() < 0)
                std::reverse(corners.begin(), corners.end());
            builder_.addFace(corners);
        }
    }

    /// glTF's colours are linear.
    Vec3 toSrgb(const aiColor4D& colour) const {
        const auto encode = [&](double value) {
            value = value > 0 ? std::min(value, 1.0) : 0;
            return dialect_.isGltf ? srgbFromLinear(value) : value;
        };
        return {encode(colour.r), encode(colour.g), encode(colour.b)};
    }

    Index materialFor(unsigned number) {
        const auto [known, isNew] = materialNumbers_.try_emplace(number, noIndex);
        if (!isNew || number >= scene_.mNumMaterials)
            return known->second;
        const aiMaterial& source = *scene_.mMaterials[number];
        Material material{toUtf8(source.GetName().C_Str()), {}, 1, textureOf(source)};
        // Assimp adds a material for the meshes that have none; in glTF it comes last.
        if (material.name == AI_DEFAULT_MATERIAL_NAME || material.name == "%%%DEFAULT" ||
            (dialect_.isGltf && number + 1 == scene_.mNumMaterials))
            return noIndex;
        if (aiColor4D colour; source.Get(AI_MATKEY_COLOR_DIFFUSE, colour) == AI_SUCCESS)
            material.colour = toSrgb(colour).cast<float>();
        // Exporters disagree on which end is clear, and nobody models what cannot be seen.
        if (float opacity = 0;
            source.Get(AI_MATKEY_OPACITY, opacity) == AI_SUCCESS && opacity > 0 && !dialect_.isGltf)
            material.opacity = std::min(opacity, 1.0F);
        builder_.mesh.materials.push_back(std::move(material));
        return known->second = countOf(builder_.mesh.materials) - 1;
    }

    std::optional<Texture> textureOf(const aiMaterial& material) {
        aiString name;
        if (material.GetTexture(aiTextureType_DIFFUSE, 0, &name) != AI_SUCCESS)
            return std::nullopt;
        if (const aiTexture* inside = scene_.GetEmbeddedTexture(name.C_Str());
            inside != nullptr && inside->mHeight == 0)
            return Texture{name.C_Str(),
                           std::string(reinterpret_cast<const char*>(inside->pcData), inside->mWidth)};
        if (const auto file = findNamedFile(path_.parent_path(), name.C_Str()))
            return Texture{*file, {}};
        builder_.flaws.add(Flaw::MissingTexture, 0, name.C_Str());
        return std::nullopt;
    }

    const aiScene& scene_;
    const AssimpDialect& dialect_;
    const AssimpFile& file_;
    const std::filesystem::path& path_;
    MeshBuilder builder_;
    std::map<unsigned, Index> materialNumbers_;
    std::map<std::vector<unsigned>, Index> definitions_; ///< By the numbers of Assimp's meshes.
    std::size_t faces_ = 0, vertices_ = 0;
    Box3 bounds_;
    double rounding_ = 0;
};

} // namespace

Mesh flattenScene(const aiScene& scene, const AssimpDialect& dialect, const AssimpFile& file,
                  const std::filesystem::path& path) {
    return Flattener(scene, dialect, file, path).run();
}

} // namespace epura
