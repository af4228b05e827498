#include "app/view_request.hpp"

#include "core/base/text.hpp"
#include "core/linework/view_edges.hpp"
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

ViewRequest::ViewRequest(const Options& options)
    : options_(options), form_(FormRequest::of(options)),
      name_(lowerCase(printable(options.text("view").value_or(form_ ? "isometric" : impliedView(options))))),
      spec_(namedView(name_)), stated_(options.has("view")) {
    readAxonometry();
    readParameters();
    if (!form_)
        readPlacing();
    refuseTogether(options, "elevation", "eye-height", "which says the same");
    validate(spec_);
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
    spec_.trueLength = options_.isOn("true-length");
    if (spec_.trueLength && (spec_.kind != ViewKind::Axonometric || form_))
        throw ParameterError("true-length",
                             fmt::format("it does not apply to the {} view", form_ ? formName() : name_));
    stated_ = stated_ || spec_.trueLength;
}

void ViewRequest::readParameters() {
    for (const ViewParameter& parameter : viewParameters()) {
        const auto value = options_.number(parameter.name);
        if (!value || (form_ && form_->takes(parameter.name)))
            continue;
        if (!parameter.acceptedBy(spec_.kind))
            throw ParameterError(parameter.name, fmt::format("it does not apply to the {} view", name()));
        parameter.set(spec_, *value);
        stated_ = true;
    }
}

void ViewRequest::readPlacing() {
    eye_ = pointOf(options_, "eye");
    spec_.target = pointOf(options_, "target");
    stated_ = stated_ || eye_ || spec_.target;
    if ((eye_ || spec_.target) && !isPerspective(spec_))
        throw ParameterError(
            eye_ ? "eye" : "target",
            fmt::format("the {} view is parallel; place a one-, two- or three-point view", name_));
    refuseTogether(options_, "lens", "fov", "which says the same");
    for (const char* flag : {"azimuth", "elevation", "distance", "eye-height", "eye-offset"})
        refuseTogether(options_, flag, "eye", "which places the eye already");
}

ViewSpec ViewRequest::resolve(const Setting& setting) const {
    ViewSpec spec = spec_;
    if (const auto ratios = pointOf(options_, "ratios")) {
        spec = axonometricOfRatios(*ratios, setting.up);
        spec.trueLength = spec_.trueLength;
    }
    if (form_)
        return form_->resolve(stated_ ? std::optional(spec) : std::nullopt, setting);
    return eye_ ? placedCamera(spec, *eye_, spec.target.value_or(setting.subject.bounds().center()), setting)
                : spec;
}

PageRequest pageRequestOf(const Options& options) {
    PageRequest request;
    if (const auto scale = options.text("scale"))
        request.scale = parseScale(*scale);
    if (const auto paper = options.text("paper"))
        request.paper = parsePaper(*paper);
    if (const auto size = options.numbers("size", 2, 'x')) {
        request.aspect = (*size)[0] / (*size)[1];
        if ((*size)[0] < 1 || (*size)[1] < 1 || *request.aspect > 100 || *request.aspect < 0.01)
            throw ParameterError("size", "each side must be at least 1, and at most 100 times the other");
    }
    return request;
}

LineOptions lineOptionsOf(const Options& options) {
    LineOptions lines;
    lines.hidden = options.isOn("hidden");
    lines.creaseDegrees = options.number("crease").value_or(lines.creaseDegrees);
    lines.seams = options.choice("seams", {"show", "hide"}).value_or(0) == 0;
    validate(lines);
    return lines;
}

} // namespace epura
