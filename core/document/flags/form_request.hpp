#pragma once

#include "core/document/flags/flag.hpp"
#include "core/document/flags/options.hpp"
#include "core/projection/camera.hpp"
#include "core/projection/forms/camera_form.hpp"

namespace epura {

/// --camera, and the fields of every form.
Flags formFlags();

/// A camera that the flags state in one of the forms.
class FormRequest {
public:
    /// The form that --camera names, or else the first that has all the flags given, and can state
    /// the --view. None if the flags of the family's views say it all.
    static std::optional<FormRequest> of(const Options& options);

    std::string_view name() const { return form_->name; }
    bool takes(std::string_view flag) const;

    /// With --view, the flags that place a camera place that view, which the form then restates.
    bool reads(std::string_view flag) const;

    /// The flags change `start`, restated in the form, or else the form's own defaults.
    ViewSpec resolve(const std::optional<ViewSpec>& start, const ViewContext& context) const;

private:
    FormRequest(const Options& options, const FormInfo& form) : options_(&options), form_(&form) {}

    bool read(const Field& field) const;
    bool canState(const std::string& view) const;
    bool statesFrame() const;
    /// Whether flags have turned a view that framed the whole model so that it no longer does.
    bool reframes(const ViewSpec& start, const ViewSpec& changed, const ViewContext& context) const;
    void standBack(CameraForm& form, const BoundingHull& hull) const;

    const Options* options_;
    const FormInfo* form_;
};

} // namespace epura
