#include "core/base/assertion.hpp"
#include "tests/support/documents.hpp"

namespace epura::test {
namespace {

TEST(Assertions, NameWhatFailedAndWhere) {
    const int sides = 2;
    EXPECT_THAT([&] { EPURA_ASSERT(sides > 2); },
                testing::ThrowsMessage<InternalError>(
                    testing::AllOf(HasSubstr("sides > 2"), HasSubstr("assertion_test.cpp:"))));
}

TEST(Assertions, AuditEveryMeshInTheTests) {
    ASSERT_TRUE(isAuditing()) << "ctest sets EPURA_AUDIT";
    Mesh mesh = *meshOf({unitCube()});
    mesh.runs.front().material = 7;
    Progress progress;
    EXPECT_THROW(prepare(mesh, progress), InternalError);
}

} // namespace

} // namespace epura::test
