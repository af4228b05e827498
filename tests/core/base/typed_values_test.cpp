#include "core/base/text.hpp"
#include "core/base/units.hpp"

#include <gtest/gtest.h>

namespace epura::test {
namespace {

TEST(TypedValues, ACommaIsADecimalCommaUnlessItMayGroupThousands) {
    for (const auto& [text, value] : {std::pair(" 0,5 ", 0.5),
                                      {"-12,25", -12.25},
                                      {"0,125", 0.125},
                                      {"1234,567", 1234.567},
                                      {"1.000", 1.0}})
        EXPECT_EQ(parseTypedNumber(text), value) << text;
    for (const char* text : {"1,000", "-12,500", "1,2,3", "1,", "1.5,2", ""})
        EXPECT_EQ(parseTypedNumber(text), std::nullopt) << text;
}

TEST(TypedValues, LengthsWithUnits) {
    for (const auto& [text, millimetres] : {std::pair("12mm", 12.0),
                                            {"1.2 m", 1200.0},
                                            {"-1,5 CM", -15.0},
                                            {"1e-3m", 1.0},
                                            {"2 inches", 50.8},
                                            {"3/4\"", 19.05},
                                            {"1-1/2 in", 38.1},
                                            {"5'-6 1/2\"", 1689.1},
                                            {"-1 ft 6 in", -457.2}})
        EXPECT_NEAR(parseLength(text).value_or(0), millimetres, 1e-9) << text;
    for (const char* text :
         {"12", "mm", "inf", "3 miles", "1m 20", "5' 6", "1/0 in", "--3mm", "1,000 mm", "front", ""})
        EXPECT_EQ(parseLength(text), std::nullopt) << text;
}

} // namespace
} // namespace epura::test
