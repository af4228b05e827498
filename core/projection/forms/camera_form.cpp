#include "core/projection/forms/camera_form.hpp"

#include "core/base/errors.hpp"
#include "core/base/table.hpp"
#include "core/base/text.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/camera.hpp"
#include "core/projection/forms/graphics_forms.hpp"
#include "core/projection/forms/matrix_form.hpp"
#include "core/projection/forms/physical_forms.hpp"
#include "core/projection/forms/textbook_forms.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

/// Of a point's distance from the origin: the size beside which another point's digits count as rounding.
constexpr double placeShare = 1e-2;

// clang-format off
constexpr std::array<FieldInfo, 33> fieldInfos{{
    {"projection", "Projectors", "parallel|perspective", "Whether the projectors meet"},
    {"vrp", "VRP", "X,Y,Z", "View reference point: on the view plane, and the origin of u, v, n", LengthsIn::ModelUnits},
    {"vpn", "VPN", "X,Y,Z", "View plane normal, towards the viewer"},
    {"vup", "Up", "X,Y,Z", "The direction that is up in the picture"},
    {"prp", "PRP", "X,Y,Z", "Projection reference point, in the model's coordinates", LengthsIn::ModelUnits},
    {"window", "Window", "LEFT,RIGHT,BOTTOM,TOP", "The picture's rectangle on the view plane, or on glFrustum's near plane", LengthsIn::ModelUnits},
    {"clip", "Clipping planes", "FRONT,BACK", "Their signed distances from the view plane (around the model)", LengthsIn::ModelUnits},
    {"eye", "Eye", "X,Y,Z", "Where the camera stands", LengthsIn::ModelUnits},
    {"target", "Target", "X,Y,Z", "What it looks at", LengthsIn::ModelUnits},
    {"near-far", "Clipping planes", "NEAR,FAR", "Their distances from the eye (around the model)", LengthsIn::ModelUnits},
    {"plane-distance", "Plane distance", "D", "From the eye, or from a head's lens, to the view plane", LengthsIn::ModelUnits},
    {"fov", "Field of view", "DEG", "Vertical angle of the picture"},
    {"aspect", "Aspect", "RATIO", "The picture's width over its height"},
    {"plane-size", "Picture size", "WIDTH,HEIGHT", "Of the picture on the view plane", LengthsIn::ModelUnits},
    {"lens", "Focal length", "MM", "Of the lens", LengthsIn::Millimetres},
    {"sensor", "Sensor, mm", "WIDTH,HEIGHT", "The size of the sensor", LengthsIn::Millimetres},
    {"sensor-shift", "Shift, mm", "RIGHT,UP", "How far the frame is shifted off the lens's axis", LengthsIn::Millimetres},
    {"f-number", "f-number", "N", "Focal length over the aperture's diameter"},
    {"focus", "Focus distance", "LENGTH", "From the lens to the plane that is sharp (the target)", LengthsIn::ModelUnits},
    {"mount", "Mount point", "X,Y,Z", "Where a pan-tilt head turns", LengthsIn::ModelUnits},
    {"pan", "Pan", "DEG", "Its turn about z"},
    {"tilt", "Tilt", "DEG", "The angle from z to its line of sight"},
    {"head-offset", "Sensor offset", "A,B,C", "From the mount to the sensor's centre, along the head's axes", LengthsIn::ModelUnits},
    {"position", "Position", "X,Y,Z", "The origin of an observer's axis", LengthsIn::ModelUnits},
    {"normal", "Axis", "X,Y,Z", "The direction of that axis"},
    {"z-cp", "Centre at", "Z", "Where on the axis the centre of projection lies", LengthsIn::ModelUnits},
    {"z-vp", "Plane at", "Z", "Where on the axis the view plane lies", LengthsIn::ModelUnits},
    {"zp", "Plane at z", "Z", "The general projector's plane", LengthsIn::ModelUnits},
    {"q", "Distance Q", "Q", "From (0, 0, zp) to the centre of projection; inf for a parallel view", LengthsIn::ModelUnits},
    {"direction", "Direction", "X,Y,Z", "From (0, 0, zp) towards the centre of projection"},
    {"full-size", "Full picture", "WIDTH,HEIGHT", "three.js: the whole picture, in pixels"},
    {"view-offset", "View offset", "X,Y,WIDTH,HEIGHT", "three.js: the part of it to draw, from the top left (all)"},
    {"matrix", "Matrix", "16 NUMBERS", "Row by row, from the model's coordinates to OpenGL's clip space"},
}};
// clang-format on

template <class Form>
std::unique_ptr<CameraForm> make() {
    return std::make_unique<Form>();
}

const FieldInfo& fieldNamed(std::string_view name) {
    return *std::find_if(fieldInfos.begin(), fieldInfos.end(),
                         [&](const FieldInfo& info) { return info.name == name; });
}

} // namespace

std::vector<std::string_view> FieldInfo::partNames() const {
    return name == "matrix" ? std::vector<std::string_view>(16) : split(parts, isChoice() ? '|' : ',');
}

