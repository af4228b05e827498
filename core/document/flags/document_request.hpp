#pragma once

#include "core/document/flags/view_request.hpp"

namespace epura {

/// Brings a document to what the flags ask for, step by step as the model becomes known. The commands and the
/// library both go through here. Each step throws ParameterError.
class DocumentRequest {
public:
    /// Applies, and checks, all that needs no model. The document must outlive it.
    DocumentRequest(const Options& options, Document& document, Origin origin);
    DocumentRequest(const DocumentRequest&) = delete;
    DocumentRequest& operator=(const DocumentRequest&) = delete;

    /// The flags, with their lengths in the document's unit.
    const Options& options() const { return options_; }

    /// Whether the result depends on which part is which. A view of the whole, uncut model does not, and need
    /// not wait for the bodies of a file that names no parts to be found.
    bool dependsOnParts() const;

    /// For a document that was not made for this model: takes what the file states, unless flags state
    /// otherwise.
    void adoptConventions(const Mesh& source);

    /// Returns the model with its parts laid out. `source` is understood already.
    std::shared_ptr<const Mesh> applyToParts(const std::shared_ptr<const Mesh>& source) const;

    /// Sets the active pane's view and style, and the section.
    void applyToPane(const Mesh& mesh, const BoundingHull& hull) const;

private:
    void applyView(const BoundingHull& hull) const;
    std::string_view cuttingView(const BoundingHull& hull) const;

    /// Lengths with units depend on the model's unit, so this is done again once that is known.
    void readFlags();

    const Options typed_;
    Options options_;
    Document& document_;
    Origin origin_;
    std::optional<ViewRequest> view_;
};

/// --hidden, which styles a pane or a sheet's views.
Flag hiddenLinesFlag();

} // namespace epura
