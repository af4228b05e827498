#include "core/display/shaded_mesh.hpp"
#include "core/import/collada/collada_rewriting.hpp"
#include "core/import/gltf/gltf_scene.hpp"
#include "core/import/ifc/helper/elements.hpp"
#include "core/import/ifc/helper/unpacking.hpp"
#include "core/import/import_formats.generated.hpp"
#include "core/import/obj/mtl_reader.hpp"
#include "core/import/obj/obj_reader.hpp"
#include "core/import/reader_answer.hpp"
#include "core/import/triangulate.hpp"
#include "core/linework/linework.hpp"
#include "core/model/part_names.hpp"
#include "core/model/stated_building.hpp"
#include "core/projection/camera.hpp"
#include "core/topology/bodies.hpp"
#include "tests/fuzz/finished_mesh.hpp"
#include "tests/fuzz/targets.hpp"

#include <sys/mman.h>
#include <unistd.h>
#include <zip.h>

namespace epura::fuzzing {
namespace {

void drawInOneView(const Mesh& mesh, std::size_t choice) {
    constexpr double crease = 30;
    Progress progress;
    shade(mesh, crease, progress);
    const PreparedMesh prepared = prepare(mesh, progress);
    const View view = makeView(namedViews()[choice % namedViews().size()].spec, {prepared.hull});
    promise(std::isfinite(lengthOf(drawLines(prepared, view, {200, 200}, {true}, progress).visible)));
}

void readAs(const ImportFormat& format, const std::string& bytes) {
    const Input input(nowhere("model." + std::string(format.name)), bytes);
    Progress progress;
    finished(format.read(input, progress));
    formatOf(input);
}

/// Each member is a form feed, a line with its name, and its bytes.
std::string zipOfMembers(std::string_view members) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (const std::string_view member : split(members, '\f')) {
        const std::size_t end = member.find('\n');
        if (end == std::string_view::npos)
            continue;
        const std::string name(member.substr(0, end));
        zip_source_t* source =
            zip_source_buffer(archive, member.data() + end + 1, member.size() - end - 1, 0);
        if (const zip_int64_t entry = zip_file_add(archive, name.c_str(), source, 0); entry < 0)
            zip_source_free(source);
        else
            zip_set_file_compression(archive, static_cast<zip_uint64_t>(entry), ZIP_CM_STORE, 0);
    }
    if (zip_close(archive) != 0)
        zip_discard(archive);
    std::string bytes;
    if (zip_stat_t status; zip_source_stat(memory, &status) == 0 && zip_source_open(memory) == 0) {
        bytes.resize(status.size);
        zip_source_read(memory, bytes.data(), bytes.size());
        zip_source_close(memory);
    }
    zip_source_free(memory);
    return bytes;
}

/// With one of everything that an answer can hold.
std::string soundAnswer() {
    Mesh mesh = sampleMesh();
    mesh.materials.push_back({"Oak", Vec3f::Ones(), 1, Texture{"oak.png", "bytes"}});
    mesh.assemblies.push_back({"Frame"});
    mesh.warnings.push_back({"a flaw", 1, 2});
    mesh.stated = std::make_shared<StatedBuilding>(StatedBuilding{
        {Element()}, {Storey()}, 0.0, "Villa", "", Eigen::Affine2d::Identity(), {UnshapedSpace()}});
    const Descriptor file(::memfd_create("answer", 0));
    sendAnswer({"", std::move(mesh)}, file.number());
    return Input("/proc/self/fd/" + std::to_string(file.number())).all();
}

} // namespace

Mesh finished(Mesh mesh) {
    Progress progress;
    triangulateFaces(mesh, progress);
    identifyParts(mesh);
    promise(isWellFormed(mesh));
    if (mesh.parts.empty())
        splitIntoBodies(mesh);
    promise(isWellFormed(mesh));
    return mesh;
}

