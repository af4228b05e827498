#include "app/flags/command_table.hpp"

#include "core/base/table.hpp"
#include "core/document/flags/document_flags.hpp"
#include "core/document/flags/document_request.hpp"
#include "core/document/flags/photo_flags.hpp"
#include "core/document/flags/sheet_flags.hpp"
#include "core/projection/forms/view_code.hpp"
#include "ui/output/drawing_files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <set>

namespace epura {
namespace {

constexpr const char* generalExamples = R"(Examples:
  epura                                       open the window on a sample
  epura house.obj --up z --units m            open a model in every projection
  epura draw part.obj -o front.svg --view front --hidden
  epura sheet part.obj -o part.pdf
  epura render house.obj -o house.png --view two-point --sun 220,35
  epura match site.jpg --model house.obj --save site.epura
  epura info part.obj --json
  epura explain --view cabinet

"epura COMMAND --help" lists a command's flags.
Exit status: 0 done, 1 bad input or failed output, 2 bad usage or an impossible view.)";

constexpr const char* drawExamples = R"(Examples:
  epura draw part.obj -o iso.svg
  epura draw part.obj -o front.svg --view front --hidden --scale 2:1
  epura draw plate.stl -o plate.dxf --preset cut
  epura draw part.obj -o oblique.svg --view cabinet --angle 30
  epura draw house.obj -o plan.svg --up z --units m --view military --scale 1:100
  epura draw house.obj -o street.svg --view two-point --eye 14,1.6,18 --target 0,3,0 --lens 28)";

constexpr const char* sheetExamples = R"(Examples:
  epura sheet part.obj -o part.pdf
  epura sheet part.obj -o part.dxf --method third --paper ANSI-B --dimension-units in
  epura sheet part.obj -o part.svg --section x=0 --title "Bearing block" --material S235
  epura sheet assembly.step -o set.pdf --set --explode 1
  epura sheet house.obj -o house.pdf --up z --units m --preset building --paper A1
  epura sheet house.ifc -o set.pdf --set)";

constexpr const char* renderExamples = R"(Examples:
  epura render house.obj -o street.png --view two-point --eye 14,1.6,18 --target 0,3,0 --sun 220,35
  epura render house.obj -o cutaway.png --view military --floor 0 --clay --lines
  epura render house.obj -o lens.jpg --optics double-gauss --f-number 2.8 --flare
  epura render house.obj -o dusk.png --view two-point --sun 290,-5 --vision eye
  epura render house.obj -o noon.png --latitude 48.2 --longitude 16.4 --date 2026-06-21 --time 12:00 --utc-offset 2)";

constexpr const char* matchExamples = R"(Examples:
  epura match site.jpg
  epura match site.jpg --line x:90,510,620,420 --line x:110,700,640,760 --line z:700,410,1120,500 --line z:690,770,1130,690
  epura match site.jpg --model house.obj --origin 655,762 --height 655,762,655,415:6.2m --save site.epura
  epura match site.fspy --model house.obj --save site.epura
  epura render site.epura -o montage.png)";

constexpr const char* infoExamples = R"(Examples:
  epura info house.obj
  epura info house.obj --json | jq .bounds)";

constexpr const char* explainExamples = R"(Examples:
  epura explain --view dimetric
  epura explain --ratios 0.9,1,0.6 --json
  epura explain --vrp -2,0,-2 --vpn 1,0,1 --prp 2,0,2 --window -2,2,-4,2 --clip 0,-10 --point 1,2,1
  epura explain --camera gl-perspective --eye 3,2,5 --fov 60 --near-far 1,20
  epura explain --optics double-gauss --f-number 4
  epura explain house.obj --view two-point --as threejs)";

FlagGroup group(const char* heading, std::initializer_list<Flags> lists) {
    FlagGroup joined{heading, {}};
    for (const Flags& list : lists)
        joined.flags.insert(joined.flags.end(), list.begin(), list.end());
    return joined;
}

/// Where groups share a flag, as a view and a camera form share --eye, the first keeps it.
void removeRepeats(CommandInfo& command) {
    std::set<std::string> seen;
    for (FlagGroup& each : command.groups)
        std::erase_if(each.flags, [&](const Flag& flag) { return !seen.insert(flag.name).second; });
}

Flag dialectFlag() {
    Flag flag{"as", "DIALECT", {}};
    for (const auto& dialect : dialectWords)
        flag.words.emplace_back(dialect.word);
    flag.help = fmt::format("Print only code for the view: {}", fmt::join(flag.words, ", "));
    return flag;
}

} // namespace

