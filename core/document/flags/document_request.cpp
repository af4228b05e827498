#include "core/document/flags/document_request.hpp"

#include "core/base/text.hpp"
#include "core/document/flags/document_flags.hpp"
#include "core/model/part_names.hpp"
#include "core/recognition/squaring.hpp"

namespace epura {

Flag hiddenLinesFlag() {
    return Flag::toggle("hidden", "Draw hidden lines, dashed (on a part's sheet)");
}

DocumentRequest::DocumentRequest(const Options& options, Document& document, Origin origin)
    : options_(options), document_(document), origin_(origin), view_(options, document, origin) {
    applyPlainFlags(options, document);
}

bool DocumentRequest::dependsOnParts() const {
    const bool oneView = options_.command == Command::Draw || options_.command == Command::Render ||
                         options_.command == Command::Explain;
    const bool cut =
        document_.section || options_.has("section") || options_.has("floor") || options_.has("uncut");
    return !oneView || cut || document_.parts != PartLayout();
}

void DocumentRequest::adoptConventions(const Mesh& source) const {
    document_.up = source.up;
    document_.units = source.units;
    applyFlags(options_, settings::model(), document_);
}

std::shared_ptr<const Mesh> DocumentRequest::applyToParts(const std::shared_ptr<const Mesh>& source) const {
    for (const char* flag : {"only", "hide", "uncut"})
        requireParts(*source, options_.list(flag), flag);
    std::shared_ptr<const Mesh> mesh = laidOut(source, document_.parts);
    require(!mesh->triangles.empty() || !mesh->lines.empty() || options_.command == Command::Window, "hide",
            "no part of the model is left");
    if (options_.text("turn") == "auto")
        document_.turn = dominantTurn(*mesh, document_.up);
    return mesh;
}

void DocumentRequest::applyToPane(const Mesh& mesh, const BoundingHull& hull) const {
    applyView(hull);
    const View view = makeView(document_.viewOf(document_.active, hull), document_.contextFor(hull, 1));
    applySectionFlags(options_, mesh, centreOfProjection(view), document_);
}

void DocumentRequest::applyView(const BoundingHull& hull) const {
    const bool window = options_.command == Command::Window;
    if (view_.isStated() || (origin_ == Origin::Fresh && !window)) {
        const Pixels still = stillSizeOf(document_);
        const double aspect = options_.command == Command::Render ? static_cast<double>(still.x()) / still.y()
                                                                  : cameraAspectOf(document_);
        const ViewSpec view = view_.resolve(document_.contextFor(hull, aspect));
        document_.showLayout(Layout::Single);
        document_.choose(document_.active, view);
        document_.activePane().form = view_.formName();
        document_.activePane().name = window || view_.name() == "active" ? "" : view_.name();
    }
    if (const auto name = options_.text("save-view"))
        document_.saveView(printable(*name), document_.viewOf(document_.active, hull));
    if (!options_.has("hidden"))
        return;
    for (PaneState& pane :
         window ? std::span<PaneState>(document_.panes) : std::span(&document_.activePane(), 1))
        pane.style = options_.isOn("hidden") ? Style::HiddenDashed : Style::HiddenLine;
}

} // namespace epura
