#include "core/base/text.hpp"
#include "core/document/document_file.hpp"
#include "core/document/document_keys.hpp"
#include "core/document/flags/document_flags.hpp"
#include "core/document/flags/document_request.hpp"
#include "core/document/flags/photo_flags.hpp"
#include "core/document/flags/sheet_flags.hpp"
#include "core/document/json_file.hpp"
#include "core/document/template_file.hpp"
#include "core/document/unknown_keys.hpp"
#include "tests/fuzz/targets.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>

namespace epura::fuzzing {
namespace {

Json savedKeysOf(Document document) {
    Json json{{"version", documentVersion}, {"model", "house.obj"}, {"photograph", "site.jpg"}};
    JsonArchive archive(json, JsonArchive::Writing);
    serialize(archive, document);
    return json;
}

/// Saving a whole document takes many times as long as reading a small one, so one input in eight is saved.
bool isToBeSaved(const std::string& bytes) {
    constexpr std::size_t oneIn = 8;
    return std::hash<std::string>()(bytes) % oneIn == 0;
}

/// Whatever has been opened can be saved, and opens again.
void promiseThatItOpens(const Json& saved) {
    try {
        readDocument(nowhere("saved.epura"), textOfJsonFile(saved));
    } catch (const FileError& error) {
        std::fprintf(stderr, "%s\n", error.what());
        promise(false);
    }
}

Flags flagsOfEveryCommand() {
    Flags all{hiddenLinesFlag()};
    for (const Flags& flags : {viewFlags(), formFlags(), planeFlags(), sheetViewFlags(), templateFlags(),
                               clueFlags(), flagsOf(settings::section())})
        append(all, flags);
    for (const auto topic : settings::ofDocument)
        append(all, flagsOf(topic()));
    for (const auto topic : settings::ofSheet)
        append(all, flagsOf(topic()));
    return all;
}

/// A line is a flag's name, a blank and its value. A name that no flag has stands for some flag.
void takeLine(std::string_view line, Options& options) {
    static const Flags flags = flagsOfEveryCommand();
    const std::string name(line.substr(0, line.find(' ')));
    const std::string value(line.substr(std::min(line.size(), name.size() + 1)));
    const auto named =
        std::find_if(flags.begin(), flags.end(), [&](const Flag& flag) { return flag.name == name; });
    const Flag& flag = named != flags.end() ? *named : flags[std::hash<std::string>()(name) % flags.size()];
    if (flag.form == Flag::Switch)
        options.take(flag, value.empty() ? "on" : "off");
    else if (flag.name == "template" || flag.name == "optics") // These name files, and must find none.
        options.take(flag, value.find('/') == std::string::npos ? value : "");
    else
        options.take(flag, value);
}

} // namespace

void fuzzDocument(const std::string& bytes) {
    const SavedDocument saved = readDocument(nowhere("house.epura"), bytes);
    if (!isToBeSaved(bytes))
        return;
    const Json known = savedKeysOf(saved.document);
    Json again = known;
    carryUnknownKeys(parseJsonFile(saved.model, bytes, "document"), known, again);
    promiseThatItOpens(again);
}

void fuzzTemplate(const std::string& bytes) {
    const Descriptor file(::memfd_create("template", 0));
    promise(::write(file.number(), bytes.data(), bytes.size()) == std::ssize(bytes));
    Document document;
    document.sheets.emplace_back().adoptDefaultsOf(
        readTemplate("/proc/self/fd/" + std::to_string(file.number())));
    if (isToBeSaved(bytes))
        promiseThatItOpens(savedKeysOf(document));
}

/// The first line is the command.
void fuzzFlags(const std::string& bytes) {
    static const auto source = std::make_shared<const Mesh>(sampleMesh());
    const std::vector<std::string_view> lines =
        split(std::string_view(bytes.c_str()), '\n'); // No flag has a NUL.
    Options options;
    options.command = Command::Draw;
    for (const auto& [word, command] :
         {std::pair("sheet", Command::Sheet), {"render", Command::Render}, {"match", Command::Match}})
        options.command = lines.front() == word ? command : options.command;
    for (const std::string_view line : std::span(lines).subspan(1))
        if (!line.empty())
            takeLine(line, options);
    doubtAboutScale(options.text("scale").value_or(""));

    Document document;
    DocumentRequest request(options, document, Origin::Fresh);
    request.adoptConventions(*source);
    const std::shared_ptr<const Mesh> mesh = request.applyToParts(source);
    if (options.command == Command::Sheet) {
        applySheetFlags(request.options(), *mesh, "house.obj", document);
    } else if (options.command == Command::Match) {
        PhotoMatch match{"site.jpg", {Vec2(600, 400)}};
        applyClueFlags(request.options(), upAxisOfLines(request.options(), match.clues.size), match);
    } else {
        const BoundingHull hull = hullOf(*mesh);
        request.applyToPane(*mesh, hull);
        const ViewContext context = document.contextFor(hull, cameraAspectOf(document));
        promise(clipFromModel(makeView(document.viewOf(document.active, hull), context)).allFinite());
    }
    if (isToBeSaved(bytes))
        readDocument(nowhere("saved.epura"), textOfJsonFile(savedKeysOf(document))); // As writeDocument does.
}

} // namespace epura::fuzzing
