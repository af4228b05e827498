#include "core/document/flags/view_request.hpp"

#include "core/base/text.hpp"
#include "core/document/flags/document_flags.hpp"

#include "core/base/table.hpp"
#include "core/document/flags/setting_flags.hpp"
#include "core/projection/axonometry.hpp"
#include "core/projection/parameters.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

std::optional<Vec3> pointOf(const Options& options, const std::string& flag) {
    const auto values = options.numbers(flag, 3);
    return values ? std::optional(Vec3(values->data())) : std::nullopt;
}

void refuseTogether(const Options& options, const char* flag, const char* other, const char* reason) {
    if (options.has(flag) && options.has(other) && options.misfits == Misfits::Refuse)
        throw ParameterError(flag, fmt::format("it cannot go with --{}, {}", other, reason));
}

std::string impliedView(const Options& options) {
    for (const char* flag : {"eye", "target", "fov", "lens"})
        if (options.has(flag))
            return "three-point";
    return asksForGlassLens(options) ? "three-point" : "isometric";
}

} // namespace

Flags viewFlags() {
    Flag view{"view", "NAME", {}, Flag::Value, namesOf(namedViews())};
    for (std::size_t i = 0; i < namedViews().size(); ++i) {
        const bool endsLine =
            i + 1 == namedViews().size() || namedViews()[i + 1].family != namedViews()[i].family;
        view.help += view.words[i] + (endsLine ? ",\n" : ", ");
    }
    view.words.emplace_back(ceilingView);
    view.help += "ceiling for a reflected ceiling plan, or a view saved in the document";

    Flags flags{view};
    for (const ViewParameter& parameter : viewParameters())
        flags.push_back({.name = std::string(parameter.info.flag),
                         .placeholder = parameter.rule.quantity.placeholder,
                         .help = parameter.info.help,
                         .lengths = Flag::lengthsOf(parameter.rule.quantity)});
    for (const Flag& flag : flagsOf(settings::view()))
        flags.push_back(flag);
    flags.insert(flags.end(),
                 {{"ratios", "X,Y,Z", "The axonometric whose axes are foreshortened in these proportions"},
                  {"axis-angles", "DEG,DEG", "The one whose width and depth lie so far off the horizontal"},
                  Flag{"eye", "X,Y,Z", "Where a placed camera stands"}.inModelUnits(),
                  Flag{"target", "X,Y,Z", "What it looks at (the middle of the model)"}.inModelUnits(),
                  {"save-view", "NAME", "Keep the view under this name in the document of --save"}});
    return flags;
}

ViewRequest::ViewRequest(const Options& options, const Document& document, Origin origin)
    : options_(options), form_(FormRequest::of(options)), stated_(options.has("view")) {
    readName(document, origin);
    readAxonometry();
    readParameters();
    if (!form_ || (isPerspective(spec_) && !form_->reads("eye")))
        readPlacing();
    refuseTogether(options, "elevation", "eye-height", "which says the same");
    if (options.misfits == Misfits::Refuse) // Otherwise, a value that an eye will replace does not matter.
        validate(spec_);
}

void ViewRequest::readName(const Document& document, Origin origin) {
    const std::string typed =
        printable(options_.text("view").value_or(form_ ? "isometric" : impliedView(options_)));
    const auto saved = std::find_if(document.savedViews.begin(), document.savedViews.end(),
                                    [&](const SavedView& view) { return view.name == typed; });
    const PaneState& pane = document.panes[document.active];
    if (origin == Origin::Restored && !stated_ && !form_ &&
        (typed == "isometric" || isPointPerspective(pane.view.kind) || pane.view.kind == ViewKind::General)) {
        spec_ = pane.view;
        name_ = "active";
    } else if (saved != document.savedViews.end()) {
        spec_ = saved->view;
        name_ = typed;
    } else {
        name_ = lowerCase(trimmed(typed));
        spec_ = namedView(name_ == ceilingView ? "top" : name_);
    }
}

void ViewRequest::readAxonometry() {
    for (const char* flag : {"ratios", "axis-angles"})
        for (const char* other : {"view", "azimuth", "elevation", "eye", "target", "fov", "lens"})
            refuseTogether(options_, flag, other, "since it chooses the view itself");
    refuseTogether(options_, "ratios", "axis-angles", "which says the same");
    if (const auto angles = options_.numbers("axis-angles", 2))
        spec_ = axonometricOfAngles((*angles)[0], (*angles)[1]);
    if (const auto ratios = pointOf(options_, "ratios")) // Solved again once the up axis is known.
        spec_ = axonometricOfRatios(*ratios, UpAxis::Y);
    if (options_.has("ratios") || options_.has("axis-angles")) {
        name_ = "axonometric";
        stated_ = true;
    }
    applyFlags(options_, settings::view(), spec_);
    if (spec_.trueLength && (spec_.kind != ViewKind::Axonometric || form_))
        throw ParameterError("true-length",
                             fmt::format("it does not apply to the {} view", form_ ? formName() : name_));
    stated_ = stated_ || options_.has("true-length");
}

void ViewRequest::readParameters() {
    for (const ViewParameter& parameter : viewParameters()) {
        const std::string flag(parameter.info.flag);
        const auto value = options_.number(flag);
        if (!value || (form_ && form_->reads(flag)))
            continue;
        if (!parameter.acceptedBy(spec_.kind) && options_.misfits == Misfits::Refuse)
            throw ParameterError(flag, fmt::format("it does not apply to the {} view", name()));
        parameter.set(spec_, *value);
        stated_ = true;
    }
}

void ViewRequest::readPlacing() {
    eye_ = pointOf(options_, "eye");
    const std::optional<Vec3> target = pointOf(options_, "target");
    spec_.target = target ? target : spec_.target;
    stated_ = stated_ || eye_ || target;
    if ((eye_ || target) && !isPerspective(spec_) && options_.misfits == Misfits::Refuse)
        throw ParameterError(
            eye_ ? "eye" : "target",
            fmt::format("the {} view is parallel; place a one-, two- or three-point view", name_));
    refuseTogether(options_, "lens", "fov", "which says the same");
    for (const char* flag : {"azimuth", "elevation", "distance", "eye-height", "eye-offset"})
        refuseTogether(options_, flag, "eye", "which places the eye already");
}

ViewSpec ViewRequest::resolve(const ViewContext& context) const {
    ViewSpec spec = spec_;
    if (const auto ratios = pointOf(options_, "ratios")) {
        spec = axonometricOfRatios(*ratios, context.up);
        spec.trueLength = spec_.trueLength;
    }
    if (eye_)
        spec = placedCamera(spec, *eye_, spec.target.value_or(context.hull.bounds().center()), context);
    return form_ ? form_->resolve(stated_ ? std::optional(spec) : std::nullopt, context) : spec;
}

} // namespace epura
