#pragma once

#include "core/import/isolation.hpp"
#include "core/import/read_mesh.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/shapes.hpp"

#include <fmt/format.h>
#include <zip.h>

#include <csignal>
#include <thread>

namespace epura::test {

using namespace std::string_literals;

/// One solid for every format: a box of 2 × 3 × 4.
inline const Mesh& solid() {
    static const Mesh mesh = readObjText(toObj(box({0, 0, 0}, {2, 3, 4})));
    return mesh;
}

template <class... Values>
std::string packed(Values... values) {
    return (std::string(reinterpret_cast<const char*>(&values), sizeof values) + ...);
}

inline std::string floatsOf(const Vec3& point) {
    return packed(static_cast<float>(point.x()), static_cast<float>(point.y()),
                  static_cast<float>(point.z()));
}

template <class Item, class Write>
std::string each(const std::vector<Item>& items, const Write& write) {
    std::string text;
    for (const Item& item : items)
        text += write(item);
    return text;
}

template <class Item>
std::string eachAs(const std::vector<Item>& triples, const char* pattern) {
    return each(triples, [&](const Item& item) {
        return fmt::format(fmt::runtime(pattern), item[0], item[1], item[2]);
    });
}

class Formats : public testing::Test {
protected:
    Mesh read(const std::string& name, const std::string& bytes) {
        Progress progress;
        return readMesh(folder.write(name, bytes), progress);
    }

    static Mesh readFixture(const std::string& name) {
        Progress progress;
        return readMesh(sourceFolder / "tests/core/fixtures/files" / name, progress);
    }

    /// The message of the one warning that the mesh must have.
    static std::string onlyWarningOf(const Mesh& mesh, bool geometryLeftOut) {
        EXPECT_EQ(mesh.warnings.size(), 1);
        EXPECT_EQ(mesh.warnings.at(0).geometryLeftOut, geometryLeftOut);
        return mesh.warnings.at(0).message;
    }

    std::string refusalOf(const std::string& name, const std::string& bytes) {
        return fileErrorOf([&] { read(name, bytes); });
    }

    /// The same box, and so the same drawing, as from OBJ.
    static void expectSolid(const Mesh& mesh, UpAxis up, Unit units, const Vec3& low = Vec3::Zero()) {
        EXPECT_EQ(mesh.triangles.size(), 12);
        EXPECT_CLOSE(boundsOf(mesh).min(), low, 1e-6);
        EXPECT_CLOSE(boundsOf(mesh).sizes(), Vec3(2, 3, 4), 1e-6);
        EXPECT_EQ(mesh.up, up);
        EXPECT_EQ(mesh.units, units);
        EXPECT_TRUE(mesh.warnings.empty()) << mesh.warnings[0].message;
        Progress progress;
        const Drawn drawn(prepare(mesh, progress), namedView("cabinet"));
        EXPECT_NEAR(drawn.visible(), 3 * (2 + 3 + 2), 1e-5);
        EXPECT_NEAR(drawn.hidden(), 2 + 3 + 2, 1e-5);
    }

    std::string zipped(const std::map<std::string, std::string>& files) {
        zip_t* archive = zip_open((folder / "made.zip").c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (const auto& [name, text] : files)
            zip_file_add(archive, name.c_str(), zip_source_buffer(archive, text.data(), text.size(), 0), 0);
        zip_close(archive);
        return folder.read("made.zip");
    }

    Folder folder;
};

} // namespace epura::test
