#include "ui/widgets/lengths.hpp"

#include <gtest/gtest.h>

namespace epura::test {
namespace {

Lengths inchesShownIn(Unit shown) {
    Document document;
    document.units = Unit::Inch;
    return {document, 600, shown};
}

TEST(ShownLengths, FollowTheChosenUnitAndNotTheFiles) {
    EXPECT_EQ(inchesShownIn(Unit::Metre).text(3.93701), "0.1 m");
    EXPECT_EQ(inchesShownIn(Unit::Millimetre).text(3.93701), "100 mm");
    EXPECT_EQ(inchesShownIn(Unit::Inch).text(3.93701), "3.937 in");
    EXPECT_EQ(inchesShownIn(Unit::Foot).text(3.93701), "0'-3 15/16\"");
    EXPECT_EQ(inchesShownIn(Unit::Foot).text(-150.25), "-12'-6 1/4\"");
    EXPECT_EQ(inchesShownIn(Unit::Foot).text(0.02), "0.02\"");
    EXPECT_EQ(inchesShownIn(Unit::Metre).text(1e-13), "0 m");
    EXPECT_EQ(inchesShownIn(Unit::Foot).areaText(288), "2 ft²");
    EXPECT_EQ(inchesShownIn(Unit::Millimetre).volumeText(1), "16387 mm³");
}

TEST(ShownLengths, AreReadInAnyUnit) {
    const Lengths metres = inchesShownIn(Unit::Metre);
    EXPECT_NEAR(metres.parse("2,54").value(), 100, 1e-9);
    EXPECT_NEAR(metres.parse("-254 mm").value(), -10, 1e-9);
    EXPECT_NEAR(metres.parse("5'-6 1/2\"").value(), 66.5, 1e-9);
    EXPECT_FALSE(metres.parse("auto"));
}

TEST(ShownLengths, RoundAsARuleIsDivided) {
    EXPECT_NEAR(inchesShownIn(Unit::Metre).roundedDown(100), 2000 / 25.4, 1e-9);
    for (const auto& [limit, round] : {std::pair(70.0, 60.0), {11, 6}, {5, 3}, {2.5, 2}, {0.3, 0.25}})
        EXPECT_NEAR(inchesShownIn(Unit::Foot).roundedDown(limit), round, 1e-9);
}

TEST(ShownLengths, SuitTheModelUnlessOneIsChosen) {
    const QLocale german(QLocale::German);
    const QLocale american(QLocale::English, QLocale::UnitedStates);
    EXPECT_EQ(unitToSuit(Unit::Inch, 15000, german), Unit::Metre);
    EXPECT_EQ(unitToSuit(Unit::Inch, 15000, american), Unit::Foot);
    EXPECT_EQ(unitToSuit(Unit::Inch, 200, german), Unit::Inch);
    EXPECT_EQ(unitToSuit(Unit::Millimetre, 15000, american), Unit::Metre);
    EXPECT_EQ(unitToSuit(Unit::Metre, 200, american), Unit::Millimetre);
}

} // namespace
} // namespace epura::test