const Mesh& sampleMesh() {
    static const Mesh mesh = [] {
        const std::string faces =
            "f -8 -6 -5 -7\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
        const std::string text =
            "o Walls\nusemtl Brick\nv 0 0 0\nv 4 0 0\nv 0 3 0\nv 4 3 0\nv 0 0 2\nv 4 0 2\nv 0 3 2\nv 4 3 "
            "2\n" +
            faces + "o Roof\nv 0 3 0\nv 5 3 0\nv 0 4 0\nv 5 4 0\nv 0 3 2\nv 5 3 2\nv 0 4 2\nv 5 4 2\n" +
            faces;
        Progress progress;
        return finished(readObj(Input(nowhere("house.obj"), text), progress));
    }();
    return mesh;
}

void fuzzObj(const std::string& bytes) {
    constexpr std::size_t mostDrawn = 100;
    const Input input(nowhere("model.obj"), bytes);
    Progress progress;
    Mesh mesh = readObj(input, progress);
    const Mesh inPieces = readObj(input, progress, 16 + bytes.size() % 64);
    promise(mesh.positions == inPieces.positions && mesh.triangles == inPieces.triangles &&
            mesh.lines == inPieces.lines);
    promise(mesh.warnings.size() == inPieces.warnings.size());
    for (std::size_t i = 0; i < mesh.warnings.size(); ++i)
        promise(mesh.warnings[i].line == inPieces.warnings[i].line);
    mesh = finished(std::move(mesh));
    if (mesh.triangles.size() + mesh.lines.size() > 0 && mesh.triangles.size() < mostDrawn)
        drawInOneView(mesh, bytes.size());
    formatOf(input);
}

void fuzzMtl(const std::string& bytes) {
    parseMtl(Input(nowhere("model.mtl"), bytes));
}

void fuzzStl(const std::string& bytes) {
    readAs(import_formats::stlFormat(), bytes);
}

void fuzzPly(const std::string& bytes) {
    readAs(import_formats::plyFormat(), bytes);
}

void fuzzThreeMf(const std::string& bytes) {
    readAs(import_formats::threeMfFormat(), bytes);
}

/// A change to a packed member would only fail its checksum.
void fuzzThreeMfMembers(const std::string& bytes) {
    fuzzThreeMf(zipOfMembers(bytes));
}

void fuzzGltf(const std::string& bytes) {
    finishedAsInChild([&] {
        const GltfFile file(Input(nowhere("model.gltf"), bytes));
        return file.isVersion1() ? sampleMesh() : meshOfScene(file); // Assimp reads version 1.
    });
}

void fuzzCollada(const std::string& bytes) {
    finishedAsInChild([&] {
        rewriteCollada(Input(nowhere("model.dae"), bytes));
        return sampleMesh();
    });
}

void fuzzIfc(const std::string& bytes) {
    finishedAsInChild([&] {
        const Input input(nowhere("model.ifc"), bytes);
        return ifc::meshOf(ifc::ExchangeFile(input.path(), ifc::textOf(input)));
    });
}

/// The bytes say which bits of a sound answer are flipped, and where it is cut off.
void fuzzReaderAnswer(const std::string& bytes) {
    static const std::string sound = soundAnswer();
    std::string answer = bytes;
    for (std::size_t i = 0; i < std::min(answer.size(), sound.size()); ++i)
        answer[i] = static_cast<char>(answer[i] ^ sound[i]);
    const Descriptor file(::memfd_create("answer", 0));
    promise(::pwrite(file.number(), answer.data(), answer.size(), 0) == std::ssize(answer));
    finishedAsInChild([&] {
        Progress progress;
        if (!receiveAnswer(file.number(), "model.step", progress))
            throw FileError("it is cut off");
        return sampleMesh();
    });
}

void finishedAsInChild(const std::function<Mesh()>& read) {
    Mesh mesh;
    try {
        const MemoryLimit limit;
        mesh = read();
    } catch (const std::bad_alloc&) {
        throw FileError("there is not enough memory");
    }
    finished(std::move(mesh));
}

} // namespace epura::fuzzing
