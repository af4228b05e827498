#include "core/base/parallel.hpp"
#include "core/display/shaded_mesh.hpp"
#include "core/import/obj/mtl_reader.hpp"
#include "core/import/obj/obj_reader.hpp"
#include "core/import/triangulate.hpp"
#include "core/linework/linework.hpp"
#include "core/projection/camera.hpp"
#include "core/topology/bodies.hpp"

namespace epura {
namespace {

void require(bool holds) {
    if (!holds)
        std::abort();
}

void checkCorners(const std::vector<Triangle>& corners, std::size_t triangles, std::size_t values) {
    require(corners.empty() || corners.size() == triangles);
    for (const Triangle& triangle : corners)
        for (const Index corner : triangle)
            require(corner < values || corner == noIndex);
}

/// What Mesh promises.
void check(const Mesh& mesh) {
    require(mesh.continuesFace.size() == mesh.triangles.size());
    require(mesh.colours.empty() || mesh.colours.size() == mesh.positions.size());
    for (const Triangle& triangle : mesh.triangles)
        for (const Index corner : triangle)
            require(mesh.positions.at(corner).allFinite());
    for (const Edge& line : mesh.lines)
        require(mesh.positions.at(line[0]).allFinite() && mesh.positions.at(line[1]).allFinite());
    checkCorners(mesh.normalCorners, mesh.triangles.size(), mesh.normals.size());
    checkCorners(mesh.uvCorners, mesh.triangles.size(), mesh.uvs.size());
}

void draw(const Mesh& mesh, std::size_t choice) {
    Progress progress;
    shade(mesh, 30, progress);
    const PreparedMesh prepared = prepare(mesh, progress);
    try {
        const View view = makeView(namedViews()[choice % namedViews().size()].spec, {prepared.hull});
        require(std::isfinite(lengthOf(drawLines(prepared, view, {200, 200}, {true}, progress).visible)));
    } catch (const ParameterError&) { // The model is too small for its distance from the origin.
    }
}

void fuzz(const std::string& bytes) {
    // A folder that does not exist, so that a relative name finds nothing.
    const Input input("no-such-folder/model.obj", bytes);
    parseMtl(input);
    Progress progress;
    Mesh mesh = readObj(input, progress);
    const Mesh inPieces = readObj(input, progress, 16 + bytes.size() % 64);
    require(mesh.positions == inPieces.positions && mesh.triangles == inPieces.triangles &&
            mesh.lines == inPieces.lines);
    require(mesh.warnings.size() == inPieces.warnings.size());
    for (std::size_t i = 0; i < mesh.warnings.size(); ++i)
        require(mesh.warnings[i].line == inPieces.warnings[i].line);
    triangulateFaces(mesh, progress);
    if (mesh.parts.empty())
        splitIntoBodies(mesh);
    require(isWellFormed(mesh));
    check(mesh);
    if (mesh.triangles.size() + mesh.lines.size() > 0 && mesh.triangles.size() < 100)
        draw(mesh, bytes.size());
}

} // namespace
} // namespace epura

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    [[maybe_unused]] static const bool alone = (epura::limitThreads(1), true);
    try {
        epura::fuzz({reinterpret_cast<const char*>(data), size});
    } catch (const epura::FileError&) { // A refusal is an answer.
    }
    return 0;
}
