#include "core/api/request_options.hpp"

#include "core/base/text.hpp"
#include "core/document/flags/document_flags.hpp"
#include "core/document/flags/document_request.hpp"
#include "core/document/flags/sheet_flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

/// Those that choose among a document's sheets, save something, or need Qt are left out.
Flags offeredOf(std::initializer_list<Flags> lists) {
    Flags all;
    for (const Flags& list : lists)
        append(all, list);
    for (const char* name : {"sheet", "set", "save-view", "save-template", "logo", "dpi"})
        std::erase_if(all, [&](const Flag& flag) { return flag.name == name; });
    return all;
}

const Flags& flagsOfModel() {
    static const Flags flags = offeredOf({flagsOf(settings::model()), flagsOf(settings::turn()),
                                          flagsOf(settings::parts()), flagsOf(settings::building())});
    return flags;
}

Flags flagsOfAnyDrawing() {
    return offeredOf({flagsOfModel(),
                      {hiddenLinesFlag()},
                      flagsOf(settings::lines()),
                      planeFlags(),
                      flagsOf(settings::section()),
                      flagsOf(settings::preset()),
                      flagsOf(settings::buildingStyle()),
                      flagsOf(settings::sun()),
                      flagsOf(settings::paper()),
                      flagsOf(settings::picture()),
                      flagsOf(settings::drawing())});
}

const Flags& flagsOfView() {
    static const Flags flags =
        offeredOf({viewFlags(), formFlags(), flagsOf(settings::buildingPage()), flagsOfAnyDrawing()});
    return flags;
}

const Flags& flagsOfSheet() {
    static const Flags flags =
        offeredOf({sheetViewFlags(), flagsOf(settings::sheetPaper()), flagsOf(settings::assembly()),
                   flagsOf(settings::dimensions()), flagsOf(settings::titleBlock()), templateFlags(),
                   flagsOfAnyDrawing()});
    return flags;
}

/// `what` the flags are for is for the message.
void takeSettings(const Settings& given, const Flags& offered, const char* what, Options& options) {
    for (const auto& setting : given) {
        const std::string& name = setting.first;
        const std::string& value = setting.second;
        const auto flag =
            std::find_if(offered.begin(), offered.end(), [&](const Flag& each) { return each.name == name; });
        if (flag == offered.end())
            throw ParameterError(printable(name),
                                 fmt::format("the library has no such setting for {}{}", what,
                                             name.starts_with('-') ? "; leave out the dashes" : ""));
        if (flag->form == Flag::Switch && value != "on" && value != "off")
            throw ParameterError(name, fmt::format(R"(it takes "on" or "off", not "{}")", printable(value)));
        options.take(*flag, value);
    }
}

/// Numbers are written with all their digits, and so lose nothing. What is empty leaves the flag's default.
void takeMembers(const DrawRequest& request, Options& options) {
    const DrawRequest defaults;
    const bool impliesView = request.eye || request.target || request.fov || request.lens;
    if (request.settings.empty() || request.view != defaults.view || impliesView)
        options.set("view", request.view);
    for (const auto& [flag, number] : {std::pair("azimuth", request.azimuth),
                                       {"elevation", request.elevation},
                                       {"angle", request.angle},
                                       {"depth-ratio", request.depthRatio},
                                       {"fov", request.fov},
                                       {"lens", request.lens},
                                       {"crease", request.crease}})
        if (number)
            options.set(flag, fmt::format("{}", *number));
    for (const auto& [flag, point] : {std::pair("eye", request.eye), {"target", request.target}})
        if (point)
            options.set(flag, fmt::format("{}", fmt::join(*point, ",")));
    for (const auto& [flag, text] : {std::pair("scale", request.scale), {"paper", request.paper}})
        if (!text.empty())
            options.set(flag, text);
    options.set("hidden", request.hidden ? "on" : "off");
    if (request.fitArcs)
        options.set("fit-arcs", "on");
    const auto isSection = [](const auto& setting) { return setting.first == "section"; };
    if (!request.section.empty() && std::none_of(request.settings.begin(), request.settings.end(), isSection))
        options.take(planeFlags().front(), request.section);
}

/// A member that does not apply to the view is ignored, so that one request can be drawn in view after view.
/// A setting is refused, as its flag is.
void refuseMisfitSettings(const DrawRequest& request, const Options& whole, Options alone) {
    if (const auto view = whole.text("view"))
        alone.set("view", *view);
    takeSettings(request.settings, flagsOfView(), "a view", alone);
    Document scratch;
    const DocumentRequest checked(alone, scratch, Origin::Fresh);
}

} // namespace

Options optionsOf(const ReadRequest& request) {
    Options options;
    options.command = Command::Info;
    takeSettings(request.settings, flagsOfModel(), "reading a model", options);
    return options;
}

Options optionsOf(const DrawRequest& request, Options ofModel) {
    ofModel.command = Command::Draw;
    Options options = ofModel;
    options.misfits = Misfits::Ignore;
    takeMembers(request, options);
    takeSettings(request.settings, flagsOfView(), "a view", options);
    if (!request.settings.empty())
        refuseMisfitSettings(request, options, std::move(ofModel));
    return options;
}

Options optionsOf(const SheetRequest& request, Options ofModel) {
    ofModel.command = Command::Sheet;
    takeSettings(request.settings, flagsOfSheet(), "a sheet", ofModel);
    return ofModel;
}

} // namespace epura
