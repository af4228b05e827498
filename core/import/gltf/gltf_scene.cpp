#include "core/import/gltf/gltf_scene.hpp"

#include "core/import/gltf/gltf_primitive.hpp"
#include "core/import/isolation.hpp"
#include "core/import/limits.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// `rotation` is a quaternion, with w last.
Mat4 composedTransform(const Vec3& shift, const Vec4& rotation, const Vec3& scale) {
    return (Eigen::Translation3d(shift) * Eigen::Quaterniond(rotation).normalized() * Eigen::Scaling(scale))
        .matrix();
}

class GltfScene {
public:
    explicit GltfScene(const GltfFile& file)
        : file_(file), model_(file.model()), builder_(file.path()), accessors_(file),
          materials_(file, accessors_, builder_), parents_(model_.nodes.size(), -1) {}

    Mesh read() {
        builder_.setUnit(millimetresIn(Unit::Metre));
        builder_.mesh.upStated = true;
        if (!file_.lackedExtensions().empty())
            builder_.flaws.add(Flaw::LackedExtension, 0, file_.lackedExtensions());
        for (Index node = 0; node < model_.nodes.size(); ++node)
            for (const int child : model_.nodes[node].children)
                parents_[indexOfNode(child)] = static_cast<int>(node);

        const std::vector<int> roots = rootsOfScene();
        for (const int root : roots)
            count(root, 0);
        allowGrowthBy(limits::unpackedBytes + limits::bytesOfVertex * (vertices_ + triangles_) +
                      limits::partBytes);
        for (const int root : roots)
            place(root, Mat4::Identity());
        return builder_.finish();
    }

private:
    const tinygltf::Node& nodeAt(int number) const { return file_.at(model_.nodes, number, "node"); }
    std::size_t indexOfNode(int number) const {
        return static_cast<std::size_t>(&nodeAt(number) - model_.nodes.data());
    }

    /// A file without scenes is a library, and all of it is shown.
    std::vector<int> rootsOfScene() {
        std::vector<int> roots;
        for (Index node = 0; node < parents_.size() && model_.scenes.empty(); ++node)
            if (parents_[node] < 0)
                roots.push_back(static_cast<int>(node));
        if (model_.scenes.empty())
            return roots;
        const tinygltf::Scene& shown = file_.at(model_.scenes, std::max(model_.defaultScene, 0), "scene");
        for (const tinygltf::Scene& other : model_.scenes)
            if (!other.nodes.empty() && other.nodes != shown.nodes)
                builder_.flaws.add(Flaw::OtherScene, 0, other.name);
        return shown.nodes;
    }

    static bool isHidden(const tinygltf::Node& node) {
        const auto& visible = memberOf(extensionOf(node.extensions, "KHR_node_visibility"), "visible");
        return visible.IsBool() && !visible.Get<bool>();
    }

    /// Instances multiply, so the limits are checked before any is made.
    void count(int number, int depth) {
        if (depth > limits::nesting)
            file_.refuse("a node in it contains itself, or is nested too deeply");
        const tinygltf::Node& node = nodeAt(number);
        if (++visits_ > model_.nodes.size() + limits::partBytes / sizeof(Part))
            file_.refuse("it places too many parts, since its nodes have several parents");
        if (node.mesh >= 0) {
            const std::size_t copies = instancesOf(node).size();
            for (const tinygltf::Primitive& primitive : file_.at(model_.meshes, node.mesh, "mesh").primitives)
                count(primitive, copies);
        }
        for (const int child : node.children)
            count(child, depth + 1);
    }

    void count(const tinygltf::Primitive& primitive, std::size_t copies) {
        const auto position = primitive.attributes.find("POSITION");
        if (position == primitive.attributes.end())
            return;
        const std::size_t positions = file_.at(model_.accessors, position->second, "accessor").count;
        const std::size_t corners = primitive.indices < 0
                                        ? positions
                                        : file_.at(model_.accessors, primitive.indices, "accessor").count;
        requireWithinLimits(file_.path(), 0, corners);
        triangles_ += copies * (primitive.mode == TINYGLTF_MODE_TRIANGLES ? corners / 3 : corners);
        vertices_ += copies * std::min(positions, corners);
        requireWithinLimits(file_.path(), triangles_, vertices_);
    }

    Mat4 parentFromNode(const tinygltf::Node& node) const {
        const auto stated = [&]<class Value>(const std::vector<double>& numbers, const Value& otherwise) {
            if (!numbers.empty() && std::ssize(numbers) != otherwise.size())
                file_.refuse(
                    fmt::format("the transform of its node \"{}\" has {} numbers where {} are needed",
                                printable(node.name), numbers.size(), otherwise.size()));
            return numbers.empty() ? otherwise : Value(numbers.data());
        };
        if (!node.matrix.empty())
            return stated(node.matrix, Mat4());
        return composedTransform(stated(node.translation, Vec3(0, 0, 0)),
                                 stated(node.rotation, Vec4(0, 0, 0, 1)), stated(node.scale, Vec3(1, 1, 1)));
    }

    Mat4 modelFromNode(int number) const {
        Mat4 matrix = Mat4::Identity();
        for (int depth = 0; number >= 0; number = parents_[indexOfNode(number)]) {
            if (++depth > limits::nesting + 1)
                file_.refuse("a node in it contains itself, or is nested too deeply");
            matrix = parentFromNode(nodeAt(number)) * matrix;
        }
        return matrix;
    }

