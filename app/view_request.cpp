#include "app/view_request.hpp"

#include "core/base/text.hpp"
#include "core/linework/view_edges.hpp"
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
    : name_(lowerCase(printable(options.text("view").value_or(impliedView(options))))),
      spec_(namedView(name_)), eye_(pointOf(options, "eye")) {
    spec_.target = pointOf(options, "target");
    spec_.trueLength = options.isOn("true-length");
    stated_ = options.has("view") || eye_ || spec_.target || spec_.trueLength;
    readParameters(options);

    if (spec_.trueLength && spec_.kind != ViewKind::Axonometric)
        throw ParameterError("true-length", fmt::format("it does not apply to the {} view", name_));
    if ((eye_ || spec_.target) && !isPerspective(spec_.kind))
        throw ParameterError(
            eye_ ? "eye" : "target",
            fmt::format("the {} view is parallel; place a one-, two- or three-point view", name_));
    refuseTogether(options, "lens", "fov", "which says the same");
    refuseTogether(options, "elevation", "eye-height", "which says the same");
    for (const char* flag : {"azimuth", "elevation", "distance", "eye-height", "eye-offset"})
        refuseTogether(options, flag, "eye", "which places the eye already");
    validate(spec_);
}

void ViewRequest::readParameters(const Options& options) {
    for (const ViewParameter& parameter : viewParameters()) {
        const auto value = options.number(parameter.name);
        if (!value)
            continue;
        if (!parameter.acceptedBy(spec_.kind))
            throw ParameterError(parameter.name, fmt::format("it does not apply to the {} view", name_));
        parameter.set(spec_, *value);
        stated_ = true;
    }
}

ViewSpec ViewRequest::resolve(const Setting& setting) const {
    if (!eye_)
        return spec_;
    return placedCamera(spec_, *eye_, spec_.target.value_or(setting.subject.bounds().center()), setting);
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
