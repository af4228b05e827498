#include "core/document/document.hpp"
#include "core/drawing/page_layout.hpp"
#include "core/export/svg/svg_writer.hpp"
#include "core/projection/navigation/navigation.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

namespace epura::test {
namespace {

TEST(Svg, KeepsTextAsText) {
    const std::string svg = toSvg({"<b>&\"é\x01", {10, 10}, {{"a\"><x", {}}}});
    EXPECT_THAT(svg, HasSubstr("<title>&#60;b&#62;&#38;&#34;é?</title>"));
    EXPECT_THAT(svg, HasSubstr("id=\"a&#34;&#62;&#60;x\""));
}

TEST(Svg, WritesThreeDecimalsAndClosesPaths) {
    Layer layer;
    layer.paths.add(std::vector<Vec2>{{-0.0001, 1.05}, {12.3456, -2}, {3, 0.007}, {-0.0001, 1.05}});
    EXPECT_THAT(toSvg({"", {10, 10}, {{"front", {layer}}}}),
                HasSubstr("d=\"M0.000 1.050L12.346 -2.000L3.000 0.007Z\""));
}

} // namespace
} // namespace epura::test