std::span<const FieldInfo> cameraFields() {
    return fieldInfos;
}

Field::Field(std::string_view name, double* first)
    : info(fieldNamed(name)), values(first, info.isChoice() ? 1 : info.partNames().size()) {}

Pose CameraForm::poseAs(Projection projection, const View& view, const BoundingHull& hull) {
    require(view.projection == projection, "camera",
            projection == Projection::Perspective ? "this view is parallel, and the form has an eye"
                                                  : "this view is a perspective, and the form is parallel");
    Pose pose = Pose::of(view, hull);
    require(!pose.isOblique(), "camera",
            "this view is oblique, and the form's projectors are square to its plane");
    return pose;
}

void CameraForm::requireCentred(const Pose& pose) {
    require(pose.isCentred(), "camera", "this view's window is off centre, and the form's is symmetric");
}

std::vector<Field> PlacedForm::fieldsAround(const std::vector<Field>& own) {
    std::vector<Field> all{{"eye", eye.data()}, {"target", target.data()}, {"vup", up.data()}};
    std::copy(own.begin(), own.end(), std::back_inserter(all));
    all.emplace_back("near-far", nearFar.data());
    return all;
}

View PlacedForm::viewThrough(Projection projection, double distance, const Window& window) const {
    return Pose{projection, eye, target, up, distance, window, nearFar}.toView();
}

void PlacedForm::place(const Pose& pose) {
    eye = pose.eye;
    target = pose.target;
    up = pose.up;
    nearFar = pose.nearFar;
}

std::span<const FormInfo> cameraForms() {
    static constexpr std::array<FormInfo, 12> forms{{
        {"general", "General (VRP, VPN, PRP)", make<GeneralForm>},
        {"look-at", "Look-at", make<LookAtForm>},
        {"photographic", "Photographic", make<PhotographicForm>},
        {"pan-tilt", "Pan-tilt head", make<PanTiltForm>},
        {"observer", "Observer on an axis", make<ObserverForm>},
        {"projector", "General projector", make<ProjectorForm>},
        {"gl-frustum", "OpenGL: glFrustum", make<GlFrustumForm>},
        {"gl-perspective", "OpenGL: gluPerspective", make<GlPerspectiveForm>},
        {"gl-ortho", "OpenGL: glOrtho", make<GlOrthoForm>},
        {"three-perspective", "three.js: perspective", make<ThreePerspectiveForm>},
        {"three-ortho", "three.js: orthographic", make<ThreeOrthoForm>},
        {"matrix", "Matrix", make<MatrixForm>},
    }};
    return forms;
}

const FormInfo& cameraForm(std::string_view name) {
    if (const FormInfo* form = findRow(cameraForms(), name))
        return *form;
    throw ParameterError("camera", fmt::format("there is no form \"{}\"; the forms are {}", printable(name),
                                               fmt::join(namesOf(cameraForms()), ", ")));
}

View viewOfForm(CameraForm& form, const BoundingHull* enclosed) {
    const std::vector<Field> fields = form.fields();
    const Field& planes = fields.back();
    // A matrix has no planes of its own to move, and glFrustum's window would move with its near plane.
    if (enclosed == nullptr || planes.values.size() != 2 || dynamic_cast<GlFrustumForm*>(&form) != nullptr)
        return form.toView();
    const bool fromEye = planes.info.name == "near-far";
    Eigen::Map<Vec2> values(planes.values.data());
    const Vec2 before = values;
    try {
        values = fromEye ? Vec2(1, 2) : Vec2(0, -1); // These suit any camera.
        View view = enclosing(form.toView(), *enclosed);
        values = fromEye ? Vec2(Vec2::Constant(form.toView().front + 1) - Vec2(view.front, view.back))
                         : Vec2(view.front, view.back);
        return view;
    } catch (const ParameterError&) {
        values = before;
        throw;
    }
}

std::string formatNumber(double value, double scale) {
    return std::abs(value) <= tolerance::lastDigits * scale && std::isfinite(scale)
               ? "0"
               : fmt::format("{:.10g}", value + 0.0);
}

std::string flagsOf(CameraForm& form) {
    double place = 0; // Rounding in one point comes from the size of the others.
    for (const auto& [info, values] : form.fields())
        if (info.parts == "X,Y,Z")
            place = std::max(place, placeShare * Vec3(values.data()).norm());
    std::vector<std::string> flags;
    for (const auto& [info, values] : form.fields()) {
        double scale = info.parts == "X,Y,Z" || info.name == "clip" ? std::min(place, 1.0) : 0;
        for (const double value : values)
            scale = std::max(scale, info.name == "matrix" ? 0 : std::abs(value));
        std::vector<std::string> words;
        for (const double value : values)
            words.push_back(info.isChoice() ? std::string(info.partNames()[static_cast<std::size_t>(value)])
                                            : formatNumber(value, scale));
        flags.push_back(fmt::format("--{} {}", info.name, fmt::join(words, ",")));
    }
    return fmt::format("{}", fmt::join(flags, " "));
}

} // namespace epura
