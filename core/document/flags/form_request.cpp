#include "core/document/flags/form_request.hpp"

#include "core/base/errors.hpp"
#include "core/base/table.hpp"
#include "core/base/text.hpp"
#include "core/document/flags/document_flags.hpp"
#include "core/projection/forms/textbook_forms.hpp"
#include "core/projection/navigation/navigation.hpp"
#include "core/projection/stated_view.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

bool placesFamilyView(std::string_view flag) {
    return flag == "eye" || flag == "target" || flag == "fov" || flag == "lens";
}

/// A still has a lens whatever states its view.
bool isOfStillsLens(const Options& options, std::string_view flag) {
    if (flag == "f-number" || flag == "focus")
        return options.command == Command::Render || asksForGlassLens(options);
    return flag == "sensor" && asksForGlassLens(options);
}

} // namespace

Flags formFlags() {
    Flag camera{"camera", "FORM",
                "How the flags state the camera (the first form that has them all):", Flag::Value,
                namesOf(cameraForms())};
    for (const FormInfo& form : cameraForms()) {
        camera.help += "\n" + std::string(form.name) + ":";
        const auto made = form.make();
        for (const Field& field : made->fields())
            camera.help += " --" + std::string(field.info.name);
    }
    Flags flags{camera};
    for (const FieldInfo& field : cameraFields()) {
        Flag& flag = flags.emplace_back(Flag{std::string(field.name), std::string(field.parts), field.help});
        flag.lengths = field.lengths;
        if (field.isChoice())
            for (const std::string_view word : field.partNames())
                flag.words.emplace_back(word);
    }
    return flags;
}

std::optional<FormRequest> FormRequest::of(const Options& options) {
    std::vector<std::string> given;
    for (const FieldInfo& field : cameraFields())
        if (options.has(std::string(field.name)) && !isOfStillsLens(options, field.name))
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

    if (std::all_of(given.begin(), given.end(), placesFamilyView))
        return std::nullopt;
    const auto view = options.text("view");
    for (const bool choosy : {view.has_value(), false})
        for (const FormInfo& form : cameraForms())
            if (const FormRequest request(options, form);
                firstRefused(request) == given.end() && (!choosy || request.canState(*view)))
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

bool FormRequest::reads(std::string_view flag) const {
    const auto view = options_->text("view");
    return takes(flag) && !(placesFamilyView(flag) && view && lowerCase(*view).ends_with("-point"));
}

bool FormRequest::canState(const std::string& view) const {
    const BoundingHull hull;
    try {
        form_->make()->restate(statedView(namedView(lowerCase(view)), {hull}), hull);
        return true;
    } catch (const ParameterError&) {
        return false;
    }
}

/// A general camera without a PRP looks square at its plane, from outside the model.
void FormRequest::standBack(CameraForm& form, const BoundingHull& hull) const {
    auto* general = dynamic_cast<GeneralForm*>(&form);
    if (general == nullptr || options_->has("prp") || general->vpn.isZero(0))
        return;
    const View plane{.vrp = general->vrp, .vpn = general->vpn, .vup = general->vup, .window = {}};
    const Vec3 middle = viewAxes(plane) * (hull.bounds().center() - plane.vrp);
    const Vec2 axis = options_->has("window") ? Window::of(general->window).centre() : Vec2(middle.head<2>());
    general->prp = pointOnPlane(plane, axis) +
                   (std::max(middle.z(), 0.0) + 2 * hull.size()) * plane.vpn.stableNormalized();
    if (!options_->has("window"))
        general->window = Window::around(axis, {2, 2}).sides();
}

bool FormRequest::read(const Field& field) const {
    const std::string flag(field.info.name);
    // A form's focus is its view plane's distance, which has to stay finite.
    if (!options_->has(flag) || !reads(flag) || (flag == "focus" && asksForFocusAtInfinity(*options_)))
        return false;
    if (field.info.isChoice())
        field.values[0] =
            static_cast<double>(placeOfWord(flag, *options_->text(flag), field.info.partNames()));
    else if (const auto endless = parseInfinity(*options_->text(flag)); endless && flag == "q")
        field.values[0] = *endless;
    else
        std::copy_n(options_->numbers(flag, field.values.size())->begin(), field.values.size(),
                    field.values.begin());
    return true;
}

ViewSpec FormRequest::resolve(const std::optional<ViewSpec>& start, const ViewContext& context) const {
    const auto form = form_->make();
    if (start)
        form->restate(statedView(*start, context), context.hull);
    bool clipIsStated = false;
    for (const Field& field : form->fields()) {
        if (read(field)) {
            form->follow(field.info.name);
            clipIsStated = clipIsStated || field.info.placesClipPlanes();
        } else if (field.info.name == "aspect" && !start) {
            field.values[0] = context.aspect;
            form->follow(field.info.name);
        } else if (field.info.name == "sensor" && !start && options_->has("size")) {
            field.values[1] = field.values[0] / context.aspect;
        }
    }
    if (!start)
        standBack(*form, context.hull);
    ViewSpec spec =
        generalSpec(form->toView(), clipIsStated ? ClipPlanes::AsStated : ClipPlanes::AroundModel);
    if (start ? reframes(*start, spec, context) : !statesFrame())
        if (const ViewSpec framed = fitted(spec, context); framed.kind == ViewKind::General)
            spec.general = framed.general;
    return spec;
}

bool FormRequest::statesFrame() const {
    return !takes("window") || name() == "gl-frustum" || options_->has("view-offset") ||
           options_->has("window");
}

bool FormRequest::reframes(const ViewSpec& start, const ViewSpec& changed, const ViewContext& context) const {
    const bool framesItself = !start.target && !start.distance && !start.frameHeight;
    if (!framesItself || start.kind == ViewKind::General)
        return false;
    constexpr std::array turning{"vup", "vpn", "prp", "projection", "normal", "direction"};
    constexpr std::array framing{"window", "view-offset", "plane-size", "vrp",
                                 "fov",    "lens",        "sensor",     "matrix"};
    const auto isRead = [&](const char* flag) { return options_->has(flag) && reads(flag); };
    if (std::none_of(turning.begin(), turning.end(), isRead) ||
        std::any_of(framing.begin(), framing.end(), isRead))
        return false;
    const Mat4 clipFromModel = normalization(changed.general);
    const auto& corners = context.hull.points();
    return std::any_of(corners.begin(), corners.end(), [&](const Vec3& corner) {
        return project(clipFromModel, corner).head<2>().cwiseAbs().maxCoeff() > 1;
    });
}

} // namespace epura
