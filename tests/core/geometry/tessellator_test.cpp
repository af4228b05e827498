#include "core/geometry/tessellator.hpp"

#include <gtest/gtest.h>

namespace epura::test {
namespace {

TEST(Tessellating, SurvivesSidesThatCrossWithinRoundingOfACorner) {
    const std::vector<Vec2> places{{0, 0},
                                   {254.9998358964105, 7.2433566761456896e-06},
                                   {0.99999935645651183, 2.8405320298610548e-08},
                                   {1.9999993564565117, -0.99999997159467968},
                                   {0, 4294967295},
                                   {1, 0},
                                   {0.99999935645651183, 2.0000000284053203},
                                   {9.9999935645651166e-08, 2.8405320298610544e-15},
                                   {0, 1},
                                   {1.9999993564565117, 3.0000000284053203},
                                   {6.4354348816575424e-07, -1.0000000284053203},
                                   {30, 0},
                                   {0.99999935645651183, 90.000000028405324},
                                   {1, 3},
                                   {1.9999993564565117, 2.8405320298610548e-08},
                                   {300.99980693695352, -0.99999147840391045}};
    Ring ring;
    for (const unsigned place :
         {0U,  1U, 0U, 1U, 2U, 0U, 1U, 0U,  0U, 3U, 4U, 0U,  0U,  2U, 5U, 2U, 0U,  1U,  0U,  1U, 2U,
          0U,  0U, 1U, 2U, 0U, 0U, 1U, 2U,  0U, 1U, 0U, 3U,  0U,  0U, 0U, 6U, 5U,  2U,  0U,  1U, 0U,
          1U,  2U, 0U, 7U, 8U, 9U, 2U, 0U,  3U, 0U, 0U, 0U,  2U,  5U, 2U, 0U, 10U, 11U, 12U, 7U, 0U,
          13U, 2U, 0U, 3U, 0U, 0U, 0U, 14U, 5U, 2U, 0U, 10U, 11U, 2U, 0U, 2U, 0U,  15U})
        ring.push_back(places[place]);
    const std::vector<Triangle> triangles = Tessellator().cut({&ring, 1});
    ASSERT_FALSE(triangles.empty());
    for (const Triangle& triangle : triangles)
        EXPECT_LT(std::ranges::max(triangle), ring.size());
}

TEST(Tessellating, CoversAnOutlineOfAnySize) {
    for (const double size : {1e-300, 1.0, 1e200}) {
        Ring ell{{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}};
        const Ring unit = ell;
        for (Vec2& corner : ell)
            corner *= size;
        double area = 0;
        for (const auto& [a, b, c] : Tessellator().cut({&ell, 1}))
            area += cross(unit[b] - unit[a], unit[c] - unit[a]) / 2;
        EXPECT_EQ(area, 3) << size;
    }
}

} // namespace
} // namespace epura::test
