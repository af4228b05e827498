#include "core/document/outputs.hpp"
#include "core/document/settings/setting_makers.hpp"

#include <fmt/core.h>

namespace epura::settings {
namespace {

void checkPixels(const std::optional<Vec2>& pixels) {
    const Vec2 size = pixels.value_or(Vec2::Ones());
    require(size.minCoeff() >= 1 && size.maxCoeff() <= std::min(1e6, 100 * size.minCoeff()), "size",
            "each side must be from 1 to a million, and at most 100 times the other");
}

Setting<Document> pictureSize() {
    const auto parse = [](std::string_view typed) {
        constexpr std::string_view times = "×";
        std::string text = lowerCase(typed);
        std::replace(text.begin(), text.end(), '*', 'x');
        if (const std::size_t place = text.find(times); place != std::string::npos)
            text.replace(place, times.size(), "x");
        return std::optional<Vec2>(Vec2(parseNumbers("size", text, 2, 'x').data()).array().round());
    };
    Notation<std::optional<Vec2>> notation{"WxH", parse, {}};
    for (const auto& [width, height] : {std::pair(1280, 720),
                                        {1920, 1080},
                                        {3840, 2160},
                                        {3000, 2000},
                                        {2000, 3000},
                                        {2048, 2048},
                                        {4961, 3508}})
        notation.offers.push_back(
            {fmt::format("{}x{}", width, height), fmt::format("{} × {}", width, height)});
    Setting<Document> setting =
        written({.flag = "size",
                 .key = "page.size",
                 .label = "Size",
                 .help = "A picture's pixels, and a camera's proportions, as 1920x1080",
                 .byDefault = ""},
                checked(member<&Document::page, &PageSetup::pixels>(), checkPixels), notation);
    // While none is set, its row shows the size that a still would have.
    std::get<Setting<Document>::Text>(setting.value).get = [](const Document& document) {
        return fmt::format("{}x{}", stillSizeOf(document).x(), stillSizeOf(document).y());
    };
    return setting;
}

/// The active pane then shows the frame that is exported.
void frameActivePane(Document& document) {
    const Vec2& size = document.page.pixels.value();
    if (ViewSpec& spec = document.activePane().view; isPointPerspective(spec.kind))
        spec.frameAspect = size.x() / size.y();
}

void checkFNumber(const std::optional<double>& fNumber) {
    Bounds::positive().check("f-number", fNumber.value_or(1));
}

Notation<std::optional<double>> fNumberNotation() {
    const auto parse = [](std::string_view text) -> std::optional<double> {
        if (text == "none")
            return std::nullopt;
        return parseNumbers("f-number", text.substr(lowerCase(text).starts_with("f/") ? 2 : 0), 1).front();
    };
    const auto format = [](const std::optional<double>& fNumber) {
        return fNumber ? fmt::format("f/{:.3g}", *fNumber) : "none";
    };
    Notation<std::optional<double>> notation{"N", parse, format, {{"none", "All sharp"}}};
    for (const double stop : {1.0, 1.4, 2.0, 2.8, 4.0, 5.6, 8.0, 11.0, 16.0})
        notation.offers.push_back({format(stop), format(stop)});
    return notation;
}

} // namespace

const Topic<Document>& picture() {
    static const Topic<Document> topic{
        pictureSize().followedBy(frameActivePane),
    };
    return topic;
}

const Topic<Document>& still() {
    static const Topic<Document> topic{
        choice({.flag = "quality",
                .key = "still.quality",
                .label = "Quality",
                .help = "The better, the smoother and the slower"},
               member<&Document::still, &StillSettings::quality>(), qualityWords),
        written({.flag = "f-number",
                 .key = "still.f-number",
                 .label = "Depth of field",
                 .help = "The lens's focal length over its aperture"},
                checked(member<&Document::still, &StillSettings::fNumber>(), checkFNumber),
                fNumberNotation()),
        number({.flag = "focus",
                .key = "still.focus",
                .help = "From the eye to the sharp plane",
                .byDefault = "the view plane"},
               member<&Document::still, &StillSettings::focus>(),
               {quantity::modelLength, Bounds::positive()}),
        number({.key = "still.focal-length"}, member<&Document::still, &StillSettings::focalLength>(),
               {quantity::millimetres, Bounds::positive()}),
        toggle({.flag = "clay",
                .key = "still.clay",
                .label = "White clay",
                .help = "White, in place of the file's colours"},
               member<&Document::still, &StillSettings::clay>()),
        toggle({.flag = "lines",
                .key = "still.lines",
                .label = "Linework over it",
                .help = "Lay the exact linework over it"},
               member<&Document::still, &StillSettings::lines>()),
        toggle({.flag = "transparent",
                .key = "still.transparent",
                .label = "Transparent background",
                .help = "No background"},
               member<&Document::still, &StillSettings::transparent>()),
    };
    return topic;
}

} // namespace epura::settings
