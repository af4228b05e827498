#pragma once

#include "core/base/setting_info.hpp"
#include "core/projection/forms/pose.hpp"

#include <functional>
#include <memory>
#include <span>
#include <string>

namespace epura {

/// A parameter of camera forms. Its flag and its row in the dock both come from here.
struct FieldInfo {
    std::string_view name; ///< The flag, without its dashes.
    const char* label;
    std::string_view parts; ///< What its numbers are, as "X,Y,Z"; or the words to choose from, as "a|b".
    const char* help;
    LengthsIn lengths = LengthsIn::None;

    bool isChoice() const { return parts.find('|') != std::string_view::npos; }
    bool placesClipPlanes() const { return name == "clip" || name == "near-far" || name == "matrix"; }
    std::vector<std::string_view> partNames() const;
};

std::span<const FieldInfo> cameraFields();

/// A parameter of one form, and the numbers that hold it. A choice holds the place of its word.
struct Field {
    Field(std::string_view name, double* first);

    const FieldInfo& info;
    std::span<double> values;
};

/// One way to state a camera. Each has public members for its parameters.
class CameraForm {
public:
    virtual ~CameraForm() = default;

    virtual std::vector<Field> fields() = 0;

    /// Throws ParameterError, naming one of its fields, if the view does not exist.
    virtual View toView() const = 0;

    /// Takes the values that give this view. Where several would, it keeps what it can, such as a
    /// sensor's height. Throws ParameterError about "camera", with the reason, if none would.
    virtual void restate(const View& view, const BoundingHull& hull) = 0;

    /// Brings the fields that say the same as an edited one into line with it.
    virtual void follow(std::string_view /*editedField*/) {}

    /// Writes a length that is in the model's units.
    using LengthText = std::function<std::string(double)>;

    /// What else its parameters imply, for a model with units of this length. Often nothing.
    virtual std::string remark(double /*unitMillimetres*/, const LengthText& /*textOf*/) const { return {}; }

protected:
    /// The pose of a view that must have this projection, and no oblique projectors.
    static Pose poseAs(Projection projection, const View& view, const BoundingHull& hull);
    static void requireCentred(const Pose& pose);
};

/// The parameters of gluLookAt and its clipping planes, which most forms have.
class PlacedForm : public CameraForm {
public:
    Vec3 eye = Pose().eye, target = Pose().target, up = Pose().up;
    Vec2 nearFar = Pose().nearFar;

protected:
    /// The form's own fields go between the placing and the clipping.
    std::vector<Field> fieldsAround(const std::vector<Field>& own);
    View viewThrough(Projection projection, double distance, const Window& window) const;
    void place(const Pose& pose);
};

struct FormInfo {
    std::string_view name; ///< The word for --camera.
    const char* title;
    std::unique_ptr<CameraForm> (*make)();
};

std::span<const FormInfo> cameraForms();

/// Throws ParameterError, listing the names, if there is no such form.
const FormInfo& cameraForm(std::string_view name);

/// The form's view. Given a hull, the form's own clipping planes, which an edit may have left behind
/// the eye, are moved around it first.
View viewOfForm(CameraForm& form, const BoundingHull* enclosed);

/// The flags that state a form's values, with all the digits that matter.
std::string flagsOf(CameraForm& form);

/// Up to ten digits. What is only rounding beside `scale` is 0.
std::string formatNumber(double value, double scale = 0);

} // namespace epura
