#include "core/base/text.hpp"
#include "core/export/dxf/dxf_writer.hpp"

#include <gtest/gtest.h>

namespace epura::test {
namespace {

/// The first point after each group 93, which counts a hatch's loop.
std::vector<Vec2> startsOfLoops(const std::string& dxf) {
    const std::vector<std::string_view> lines = trimmedPieces(dxf, '\n');
    std::vector<Vec2> starts;
    for (std::size_t code = 0; code + 5 < lines.size(); code += 2)
        if (lines[code] == "93")
            starts.emplace_back(parseNumber(lines[code + 3]).value(), parseNumber(lines[code + 5]).value());
    return starts;
}

TEST(DxfHatch, LoopsBeginAwayFromTheirCornersSoThatLibreCadDoesNotEndThemEarly) {
    // Each has a second corner right beside its first.
    const Ring one{{10, 10}, {50, 10}, {30, 20}, {10, 10.001}};
    const Ring other{{10, 50}, {30, 60}, {10, 90}, {10.001, 50.001}};
    Layer fill{{}, LineClass::Fill};
    fill.areas.push_back({{one, other}});
    const std::vector<Vec2> starts = startsOfLoops(toDxf({"fill", {100, 100}, {{"top", {fill}}}}, 1));
    ASSERT_EQ(starts.size(), 2);
    // The middles of their longest sides, with y up.
    EXPECT_LT((starts[0] - Vec2(30, 90)).norm(), 0.001);
    EXPECT_LT((starts[1] - Vec2(10, 30)).norm(), 0.001);
}

} // namespace
} // namespace epura::test
