#include "app/commands/invocation.hpp"

#include "app/commands/output_checks.hpp"
#include "app/flags/document_flags.hpp"
#include "app/flags/sheet_flags.hpp"
#include "core/base/text.hpp"
#include "core/import/flaws.hpp"
#include "core/import/limits.hpp"
#include "core/import/read_mesh.hpp"
#include "core/recognition/squaring.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

Invocation::Invocation(const Options& options) : modelPath(options.file), options_(options) {
    checkOutputs(options);
    const auto target = options.text("save");
    std::error_code error;
    if (isDocumentPath(options.file) ||
        (target && std::filesystem::file_size(*target, error) > 0 && !error)) {
        SavedDocument saved = readDocument(isDocumentPath(options.file) ? options.file : *target);
        document = std::move(saved.document);
        modelPath = isDocumentPath(options.file) ? saved.model : modelPath;
        restored_ = true;
        sameModel_ = isSameFile(modelPath, saved.model);
        if (target && std::filesystem::exists(*target, error) &&
            std::filesystem::file_size(*target, error) > 0)
            readDocument(*target); // One that must not be overwritten stops the command before any work.
    }
    if (const auto model = options.text("model"))
        modelPath = *model;
    view_.emplace(options, document, restored_);
    applyPlainFlags(options, document);
}

void Invocation::read(Progress& progress) {
    if (std::error_code error; isDocumentPath(options_.file) && !std::filesystem::exists(modelPath, error))
        refuse(options_.file,
               "its model, " + printable(modelPath.string()) + ", is missing; say where it is with --model");
    Mesh model = readMesh(modelPath, progress);
    model.upStated = model.upStated || options_.has("up") || sameModel_;
    model.unitsStated = model.unitsStated || options_.has("units") || sameModel_;
    if (const auto doubt = model.unitsStated || options_.has("model-scale")
                               ? std::nullopt
                               : doubtAboutUnits(model, boundsOf(model)))
        model.warnings.push_back(*doubt);

    bool leftOut = false;
    for (const Warning& warning : model.warnings) {
        complain("warning: " + formatWarning(warning, modelPath));
        leftOut = leftOut || warning.geometryLeftOut;
    }
    if (leftOut && options_.isOn("strict"))
        refuse(modelPath, "geometry was left out, which --strict forbids");
    applyFlags(std::make_shared<Mesh>(std::move(model)));
}

void Invocation::applyFlags(const std::shared_ptr<const Mesh>& model) {
    source = model;
    applyModelFlags();
    if (options_.command == Command::Sheet) {
        applySheetFlags(options_, *mesh, modelPath, document);
    } else if (options_.command != Command::Info) {
        const BoundingHull hull = hullOf(*mesh);
        applyView(hull);
        const View view = makeView(document.viewOf(document.active, hull), document.contextFor(hull, 1));
        applySectionFlags(options_, *mesh, centreOfProjection(view), document);
    }
    const bool building = options_.text("preset") == "building" || options_.has("floor");
    if (building && !model->unitsStated && !options_.has("model-scale") &&
        boundsOf(*mesh).sizes().maxCoeff() * document.unitMillimetres() < 3000)
        complain("warning: the building is under 3 m across; declare its --units, and its --up if that is z");
    if (document.sun.on && !document.sun.shines())
        complain("warning: the sun is below the horizon, and casts no shadows");
}

void Invocation::applyModelFlags() {
    document.up = options_.up().value_or(sameModel_ ? document.up : source->up);
    document.units = options_.units("units").value_or(sameModel_ ? document.units : source->units);
    for (const char* flag : {"only", "hide", "uncut"})
        requireParts(*source, options_.list(flag), flag);
    mesh = laidOut(source, document.parts);
    require(!mesh->triangles.empty() || !mesh->lines.empty() || options_.command == Command::Window, "hide",
            "no part of the model is left");
    if (options_.text("turn") == "auto")
        document.turn = dominantTurn(*mesh, document.up);
}

void Invocation::applyView(const BoundingHull& hull) {
    const bool window = options_.command == Command::Window;
    if (view_->isStated() || (!restored_ && !window)) {
        const Pixels still = stillSizeOf(document);
        const double aspect = options_.command == Command::Render ? static_cast<double>(still.x()) / still.y()
                                                                  : cameraAspectOf(document);
        const ViewSpec view = view_->resolve(document.contextFor(hull, aspect));
        document.showLayout(Layout::Single);
        document.choose(document.active, view);
        document.activePane().form = view_->formName();
        document.activePane().name = window || view_->name() == "active" ? "" : view_->name();
    }
    if (const auto name = options_.text("save-view"))
        document.saveView(printable(*name), document.viewOf(document.active, hull));
    if (!options_.has("hidden"))
        return;
    for (PaneState& pane :
         window ? std::span<PaneState>(document.panes) : std::span(&document.activePane(), 1))
        pane.style = options_.isOn("hidden") ? Style::HiddenDashed : Style::HiddenLine;
}

void Invocation::save() const {
    if (const auto target = options_.text("save"))
        writeDocument({document, modelPath}, *target);
}

} // namespace epura
