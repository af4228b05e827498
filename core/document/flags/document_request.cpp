#include "core/document/flags/document_request.hpp"

#include "core/base/text.hpp"
#include "core/document/building_page.hpp"
#include "core/document/flags/document_flags.hpp"
#include "core/document/laid_out.hpp"
#include "core/model/part_names.hpp"
#include "core/recognition/squaring.hpp"

namespace epura {
namespace {

/// The part of a larger picture that three.js's view offset shows: see StillSettings.
std::array<double, 4> tileOf(const Options& options) {
    const auto offset = options.numbers("view-offset", 4);
    const auto full = options.numbers("full-size", 2);
    if (!offset || !full)
        return StillSettings().tile;
    return {(*offset)[0] / (*full)[0], (*offset)[1] / (*full)[1], (*offset)[2] / (*full)[0],
            (*offset)[3] / (*full)[1]};
}

} // namespace

Flag hiddenLinesFlag() {
    return Flag::toggle("hidden", "Draw hidden lines, dashed (on a part's sheet)");
}

DocumentRequest::DocumentRequest(const Options& options, Document& document, Origin origin)
    : typed_(options), document_(document), origin_(origin) {
    readFlags();
}

void DocumentRequest::readFlags() {
    applyFlags(typed_, settings::model(), document_);
    options_ = typed_.withBareLengths(document_.unitMillimetres());
    view_.emplace(options_, document_, origin_);
    applyPlainFlags(options_, document_);
}

bool DocumentRequest::dependsOnParts() const {
    const bool oneView = options_.command == Command::Draw || options_.command == Command::Render ||
                         options_.command == Command::Explain;
    const bool cut =
        document_.section || options_.has("section") || options_.has("floor") || options_.has("uncut");
    return !oneView || cut || document_.parts != PartLayout() || !document_.dashedParts.empty() ||
           buildingReadingOf(document_);
}

void DocumentRequest::adoptConventions(const Mesh& source) {
    adoptConventionsOf(source, document_);
    readFlags();
}

std::shared_ptr<const Mesh> DocumentRequest::applyToParts(const std::shared_ptr<const Mesh>& source) const {
    for (const char* flag : {"only", "hide", "uncut", "hidden-parts"})
        requireParts(*source, options_.list(flag), flag);
    for (const KindRule& rule : options_.has("kind") ? document_.overrules.kinds : std::vector<KindRule>())
        requireParts(*source, {rule.parts}, "kind");
    PartLayout layout = document_.parts;
    if (options_.command == Command::Sheet) // A sheet explodes some of its views itself.
        layout.explode = 0;
    Progress unwatched;
    std::shared_ptr<const Mesh> mesh = laidOut(source, layout, unwatched);
    require(!mesh->triangles.empty() || !mesh->lines.empty() || options_.command == Command::Window, "hide",
            "no part of the model is left");
    if (options_.text("turn") == "auto")
        document_.turn = mesh->building ? mesh->building->turn : dominantTurn(*mesh, document_.up);
    else if (options_.isOn("survey-coordinates") && !options_.has("turn"))
        document_.turn = surveyTurnOf(*mesh);
    return mesh;
}

void DocumentRequest::applyToPane(const Mesh& mesh, const BoundingHull& hull) const {
    applyView(hull);
    const View view = makeView(document_.viewOf(document_.active, hull), document_.contextFor(hull, 1));
    applySectionFlags(options_, mesh, centreOfProjection(view), document_);
}

/// Square to the section, or else along the model's thinnest side, as a plate lies on a cutter's bed.
std::string_view DocumentRequest::cuttingView(const BoundingHull& hull) const {
    const Eigen::Matrix3d standing = standingAxes(document_.up, document_.turn);
    const std::string plane = options_.text("section").value_or("off");
    std::optional<Vec3> normal;
    if (plane != "off")
        normal = parseSection(plane, Vec4::Zero()).normal;
    else if (options_.has("floor"))
        normal = standing.col(1);
    else if (document_.section && !options_.has("section"))
        normal = document_.section->normal;
    const auto misfit = [&](std::string_view view) {
        const Vec3 direction = principalDirection(view, standing).value();
        if (normal)
            return -direction.dot(*normal);
        Eigen::AlignedBox1d extent;
        for (const Vec3& point : hull.points())
            extent.extend(Eigen::Matrix<double, 1, 1>(direction.dot(point)));
        return extent.volume();
    };
    return std::min<std::string_view>({"top", "front", "right", "bottom", "back", "left"},
                                      [&](auto one, auto other) { return misfit(one) < misfit(other); });
}

void DocumentRequest::applyView(const BoundingHull& hull) const {
    const bool window = options_.command == Command::Window;
    if (options_.text("preset") == "cut" && !view_->isStated()) {
        document_.showLayout(Layout::Single);
        document_.choose(document_.active, namedView(cuttingView(hull)));
    } else if (view_->isStated() || (origin_ == Origin::Fresh && !window)) {
        const double aspect =
            options_.command == Command::Render ? stillAspectOf(document_) : cameraAspectOf(document_);
        const ViewSpec view = view_->resolve(document_.contextFor(hull, aspect));
        document_.showLayout(Layout::Single);
        document_.choose(document_.active, view);
        document_.activePane().form = view_->formName();
        document_.still.tile = tileOf(options_);
        document_.activePane().name = window || view_->name() == "active" ? "" : view_->name();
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