std::vector<CommandInfo> commandTable() {
    const Flag json = Flag::toggle("json", "Answer in JSON");
    const Flags other{{"save", "FILE.epura", "Save a document that repeats this command"},
                      {"threads", "N", "Use at most this many threads (all)"}};
    const Flag strict = Flag::toggle("strict", "Fail if any of the file's geometry has to be left out");
    const Flag report{"report", "FILE.json", "Write each view's matrix, scale and cut area, and the timings"};
    const auto output = [](const std::string& help) {
        return FlagGroup{"Options", {{"output", "OUT", help}}};
    };
    const std::string formats = extensionsOf(allExportFormats());

    const Flags reading = group("", {flagsOf(settings::model()), flagsOf(settings::turn()),
                                     flagsOf(settings::parts()), flagsOf(settings::building())})
                              .flags;
    const FlagGroup model = group("Model", {reading, {{"model", "FILE", "Where a document's model is now"}}});
    const FlagGroup photo{"Photograph", {photoFlag()}};
    const FlagGroup view{"View", viewFlags()};
    const FlagGroup forms{"Camera forms", formFlags()};
    const FlagGroup lines = group("Lines", {{hiddenLinesFlag()}, flagsOf(settings::lines())});
    const FlagGroup building{"Buildings", flagsOf(settings::buildingStyle())};
    const FlagGroup buildingPage = group("Buildings", {building.flags, flagsOf(settings::buildingPage())});
    const FlagGroup section =
        group("Section", {planeFlags(), flagsOf(settings::section()), flagsOf(settings::preset())});
    const FlagGroup sun{"Sun", flagsOf(settings::sun())};
    const FlagGroup page = group("Page", {flagsOf(settings::paper()), flagsOf(settings::picture())});
    const FlagGroup drawing = group("Page", {page.flags, flagsOf(settings::drawing())});
    const FlagGroup sheet = group("Sheet", {sheetViewFlags(), flagsOf(settings::sheetPaper()),
                                            flagsOf(settings::assembly()), flagsOf(settings::dimensions())});
    const FlagGroup titleBlock = group("Title block", {flagsOf(settings::titleBlock()), templateFlags()});
    const FlagGroup still{"Still", flagsOf(settings::still())};
    const FlagGroup optics{"Optics", flagsOf(settings::optics())};
    const FlagGroup lens = group("Optics", {optics.flags, flagsOf(settings::flare())});
    const FlagGroup development{"Exposure", flagsOf(settings::development())};
    const FlagGroup results = group("Other", {other, {report, strict}});
    const FlagGroup explain{
        "Options",
        {json,
         Flag{"point", "X,Y,Z", "Trace this point through every stage"}.inModelUnits(),
         {"viewport", "X,Y,W,H", "The arguments of glViewport (--size, else 1000 pixels high)"},
         dialectFlag()}};
    const FlagGroup window =
        group("Options", {flagsOf(settings::workspace()),
                          {Flag::toggle("explore", "Open the explorer, which shows how the view is built")}});

    std::vector<CommandInfo> commands{
        {Command::Draw,
         "draw",
         "Draw one view as lines",
         drawExamples,
         {output("The drawing to write: " + formats), model, view, forms, lines, section, buildingPage, sun,
          photo, drawing, results}},
        {Command::Sheet,
         "sheet",
         "Make a dimensioned drawing sheet",
         sheetExamples,
         {output("The sheet to write: " + formats + "; or its parts list: .csv"), model, sheet, lines,
          section, building, sun, drawing, titleBlock, results}},
        {Command::Render,
         "render",
         "Render a still, with real light",
         renderExamples,
         {output("The picture to write: .png, .jpg, or .exr for linear light in cd/m²"), model, view, still,
          lens, development, forms, lines, section, sun, photo, page, results}},
        {Command::Match,
         "match",
         "Find the camera that took a photograph",
         matchExamples,
         {{"Options", {json, {"photo", "FILE", "Where a document's photograph is now"}}},
          {"Clues", clueFlags()},
          group("Model", {{{"model", "FILE", "The model that is to stand in the photograph"}}, reading}),
          {"Other", other}}},
        {Command::Info,
         "info",
         "Say what a file holds",
         infoExamples,
         {group("Options", {{json}, flagsOf(settings::preset())}), model, group("Other", {other, {strict}})}},
        {Command::Explain,
         "explain",
         "Show how a view is built, stage by stage",
         explainExamples,
         {explain, model, view, optics, forms, page, {"Other", other}}},
        {Command::Window,
         "",
         "Open the window",
         generalExamples,
         {window, model, view, forms, lines, section, sun, {"Other", other}}},
    };
    std::for_each(commands.begin(), commands.end(), removeRepeats);
    return commands;
}

} // namespace epura
