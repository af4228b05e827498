#include "app/flags/view_request.hpp"

#include "core/base/text.hpp"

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
    if (options.has(flag) && options.has(other))
        throw ParameterError(flag, fmt::format("it cannot go with --{}, {}", other, reason));
}

std::string impliedView(const Options& options) {
    for (const char* flag : {"eye", "target", "fov", "lens"})
        if (options.has(flag))
            return "three-point";
    return "isometric";
}

} // namespace

ViewRequest::ViewRequest(const Options& options, const Document& document, bool restored)
    : options_(options), form_(FormRequest::of(options)), stated_(options.has("view")) {
    readName(document, restored);
    readAxonometry();
    readParameters();
    if (!form_ || (isPerspective(spec_) && !form_->reads("eye")))
        readPlacing();
    refuseTogether(options, "elevation", "eye-height", "which says the same");
    validate(spec_);
}

void ViewRequest::readName(const Document& document, bool restored) {
    const std::string typed =
        printable(options_.text("view").value_or(form_ ? "isometric" : impliedView(options_)));
    const auto saved = std::find_if(document.savedViews.begin(), document.savedViews.end(),
                                    [&](const SavedView& view) { return view.name == typed; });
    const PaneState& pane = document.panes[document.active];
    if (restored && !stated_ && !form_ &&
        (typed == "isometric" || isPointPerspective(pane.view.kind) || pane.view.kind == ViewKind::General)) {
        spec_ = pane.view;
        name_ = "active";
    } else if (saved != document.savedViews.end()) {
        spec_ = saved->view;
        name_ = typed;
    } else {
        name_ = lowerCase(typed);
        spec_ = namedView(name_);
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
    options_.readSwitch("true-length", spec_.trueLength);
    if (spec_.trueLength && (spec_.kind != ViewKind::Axonometric || form_))
        throw ParameterError("true-length",
                             fmt::format("it does not apply to the {} view", form_ ? formName() : name_));
    stated_ = stated_ || options_.has("true-length");
}

void ViewRequest::readParameters() {
    for (const ViewParameter& parameter : viewParameters()) {
        const auto value = options_.number(parameter.name);
        if (!value || (form_ && form_->reads(parameter.name)))
            continue;
        if (!parameter.acceptedBy(spec_.kind))
            throw ParameterError(parameter.name, fmt::format("it does not apply to the {} view", name()));
        parameter.set(spec_, *value);
        stated_ = true;
    }
}

void ViewRequest::readPlacing() {
    eye_ = pointOf(options_, "eye");
    const std::optional<Vec3> target = pointOf(options_, "target");
    spec_.target = target ? target : spec_.target;
    stated_ = stated_ || eye_ || target;
    if ((eye_ || target) && !isPerspective(spec_))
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
