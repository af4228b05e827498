#pragma once

#include "core/document/document.hpp"
#include "core/document/flags/form_request.hpp"

namespace epura {

/// Whether a document is new, or holds what was saved.
enum class Origin { Fresh, Restored };

/// Those that state a view of the family.
Flags viewFlags();

/// The view that the flags ask for. All that can be checked without the model is checked on construction.
class ViewRequest {
public:
    /// Without --view, the flags change the active pane's view in a restored document.
    ViewRequest(const Options& options, const Document& document, Origin origin);

    /// Whether any flag speaks of the view.
    bool isStated() const { return stated_ || form_; }

    /// The --view word, or else the camera form's.
    std::string name() const { return form_ && !stated_ ? formName() : name_; }

    /// Empty unless the flags state a camera form.
    std::string formName() const { return form_ ? std::string(form_->name()) : ""; }

    ViewSpec resolve(const ViewContext& context) const;

private:
    void readName(const Document& document, Origin origin);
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

} // namespace epura
