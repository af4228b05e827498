#include "tests/app/program.hpp"

namespace epura::test {
namespace {

/// A file that names no parts: a cube of 1, and beside it a cube of 2.
class UnnamedBodies : public Program {
protected:
    UnnamedBodies() {
        folder.write("two.obj", "# units: mm\n" + toObj(unitCube() + box({4, 0, 0}, {6, 2, 2})));
    }
};

TEST_F(UnnamedBodies, AreListedWithTheirIdentity) {
    const json part = answerTo("info two.obj --json")["parts"].at(1);
    EXPECT_EQ(part["id"], "/Body 2");
    EXPECT_EQ(part["definition"], "Body 2");
    EXPECT_TRUE(part["assembly"].is_null());
    EXPECT_EQ(part["area"], 24);
    EXPECT_EQ(part["bounds"]["min"], json({4, 0, 0}));
    EXPECT_EQ(matrixOf(part["transform"]), Mat4::Identity());
    EXPECT_TRUE(answerTo("info two.obj --json --hide 'Body 2'")["parts"].at(1)["bounds"].is_null());
}

TEST_F(UnnamedBodies, CanBeHiddenExplodedAndLeftUncut) {
    draw("two.obj --view front --scale 10:1 --hide 'Body 1' --save work.epura");
    EXPECT_NEAR(drawnLength("visible"), 80, 1e-3);
    draw("work.epura");
    EXPECT_NEAR(drawnLength("visible"), 80, 1e-3);
    // Their middles lie 2.5 to the left of the model's and 2 to the right.
    const json bounds = answerTo("info two.obj --json --explode 1")["bounds"];
    EXPECT_EQ(bounds["min"][0], -2.5);
    EXPECT_EQ(bounds["max"][0], 8);
    EXPECT_NEAR(draw("two.obj --section y=0.5 --uncut '/Body 2'")["views"][0]["cut_area"], 1, 1e-6);
    expectFailure("draw two.obj -o out.svg --only 'Body 3'", 2, "it has Body 1, Body 2");
}

} // namespace

} // namespace epura::test
