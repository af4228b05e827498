#include "app/commands/commands.hpp"
#include "app/commands/invocation.hpp"
#include "app/commands/match_answer.hpp"
#include "core/document/flags/photo_flags.hpp"
#include "core/photo/guess/guess.hpp"
#include "core/still/light/site.hpp"
#include "ui/output/headless.hpp"
#include "ui/session/photograph.hpp"

namespace epura {
namespace {

/// The document's own work goes on, unless the command names another picture.
PhotographPtr openMatch(const Options& options, Document& document) {
    if (isDocumentPath(options.file)) {
        if (!document.photo)
            throw FileError(printable(options.file) +
                            ": the document has no photograph; name one in its place, "
                            "and the document after --save");
        return photographOf(*document.photo);
    }
    PhotographPtr photograph = readPhotograph(options.file);
    document.photo = newMatch(options.file, photograph->size(), photograph->exif);
    document.photo->clues.turn = document.turn;
    return photograph;
}

MatchedModel matchedModelOf(Invocation& invocation, const Photograph& photograph, Progress& progress) {
    Document& document = invocation.document;
    if (invocation.mesh) {
        const ModelGeometry geometry = geometryOf(invocation.mesh, progress);
        return {geometry.prepared->hull, document.up,
                siteOf(geometry, document.up, document.unitMillimetres(), progress).ground};
    }
    if (!invocation.options().has("up"))
        document.up = photograph.project ? upAxisOf(*photograph.project, UpAxis::Z)
                                         : upAxisOfLines(invocation.options(), photograph.size());
    return {{}, document.up};
}

CameraSolution guessAndSolve(const Photograph& photograph, const MatchedModel& model, PhotoMatch& match,
                             Progress& progress) {
    const Guess guess = guessLines(photograph.grey(), match.clues, photograph.path, progress);
    guess.giveTo(match.clues);
    CameraSolution solution = solve(match, model);
    guess.comment(solution);
    return solution;
}

} // namespace

void runMatch(const Options& typed) {
    Invocation invocation(typed);
    Document& document = invocation.document;
    require(!invocation.modelPath.empty() || !typed.has("save"), "save",
            "a document needs a model; name it with --model");
    TerminalProgress progress;
    if (!invocation.modelPath.empty())
        invocation.read(progress);
    const Options& options = invocation.options();

    const Headless qt;
    const PhotographPtr photograph = openMatch(options, document);
    const MatchedModel model = matchedModelOf(invocation, *photograph, progress);
    PhotoMatch& match = document.photo.value();
    std::vector<std::string> remarks = photograph->warnings;
    if (photograph->project && !match.camera) {
        const bool knowsUnit =
            invocation.source && (invocation.source->unitsStated || options.has("model-scale"));
        append(remarks, adoptProject(match, *photograph->project, document.up,
                                     knowsUnit ? std::optional(document.unitMillimetres()) : std::nullopt));
    }
    if (invocation.unitOfReplaced && isDocumentPath(options.file))
        match = carriedOver(match, *invocation.unitOfReplaced / document.unitMillimetres(), model);
    if (PhotoMatch turned = match; options.has("turn")) {
        turned.clues.turn = document.turn;
        document.reviseMatch(turned);
    }
    applyClueFlags(options, document.up, match);

    CameraSolution solution;
    constexpr std::size_t pairsOfPlace = 2; // They place a camera, but leave the rest to lines.
    if (match.camera && match.up == document.up && !statesClues(options))
        solution = assessed(match, model);
    else if (match.clues.lines.empty() && match.clues.pairs.size() <= pairsOfPlace)
        solution = guessAndSolve(*photograph, model, match, progress);
    else
        solution = solve(match, model);
    solution.remarks.insert(solution.remarks.begin(), remarks.begin(), remarks.end());
    if (!solution.isPlaced && (options.has("save") || !match.clues.pairs.empty() || match.clues.knownLength))
        solution.remarks.emplace_back(
            "the camera's place is unknown; add two pairs, or an origin and a known length");
    warnOf(solution.remarks);

    document.showPhoto(model.hull);
    document.page.pixels.reset();
    invocation.save();
    answer(options.isOn("json") ? matchAsJson(match, solution)
                                : matchAsText(document, solution, groundOf(match.clues, model)));
}

} // namespace epura
