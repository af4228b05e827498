#include "core/base/parallel.hpp"
#include "core/display/shaded_mesh.hpp"
#include "core/import/obj/mtl_reader.hpp"
#include "core/import/obj/obj_reader.hpp"
#include "core/import/triangulate.hpp"
#include "core/linework/linework.hpp"
#include "core/photo/files/picture_file.hpp"
#include "core/photo/photo_match.hpp"
#include "core/projection/camera.hpp"
#include "core/still/optics/prescription.hpp"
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

void fuzzObj(const std::string& bytes) {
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

void fuzzLens(const std::string& bytes) {
    require(!faultOf(readPrescription(Input("lens.dat", bytes))));
}

void fuzzPicture(std::string_view bytes) {
    const PictureFile file = splitPicture(bytes, "site.jpg");
    require(splitPicture(file.bare, "site.jpg").exif.empty());
    const Exif exif = parseExif(file.exif);
    require(exif.orientation >= 1 && exif.orientation <= 8);
    if (exif.clock)
        require(std::isfinite(solarPosition(*exif.clock).altitude));
}

void fuzzProjectSettings(std::string_view json) {
    const Vec2 size(600, 400);
    const FspyProject project = parseFspy(json, size, "site.fspy");
    require(project.camera.focal > 0 && project.camera.rotation.isUnitary(1e-6) &&
            project.camera.pixelFromModel().allFinite());
    PhotoMatch match{"site.fspy", {size}};
    adoptProject(match, project, UpAxis::Z, 1000);
    try {
        require(solve(match, {}).camera.pixelFromModel().allFinite());
    } catch (const ParameterError&) { // Its lines give no camera.
    }
}

void fuzzProject(std::string_view bytes) {
    const FspyFile file = splitFspy(bytes, "site.fspy");
    fuzzPicture(file.picture);
    fuzzProjectSettings(file.json);
}

/// Every reader gets every input. A project's settings are also tried alone, since a change to them seldom
/// leaves its header true.
void fuzz(const std::string& bytes) {
    using Reader = std::function<void(const std::string&)>;
    for (const Reader& read :
         std::initializer_list<Reader>{fuzzObj, fuzzLens, fuzzPicture, fuzzProject, fuzzProjectSettings}) {
        try {
            read(bytes);
        } catch (const FileError&) { // A refusal is an answer.
        }
    }
}

} // namespace
} // namespace epura

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    [[maybe_unused]] static const bool alone = (epura::limitThreads(1), true);
    epura::fuzz({reinterpret_cast<const char*>(data), size});
    return 0;
}
