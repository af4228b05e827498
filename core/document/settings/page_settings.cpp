#include "core/document/settings/setting_makers.hpp"

namespace epura::settings {
namespace {

constexpr std::string_view cropped = "cropped";

Notation<std::optional<Paper>> paperOrCropped() {
    Notation<std::optional<Paper>> notation{
        paperNotation().placeholder,
        [](std::string_view text) {
            return text == cropped ? std::nullopt : std::optional(parsePaper(text));
        },
        [](const std::optional<Paper>& chosen) { return chosen ? chosen->name : std::string(cropped); },
        paperNotation().offers, Typing::Never};
    notation.offers.insert(notation.offers.begin(), {std::string(cropped), "Cropped to the model"});
    return notation;
}

} // namespace

Notation<std::optional<double>> scaleNotation() {
    Notation<std::optional<double>> notation{
        "1:N",
        [](std::string_view text) { return text == "auto" ? std::nullopt : std::optional(parseScale(text)); },
        [](const std::optional<double>& scale) { return scale ? formatScale(*scale) : "auto"; },
        {{"auto", "Largest that fits"}}};
    for (const char* scale : {"10:1", "5:1", "2:1", "1:1", "1:2", "1:5", "1:10", "1:20", "1:50", "1:100",
                              "1:200", "1:500", R"(1/4" = 1'-0")", R"(1/8" = 1'-0")"})
        notation.offers.push_back({scale, scale});
    notation.doubtAbout = doubtAboutScale;
    return notation;
}

void checkScale(const std::optional<double>& scale) {
    Bounds::positive().check("scale", scale.value_or(1));
}

Notation<Paper> paperNotation() {
    Notation<Paper> notation{"NAME", parsePaper, &Paper::name, {}, Typing::Never};
    for (const char* way : {"", "-portrait"})
        for (const std::string_view name : paperNames())
            notation.offers.push_back({std::string(name) + way, std::string(name) + way});
    return notation;
}

const Topic<Document>& preset() {
    static const Topic<Document> topic{
        choice({.flag = "preset",
                .key = "page.preset",
                .label = "Drawn as",
                .help = "A building has heavy cuts and outlines, and levels; cut is for lasers and routers"},
               member<&Document::page, &PageSetup::preset>(), presetWords)
            .followedBy(
                [](Document& document) { document.page.fitArcs |= document.page.preset == Preset::Cut; }),
    };
    return topic;
}

const Topic<Document>& paper() {
    static const Topic<Document> topic{
        written({.flag = "scale",
                 .key = "page.scale",
                 .label = "Scale",
                 .help = "Page length to real length",
                 .byDefault = "auto: the largest standard scale that fits"},
                checked(member<&Document::page, &PageSetup::scale>(), checkScale), scaleNotation()),
        worded({.flag = "paper",
                .key = "page.paper",
                .label = "Paper",
                .help = "A4 to A0, Letter, Legal, Tabloid, or an ANSI or ARCH size; also as A4-portrait"},
               member<&Document::page, &PageSetup::paper>(), paperOrCropped()),
    };
    return topic;
}

const Topic<Document>& drawing() {
    static const Topic<Document> topic{
        number({.flag = "dpi", .key = "page.dpi", .help = "The resolution of a PNG without --size"},
               member<&Document::page, &PageSetup::dpi>(), {quantity::count, Bounds::closed(10, 10000)}),
        choice({.flag = "faces",
                .key = "page.faces",
                .label = "Faces",
                .help = "Fill the faces in their colours"},
               member<&Document::page, &PageSetup::faces>(), faceFillWords),
        toggle({.flag = "fit-arcs",
                .key = "page.fit-arcs",
                .label = "Circles as true arcs",
                .help = "Draw the facets of circles as true arcs"},
               member<&Document::page, &PageSetup::fitArcs>()),
    };
    return topic;
}

} // namespace epura::settings
