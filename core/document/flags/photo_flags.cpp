#include "core/document/flags/photo_flags.hpp"

#include "core/base/text.hpp"
#include "core/photo/vanishing_points.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// A clue may lie outside the picture, as a corner that a crop has cut off does, but not further than this.
constexpr Bounds pixelPlaces = Bounds::closed(-1e6, 1e6);

/// The two sides of the colon in a value such as "x:1,2,3,4".
std::array<std::string_view, 2> halvesOf(const char* flag, std::string_view text, const char* form) {
    const std::vector<std::string_view> pieces = split(text, ':');
    if (pieces.size() != 2)
        throw ParameterError(flag, fmt::format("\"{}\" must be written as {}", printable(text), form));
    return {pieces[0], pieces[1]};
}

std::vector<Vec2> parsePixels(const char* flag, std::string_view text, std::size_t count) {
    const std::vector<double> numbers = parseNumbers(flag, text, 2 * count);
    for (const double number : numbers)
        pixelPlaces.check(flag, number);
    std::vector<Vec2> pixels;
    for (std::size_t i = 0; i < count; ++i)
        pixels.emplace_back(&numbers[2 * i]);
    return pixels;
}

/// Along the model's axes.
std::vector<GuideLine> typedLines(const Options& options) {
    std::vector<GuideLine> lines;
    for (const std::string& text : options.list("line")) {
        const auto [axis, numbers] = halvesOf("line", text, "x:U,V,U,V");
        const std::vector<Vec2> ends = parsePixels("line", numbers, 2);
        lines.push_back({static_cast<int>(placeOfWord("line", axis, {"x", "y", "z"})), ends[0], ends[1]});
    }
    return lines;
}

std::vector<PointPair> typedPairs(const Options& options) {
    std::vector<PointPair> pairs;
    for (const std::string& text : options.list("pair")) {
        const auto [pixel, point] = halvesOf("pair", text, "U,V:X,Y,Z");
        pairs.push_back({parsePixels("pair", pixel, 1).front(), Vec3(parseNumbers("pair", point, 3).data())});
    }
    if (const auto origin = options.text("origin"))
        pairs.push_back({parsePixels("origin", *origin, 1).front(), Vec3::Zero()});
    return pairs;
}

KnownLength typedLength(const char* flag, const std::string& text, bool isUpright) {
    const auto [pixels, number] = halvesOf(flag, text, "U,V,U,V:LENGTH");
    const std::vector<Vec2> ends = parsePixels(flag, pixels, 2);
    const double length = parseNumbers(flag, number, 1).front();
    Bounds::positive().check(flag, length);
    return {{ends[0], ends[1], isUpright}, length};
}

Region typedMask(const Options& options) {
    Region mask;
    for (const std::string& text : options.list("mask")) {
        if (text == "off")
            continue;
        const std::size_t count = split(text, ',').size();
        require(count >= 6 && count % 2 == 0, "mask", "an outline needs three corners at least, each as U,V");
        mask.push_back(parsePixels("mask", text, count / 2));
    }
    return mask;
}

} // namespace

Flags clueFlags() {
    return {
        {"line", "x:U,V,U,V", "A line along the model's x, y or z, in pixels from the top left corner",
         Flag::Repeated},
        Flag{"pair", "U,V:X,Y,Z", "A pixel, and the model's point that it shows", Flag::Repeated}
            .inModelUnits(),
        {"origin", "U,V", "The pixel that shows the model's origin"},
        Flag{"length", "U,V,U,V:L", "Two points on the ground, and their true distance"}.inModelUnits(),
        Flag{"height", "U,V,U,V:L", "A point on the ground, one above it, and its true height"}
            .inModelUnits(),
        {"lens", "MM", "The focal length, as on a frame of 36 x 24 mm (from the lines, else from EXIF)"},
        {"focal-pixels", "N", "The same in pixels"},
        {"principal-point", "U,V", "Where the line of sight meets the picture (found, or else the middle)"},
        {"mask",
         "U,V,U,V,U,V...",
         "The outline of something that stands before the model",
         Flag::Repeated,
         {},
         true}};
}

Flag photoFlag() {
    return {.name = "photo",
            .placeholder = "FILE",
            .help = "Where a document's photograph is now; --no-photo leaves it out",
            .canBeOff = true};
}

bool statesClues(const Options& options) {
    const Flags flags = clueFlags();
    return options.has("turn") || std::any_of(flags.begin(), flags.end(), [&](const Flag& flag) {
               return flag.name != "mask" && options.has(flag.name);
           });
}

void applyClueFlags(const Options& options, UpAxis up, PhotoMatch& match) {
    Clues& clues = match.clues;
    require(!options.has("length") || !options.has("height"), "height",
            "it cannot go with --length, since one known length gives the scale");
    require(!options.has("lens") || !options.has("focal-pixels"), "lens",
            "it cannot go with --focal-pixels, which says the same");
    if (options.has("line")) {
        clues.lines = typedLines(options);
        for (GuideLine& line : clues.lines)
            line.axis = swappedAxis(line.axis, up);
        if (!clues.isSpareFromExif) // It was a guess that went with the old lines.
            clues.spareFocal.reset();
    }
    if (options.has("pair") || options.has("origin"))
        clues.pairs = typedPairs(options);
    if (options.has("pair") && clues.pairs.size() > 1)
        clues.knownLength.reset();
    if (const auto text = options.text("length"))
        clues.knownLength = typedLength("length", *text, false);
    if (const auto text = options.text("height"))
        clues.knownLength = typedLength("height", *text, true);
    if (const auto lens = options.number("lens", statedLenses))
        clues.focal = focalPixelsOf(*lens, clues.size);
    if (const auto focal = options.number("focal-pixels", Bounds::closed(1, pixelPlaces.to())))
        clues.focal = focal;
    if (const auto text = options.text("principal-point"))
        clues.principalPoint = parsePixels("principal-point", *text, 1).front();
    if (options.has("mask"))
        match.inFront = typedMask(options);
}

UpAxis upAxisOfLines(const Options& options, const Vec2& pictureSize) {
    for (const UpAxis up : {UpAxis::Y, UpAxis::Z}) {
        std::vector<GuideLine> lines = typedLines(options);
        std::erase_if(lines, [&](const GuideLine& line) { return line.axis != axisIndex(up); });
        if (const std::optional<Vec3> point = meetingOf(lines, pictureSize)) {
            const Vec3 seen = directionOfVanishing(*point, pictureSize.maxCoeff() / 2, pictureSize / 2);
            const bool isUpright = std::abs(seen.y()) > std::hypot(seen.x(), seen.z());
            return isUpright == (up == UpAxis::Y) ? UpAxis::Y : UpAxis::Z;
        }
    }
    return UpAxis::Y;
}

} // namespace epura
