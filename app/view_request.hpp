#pragma once

#include "app/form_request.hpp"
#include "core/drawing/page_layout.hpp"

namespace epura {

/// The view that the flags ask for. All that can be checked without the model is checked on construction.
class ViewRequest {
public:
    explicit ViewRequest(const Options& options);

    /// Whether any flag speaks of the view.
    bool isStated() const { return stated_ || form_; }

    /// The --view word, or else the camera form's.
    std::string name() const { return form_ && !stated_ ? formName() : name_; }

    /// Empty unless the flags state a camera form.
    std::string formName() const { return form_ ? std::string(form_->name()) : ""; }

    ViewSpec resolve(const Setting& setting) const;

private:
    void readAxonometry();
    void readParameters();
    void readPlacing();

    const Options& options_;
    std::optional<FormRequest> form_;
    std::string name_;
    ViewSpec spec_;
    std::optional<Vec3> eye_;
    bool stated_ = false; ///< Whether a flag speaks of a view of the family.
};

LineOptions lineOptionsOf(const Options& options);
PageRequest pageRequestOf(const Options& options);

} // namespace epura