    /// The copies that EXT_mesh_gpu_instancing makes within a node. Without it there is one.
    std::vector<Mat4> instancesOf(const tinygltf::Node& node) {
        const auto& attributes =
            memberOf(extensionOf(node.extensions, "EXT_mesh_gpu_instancing"), "attributes");
        if (attributes.Keys().empty())
            return {Mat4::Identity()};
        const Eigen::Index copies =
            accessors_.table(wholeIn(attributes, attributes.Keys().front()), 1).cols();
        const auto values = [&](const char* name, const Eigen::VectorXd& otherwise) -> GltfAccessors::Table {
            if (!attributes.Has(name))
                return otherwise.replicate(1, copies);
            const auto& table =
                accessors_.table(wholeIn(attributes, name), static_cast<int>(otherwise.size()));
            if (table.cols() != copies)
                file_.refuse("the attributes of a node's instances differ in number");
            return table;
        };
        const GltfAccessors::Table shifts = values("TRANSLATION", Vec3(0, 0, 0));
        const GltfAccessors::Table rotations = values("ROTATION", Vec4(0, 0, 0, 1));
        const GltfAccessors::Table scales = values("SCALE", Vec3(1, 1, 1));
        std::vector<Mat4> instances;
        for (Eigen::Index i = 0; i < copies; ++i)
            instances.push_back(composedTransform(shifts.col(i).head<3>(), rotations.col(i).head<4>(),
                                                  scales.col(i).head<3>()));
        return instances;
    }

    /// A skin without inverse bind matrices has identities.
    std::vector<Mat4> jointsOf(const tinygltf::Skin& skin) {
        std::vector<Mat4> joints;
        for (const int joint : skin.joints)
            joints.push_back(modelFromNode(static_cast<int>(indexOfNode(joint))));
        if (skin.inverseBindMatrices < 0)
            return joints;
        const GltfAccessors::Table& inverses = accessors_.table(skin.inverseBindMatrices, 16);
        if (inverses.cols() < std::ssize(joints))
            file_.refuse("a skin has fewer inverse bind matrices than joints");
        for (Index joint = 0; joint < joints.size(); ++joint)
            joints[joint] *= Mat4(inverses.col(joint).data());
        return joints;
    }

    void place(int number, const Mat4& modelFromParent) {
        const tinygltf::Node& node = nodeAt(number);
        if (isHidden(node)) {
            builder_.flaws.add(Flaw::HiddenNode, 0, node.name);
            return;
        }
        const Mat4 matrix = modelFromParent * parentFromNode(node);
        // The names are those that saved documents know, in which a lone top node called ROOT is no assembly.
        const bool isAssembly =
            !node.children.empty() && (node.name != "ROOT" || parents_[indexOfNode(number)] >= 0);
        if (isAssembly)
            builder_.openAssembly(node.name.empty() ? "Group" : node.name);
        if (node.mesh >= 0) {
            const tinygltf::Mesh& mesh = file_.at(model_.meshes, node.mesh, "mesh");
            GltfPose pose{matrix, node.weights.empty() ? mesh.weights : node.weights};
            if (node.skin >= 0)
                pose.joints = jointsOf(file_.at(model_.skins, node.skin, "skin"));
            for (const Mat4& instance : instancesOf(node)) {
                pose.modelFromMesh = matrix * instance;
                placePart(node, mesh, pose);
            }
        }
        for (const int child : node.children)
            place(child, matrix);
        if (isAssembly)
            builder_.closeAssembly();
    }

    void placePart(const tinygltf::Node& node, const tinygltf::Mesh& mesh, const GltfPose& pose) {
        const std::string meshName = mesh.name.empty() ? fmt::format("meshes[{}]", node.mesh) : mesh.name;
        const std::string& name = node.name.empty() ? meshName : node.name;
        // Copies of a mesh that are shaped differently are different things.
        const auto [definition, isNew] = definitions_.try_emplace({node.mesh, node.skin, pose.morphWeights});
        if (isNew)
            definition->second = builder_.addDefinition(mesh.name.empty() ? name : mesh.name);
        Part& part = builder_.placePart(name, definition->second,
                                        pose.joints.empty() ? pose.modelFromMesh : Mat4(Mat4::Identity()));
        for (std::size_t i = 0; i < mesh.primitives.size(); ++i) {
            if (node.name.empty() && mesh.primitives.size() > 1)
                part.aliases.push_back(fmt::format("{}-{}", meshName, i));
            addGltfPrimitive(mesh.primitives[i], pose, materials_.lookOf(mesh.primitives[i].material), file_,
                             accessors_, builder_);
        }
    }

    const GltfFile& file_;
    const tinygltf::Model& model_;
    MeshBuilder builder_;
    GltfAccessors accessors_;
    GltfMaterials materials_;
    std::vector<int> parents_; ///< For each node; -1 at the top.
    std::map<std::tuple<int, int, std::vector<double>>, Index> definitions_; ///< By mesh, skin and weights.
    std::size_t visits_ = 0, triangles_ = 0, vertices_ = 0;
};

} // namespace

Mesh meshOfScene(const GltfFile& file) {
    return GltfScene(file).read();
}

} // namespace epura
