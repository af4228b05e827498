#include "app/form_request.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/projection/navigation.hpp"
#include "core/projection/stated_view.hpp"

#include <fmt/format.h>

namespace epura {

std::optional<FormRequest> FormRequest::of(const Options& options) {
    std::vector<std::string> given;
    for (const FieldInfo& field : cameraFields())
        if (options.has(std::string(field.name)))
            given.emplace_back(field.name);
    const auto firstRefused = [&](const FormRequest& request) {
        return std::find_if_not(given.begin(), given.end(),
                                [&](const std::string& flag) { return request.takes(flag); });
    };

    if (const auto name = options.text("camera")) {
        const FormRequest request(options, cameraForm(lowerCase(*name)));
        if (const auto flag = firstRefused(request); flag != given.end())
            throw ParameterError(*flag, fmt::format("the {} camera has no such parameter", request.name()));
        return request;
    }
    const auto placesFamilyView = [](const std::string& flag) {
        return flag == "eye" || flag == "target" || flag == "fov" || flag == "lens";
    };
    if (std::all_of(given.begin(), given.end(), placesFamilyView))
        return std::nullopt;
    for (const FormInfo& form : cameraForms())
        if (const FormRequest request(options, form); firstRefused(request) == given.end())
            return request;
    throw ParameterError(
        "camera", fmt::format("no form has all of --{}; --help lists the forms", fmt::join(given, ", --")));
}

bool FormRequest::takes(std::string_view flag) const {
    const auto form = form_->make();
    const std::vector<Field> fields = form->fields();
    return std::any_of(fields.begin(), fields.end(),
                       [&](const Field& field) { return field.info.name == flag; });
}

bool FormRequest::read(const Field& field) const {
    const std::string flag(field.info.name);
    if (!options_->has(flag))
        return false;
    if (field.info.isChoice())
        field.values[0] = static_cast<double>(*options_->choice(flag, field.info.partNames()));
    else if (const auto endless = parseInfinity(*options_->text(flag)); endless && flag == "q")
        field.values[0] = *endless;
    else
        std::copy_n(options_->numbers(flag, field.values.size())->begin(), field.values.size(),
                    field.values.begin());
    return true;
}

ViewSpec FormRequest::resolve(const std::optional<ViewSpec>& start, const Setting& setting) const {
    const auto form = form_->make();
    if (start)
        form->restate(statedView(*start, setting), setting.subject);
    bool clipIsStated = false;
    for (const Field& field : form->fields()) {
        if (read(field)) {
            form->follow(field.info.name);
            clipIsStated = clipIsStated || field.info.placesClipPlanes();
        } else if (field.info.name == "aspect" && !start) {
            field.values[0] = setting.aspect;
            form->follow(field.info.name);
        }
    }
    ViewSpec spec = generalSpec(form->toView(), !clipIsStated);
    if (name() == "general" && !start && !options_->has("window"))
        if (const ViewSpec framed = fitted(spec, setting); framed.kind == ViewKind::General)
            spec.general = framed.general;
    return spec;
}

} // namespace epura
