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

TEST(Picking, SnapsAlikeInEveryProjection) {
    Progress progress;
    const ModelGeometry geometry =
        geometryOf(meshOf({moved(tube(3, 1, 2, 24), {500, 0, 0}), box({504, 0, 0}, {507, 2, 3})}), progress);
    const Picker picker(geometry, 30, progress);
    for (const char* name : {"top", "isometric", "cabinet", "military", "two-point", "three-point"}) {
        SCOPED_TRACE(name);
        const Mat4 page = pageFromModel(makeView(namedView(name), {geometry.prepared->hull}), {900, 900});
        const auto near = [&](const Vec3& point) {
            return picker.snapAt(page, project(page, point).head<2>() + Vec2(1, 1), 6).value();
        };
        EXPECT_CLOSE(near({507, 2, 3}).point, Vec3(507, 2, 3), 1e-9);
        EXPECT_EQ(near({505, 2, 3}).kind, Pick::Edge);
        const Pick centre = near({500, 2, 0});
        EXPECT_CLOSE(centre.point, Vec3(500, 2, 0), 1e-6);
        EXPECT_EQ(centre.kind, Pick::Centre);
        EXPECT_NEAR(near({500, 2, 1}).circle.value().radius, 1, 1e-6);
        const Pick face = picker.faceAt(page, project(page, {505.2, 2, 1.4}).head<2>()).value();
        EXPECT_CLOSE(face.point, Vec3(505.2, 2, 1.4), 1e-3);
        EXPECT_EQ(face.part, 1);
    }
}

} // namespace
} // namespace epura::test
