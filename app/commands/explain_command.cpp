#include "app/commands/commands.hpp"
#include "app/commands/invocation.hpp"
#include "app/commands/json.hpp"
#include "app/commands/lens_figures.hpp"
#include "app/commands/terminal.hpp"
#include "core/document/flags/view_request.hpp"
#include "core/document/outputs.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/view_volume.hpp"
#include "core/projection/classification.hpp"
#include "core/projection/forms/view_code.hpp"
#include "core/projection/pipeline.hpp"
#include "core/projection/stated_view.hpp"

#include <fmt/format.h>

namespace epura {
namespace {

struct Restatement {
    std::string_view form;
    std::string flags;  ///< Empty if the form cannot state the view,
    std::string reason; ///< and then why not.
};

/// All that is said of one view.
struct Explanation {
    View view;
    Classification classification = Classification::Orthographic;
    std::optional<Vec3> factors;
    Vec4 viewport;
    std::vector<TracedPoint> trace;
    std::vector<Restatement> forms;
    std::optional<std::string_view> unseen;
    std::optional<LensFigures> lens;
};

std::vector<Restatement> restatementsOf(const View& view, const BoundingHull& hull) {
    std::vector<Restatement> all;
    for (const FormInfo& info : cameraForms()) {
        const auto form = info.make();
        try {
            form->restate(view, hull);
            all.push_back({info.name, flagsOf(*form), {}});
        } catch (const ParameterError& error) {
            all.push_back({info.name, {}, error.reason()});
        }
    }
    return all;
}

Json asJson(const std::vector<Stage>& stages) {
    Json list = Json::array();
    for (const Stage& stage : stages)
        list.push_back({{"name", stage.name}, {"matrix", toJson(stage.matrix)}});
    return list;
}

Json asJson(const Explanation& facts) {
    Json json{{"classification", nameOf(facts.classification)},
              {"foreshortening", toJson(facts.factors)},
              {"vanishing_points", Json::array()},
              {"stages", asJson(normalizationStages(facts.view))},
              {"normalization", toJson(normalization(facts.view))},
              {"device_stages", asJson(deviceStages(facts.viewport))},
              {"model_to_clip", toJson(clipFromModel(facts.view))},
              {"forms", Json::object()},
              {"trace", nullptr},
              {"unseen", facts.unseen ? Json(*facts.unseen) : Json()}};
    json["lens"] = facts.lens ? lensAsJson(*facts.lens) : Json();
    for (const auto& point : vanishingPoints(normalization(facts.view)))
        json["vanishing_points"].push_back(toJson(point));
    for (const auto& [form, flags, reason] : facts.forms)
        json["forms"][std::string(form)] =
            flags.empty() ? Json{{"flags", nullptr}, {"reason", reason}}
                          : Json{{"flags", fmt::format("--camera {} {}", form, flags)}, {"reason", nullptr}};
    for (const auto& [stage, point, clipped] : facts.trace)
        json["trace"].push_back({{"stage", stage}, {"point", toJson(point)}, {"clipped", clipped}});
    return json;
}

std::string rowOf(const Vec4& numbers) {
    std::string text;
    const double scale = numbers.head<3>().cwiseAbs().maxCoeff();
    for (const double number : numbers)
        text += fmt::format(" {:11.5g}", std::abs(number) <= tolerance::lastDigits * scale ? 0 : number);
    return text + "\n";
}

std::string asText(const Mat4& matrix) {
    std::string text;
    for (int row = 0; row < 4; ++row)
        text += "  " + rowOf(matrix.row(row));
    return text;
}

std::string asText(const std::vector<Stage>& stages, int& number) {
    std::string text;
    for (const auto& [name, matrix] : stages) {
        const bool isMatrix = name != "clip" && name != "divide";
        text +=
            fmt::format("\n{}. {}: {}\n{}", ++number, name, purposeOf(name), isMatrix ? asText(matrix) : "");
    }
    return text;
}

std::string summaryOf(const Explanation& facts) {
    std::string text = fmt::format("Classification    {}\n", nameOf(facts.classification));
    if (facts.factors)
        return text + fmt::format("Foreshortening    x {:.4f}, y {:.4f}, z {:.4f}\n", facts.factors->x(),
                                  facts.factors->y(), facts.factors->z());
    const auto points = vanishingPoints(normalization(facts.view));
    for (std::size_t axis = 0; axis < 3; ++axis)
        text += fmt::format(
            "{:<18}{} {}\n", axis == 0 ? "Vanishing points" : "", "xyz"[axis],
            points[axis] ? fmt::format("at {:.4f}, {:.4f}", points[axis]->x() + 0.0, points[axis]->y() + 0.0)
                         : "at infinity");
    return text + fmt::format("{:<18}where the window spans -1 to 1\n", "");
}

std::string asText(const Explanation& facts) {
    int number = 0;
    std::string text = (facts.lens ? lensAsText(*facts.lens) + "\n" : "") + summaryOf(facts) +
                       asText(normalizationStages(facts.view), number);
    text += "\nTheir product, the normalization, ends in the box [-1, 1]² × [-1, 0]:\n" +
            asText(normalization(facts.view));
    text += asText(deviceStages(facts.viewport), number);
    if (!facts.trace.empty())
        text += fmt::format("\n{:<14}{:>12}{:>12}{:>12}{:>12}\n", "The point", "x", "y", "z", "w");
    for (const auto& [stage, point, clipped] : facts.trace)
        text += fmt::format(
            "  {:<12}{}{}", stage, rowOf(point),
            clipped && stage == "clip" ? "  It lies outside the volume, and would not be drawn.\n" : "");
    text += "\nThe same view in each form:\n";
    for (const auto& [form, flags, reason] : facts.forms)
        text += flags.empty() ? fmt::format("  not {}: {}\n", form, reason)
                              : fmt::format("  --camera {} {}\n", form, flags);
    return text;
}

Vec4 viewportOf(const Options& options, const PageSetup& page, const View& view) {
    if (const auto stated = options.numbers("viewport", 4)) {
        require((*stated)[2] > 0 && (*stated)[3] > 0, "viewport", "its width and height must be above 0");
        return Vec4(stated->data());
    }
    if (const std::optional<Vec2> size = options.has("size") ? page.pixels : std::nullopt)
        return {0, 0, (*size)[0], (*size)[1]};
    return {0, 0, std::max(1.0, std::round(1000 * view.window.size().x() / view.window.size().y())), 1000};
}

} // namespace

void runExplain(const Options& options) {
    Invocation invocation(options);
    require(!options.file.empty() || !options.has("save"), "save", "a document needs a model");
    const auto dialect = options.choice("as", dialectWords);
    require(!dialect || !options.isOn("json"), "as", "it cannot go with --json");
    invocation.options().numbers("point", 3); // A wrong one stops the command before any work.

    BoundingHull hull;
    Document& document = invocation.document;
    std::optional<Surface> surface;
    ViewSpec spec;
    if (options.file.empty()) {

        spec = ViewRequest(invocation.options(), document, Origin::Fresh)
                   .resolve(document.contextFor(hull, cameraAspectOf(document)));
    } else {
        TerminalProgress progress;
        invocation.read(progress);
        invocation.save();
        surface = makeSurface(*invocation.mesh, progress);
        hull = BoundingHull(surface->points, surface->origin);
        spec = document.viewOf(document.active, hull);
    }
    const ViewContext context = document.contextFor(hull, cameraAspectOf(document));
    CodeContext code{hull,
                     {},
                     invocation.modelPath.string(),
                     document.up,
                     document.units,
                     magnification(spec) * document.modelScale};
    Explanation facts;
    facts.view = statedView(spec, context);
    facts.viewport = code.viewport = viewportOf(options, document.page, facts.view);
    facts.unseen = surface ? whyNothingIsSeen(*surface, facts.view) : std::nullopt;
    if (facts.unseen)
        complain(fmt::format("warning: {}", *facts.unseen));
    if (dialect) {
        answer(codeFor(facts.view, *dialect, code));
        return;
    }
    facts.classification =
        classify(planeFromModel(facts.view) * modelFromSquared(document.up, document.turn), document.up);
    facts.factors = foreshortening(planeFromModel(facts.view));
    if (facts.factors)
        *facts.factors *= magnification(spec);
    if (const auto point = invocation.options().numbers("point", 3))
        facts.trace = trace(facts.view, facts.viewport, Vec3(point->data()));
    facts.forms = restatementsOf(facts.view, hull);
    facts.lens = options.has("optics") || document.still.optics.isGlass()
                     ? lensFiguresOf(document.still, facts.view, document.unitMillimetres())
                     : std::nullopt;
    answer(options.isOn("json") ? toText(asJson(facts)) : asText(facts));
}

} // namespace epura
