#include "core/display/picker.hpp"
#include "core/document/document_file.hpp"
#include "core/document/history.hpp"
#include "core/document/json_archive.hpp"
#include "core/projection/navigation/navigation.hpp"
#include "core/projection/navigation/walking.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/folder.hpp"

namespace epura::test {
namespace {

TEST(Parts, AreHiddenIsolatedAndExploded) {
    const auto mesh = meshOf({unitCube(), moved(unitCube(), {1, 0, 0}), moved(unitCube(), {2, 0, 0})});
    EXPECT_EQ(boundsOf(*laidOut(mesh, {{"b"}, {}, 0})).min().x(), 1);
    EXPECT_EQ(boundsOf(*laidOut(mesh, {{}, {"c"}, 0})).max().x(), 2);
    EXPECT_CLOSE(boundsOf(*laidOut(mesh, {{}, {}, 0.5})).sizes(), Vec3(4, 1, 1), 1e-12);
    EXPECT_EQ(refusedParameter([&] { requireParts(*mesh, {"A"}, "only"); }), "only");
}

} // namespace
} // namespace epura::test
