// Assimp's parsers are not ours, and they crash on damaged files, which is why they run in a child process.
// What is fuzzed here is our reading of any scene that they might return for FBX, 3DS, COLLADA or glTF 1.

#include "core/import/assimp/assimp_scene.hpp"
#include "tests/fuzz/finished_mesh.hpp"
#include "tests/fuzz/targets.hpp"

#include <assimp/scene.h>

#include <sstream>

namespace epura::fuzzing {
namespace {

/// Takes the scene from a list of numbers, and zeros once that ends.
class SceneMaker {
public:
    explicit SceneMaker(const std::string& numbers) : words_(numbers) {}

    float number() {
        std::string word;
        words_ >> word;
        return std::strtof(word.c_str(), nullptr);
    }

    unsigned count() {
        constexpr float most = 6;
        const float wanted = number();
        return wanted > 0 ? static_cast<unsigned>(std::min(wanted, most)) : 0;
    }

    void fill(aiScene& scene) {
        scene.mMaterials = listOf(scene.mNumMaterials, [&] { return material(); });
        scene.mMeshes = listOf(scene.mNumMeshes, [&] { return mesh(); });
        scene.mRootNode = node(0);
    }

private:
    /// Assimp's structures own their lists. An empty one is null.
    template <class Make>
    auto listOf(unsigned& size, const Make& make) -> decltype(make())* {
        size = count();
        return madeList(size, make);
    }

    template <class Make>
    static auto madeList(unsigned size, const Make& make) -> decltype(make())* {
        auto* list = size == 0 ? nullptr : new decltype(make())[size];
        std::generate_n(list, size, make);
        return list;
    }

    aiString name() {
        constexpr std::array names{"", "Lid", "Lid-0", "ROOT", "meshes[0]", "a$AssimpFbx$", "\xE9/#2"};
        return aiString(names.at(count()));
    }

    aiVector3D vector() { return {number(), number(), number()}; }
    aiColor4D colour() { return {number(), number(), number(), number()}; }

    aiMaterial* material() {
        auto* made = new aiMaterial;
        const aiString title = name();
        const aiColor4D diffuse = colour();
        made->AddProperty(&title, AI_MATKEY_NAME);
        made->AddProperty(&diffuse, 1, AI_MATKEY_COLOR_DIFFUSE);
        made->AddProperty(&diffuse.a, 1, AI_MATKEY_OPACITY);
        if (count() > 0)
            made->AddProperty(&title, AI_MATKEY_TEXTURE_DIFFUSE(0));
        return made;
    }

    aiMesh* mesh() {
        auto* made = new aiMesh;
        made->mName = name();
        made->mMaterialIndex = count();
        made->mVertices = listOf(made->mNumVertices, [&] { return vector(); });
        for (aiVector3D** list : {&made->mNormals, &made->mTextureCoords[0]})
            *list = madeList(count() > 0 ? made->mNumVertices : 0, [&] { return vector(); });
        made->mColors[0] = madeList(count() > 0 ? made->mNumVertices : 0, [&] { return colour(); });
        made->mFaces = listOf(made->mNumFaces, [&] {
            aiFace face;
            face.mIndices = listOf(face.mNumIndices, [&] { return count(); });
            return face;
        });
        return made;
    }

    aiNode* node(int depth) {
        constexpr int deepest = 3;
        auto* made = new aiNode;
        made->mName = name();
        const aiVector3D scale = vector();
        made->mTransformation = aiMatrix4x4(scale, aiQuaternion(), vector());
        made->mMeshes = listOf(made->mNumMeshes, [&] { return count(); });
        if (depth < deepest)
            made->mChildren = listOf(made->mNumChildren, [&] { return node(depth + 1); });
        for (aiNode* child : std::span(made->mChildren, made->mNumChildren))
            child->mParent = made;
        return made;
    }

    std::istringstream words_;
};

} // namespace

void fuzzAssimpScene(const std::string& bytes) {
    SceneMaker maker(bytes);
    const AssimpDialect dialect{
        .extension = "fbx",
        .readConventions = [](const aiScene&, const Mat4& root, MeshBuilder&) { return root; },
        .isGltf = maker.count() > 0};
    AssimpFile file;
    if (maker.count() > 0) // As COLLADA is rewritten.
        file = {"", {0, 1, 2.5, 1e300}, {Mat4::Identity(), Mat4::Zero()}};
    aiScene scene;
    maker.fill(scene);
    finishedAsInChild([&] { return flattenScene(scene, dialect, file, nowhere("model.fbx")); });
}

} // namespace epura::fuzzing
