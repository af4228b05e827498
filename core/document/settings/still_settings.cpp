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

void checkTile(const std::array<double, 4>& tile) {
    Bounds::positive().check("tile", std::min(tile[2], tile[3]));
}

bool isSeenByEye(const Document& document) {
    return document.still.development.vision == Vision::Eye;
}

template <auto Member>
auto inDevelopment() {
    return member<&Document::still, &StillSettings::development, Member>();
}

/// A number that is automatic unless it is given, with some usual values on offer.
Setting<Document> numberOrAuto(const SettingInfo& info, const Access<Document, std::optional<double>>& access,
                               const char* placeholder, const Bounds& allowed, std::vector<Offer> offers) {
    const std::string flag(info.flag);
    const auto parse = [flag](std::string_view text) {
        return text == "auto" ? std::nullopt : std::optional(parseNumbers(flag, text, 1).front());
    };
    const auto format = [](const std::optional<double>& value) {
        return value ? fmt::format("{}", *value) : "auto";
    };
    const auto check = [flag, allowed](const std::optional<double>& value) {
        if (value)
            allowed.check(flag, *value);
    };
    offers.insert(offers.begin(), {"auto", "Automatic"});
    return written(info, checked(access, check), {placeholder, parse, format, std::move(offers)});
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
        choice(
            {.flag = "sky",
             .key = "still.sky",
             .label = "Sky",
             .help = "Only a clear one has a sun unless one is given; by itself a part stands in a studio"},
            member<&Document::still, &StillSettings::sky>(), skyWords),
        number({.flag = "bounces",
                .key = "still.bounces",
                .label = "Bounces",
                .help = "How often light may go from face to face; 0 is quickest"},
               member<&Document::still, &StillSettings::bounces>(),
               {quantity::count, Bounds::whole(0, 1000), Bounds::whole(0, 64)}),
        number({.flag = "lamps",
                .key = "still.lamps",
                .label = "Lamps",
                .help = "Multiplies the light that materials emit"},
               member<&Document::still, &StillSettings::lamps>(),
               {quantity::ratio, Bounds::closed(0, 1e6), Bounds::closed(0, 10)}),
        toggle({.flag = "denoise",
                .key = "still.denoise",
                .label = "Smooth away the noise",
                .help = "Smooth the noise, and keep edges and textures"},
               member<&Document::still, &StillSettings::denoise>()),
        unlisted("still.tile", checked(member<&Document::still, &StillSettings::tile>(), checkTile)),
        toggle({.flag = "clay",
                .key = "still.clay",
                .label = "White clay",
                .help = "White, in place of the file's colours"},
               member<&Document::still, &StillSettings::clay>()),
        toggle({.flag = "lines",
                .key = "still.lines",
                .label = "Draw the edges over it",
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

const Topic<Document>& development() {
    static const Topic<Document> topic{
        choice({.flag = "vision",
                .key = "still.vision",
                .label = "As seen by",
                .help = "As a camera or a person would see it"},
               inDevelopment<&Development::vision>(), visionWords),
        number({.flag = "exposure",
                .key = "still.exposure",
                .label = "Exposure",
                .help = "Brighter by so many stops, each of which doubles the light"},
               inDevelopment<&Development::exposure>(),
               {quantity::stops, Bounds::closed(-30, 30), Bounds::closed(-4, 4)}),
        number({.flag = "ev100",
                .key = "still.ev100",
                .help = "A fixed exposure value, so that several pictures compare",
                .byDefault = "metered"},
               inDevelopment<&Development::ev100>(), {quantity::count, Bounds::closed(-30, 40)}),
        numberOrAuto(
            {.flag = "white-balance",
             .key = "still.white-balance",
             .label = "White balance",
             .help = "The colour temperature of the light that is shown as white; 6504 changes nothing"},
            inDevelopment<&Development::whiteBalance>(), "KELVIN", Bounds::closed(1700, 25'000),
            {{"2800", "Lamplight, 2800 K"},
             {"5500", "Sunlight, 5500 K"},
             {"6504", "Neutral, 6504 K"},
             {"9000", "Shade, 9000 K"}}),
        numberOrAuto({.flag = "adaptation",
                      .key = "still.adaptation",
                      .label = "Adapted to",
                      .help = "The luminance that the eye is used to"},
                     inDevelopment<&Development::adaptation>(), "CD_PER_M2", Bounds::closed(1e-6, 1e9),
                     {{"5000", "Daylight, 5000 cd/m²"},
                      {"100", "A room, 100 cd/m²"},
                      {"1", "Dusk, 1 cd/m²"},
                      {"0.01", "Moonlight, 0.01 cd/m²"}})
            .shownIf(isSeenByEye),
    };
    return topic;
}

} // namespace epura::settings
