#include "core/recognition/building/floor_levels.hpp"

#include "tests/support/documents.hpp"

#include <rapidcheck.h>

#include <set>

namespace epura::test {
namespace {

TEST(Squaring, FindsTheTurnOfABuildingAndThenDrawsItsFrontTrue) {
    const Soup askew = transformed(box({0, 0, 0}, {4, 2, 3}), modelFromSquared(UpAxis::Y, 25));
    Document document = documentShowing("front");
    document.turn = dominantTurn(*meshOf({askew}), UpAxis::Y);
    EXPECT_NEAR(document.turn, 25, 1e-6);
    EXPECT_NEAR(Plotted({askew}, document).length(LineClass::Visible), 12, 1e-3);
}

} // namespace
} // namespace epura::test
