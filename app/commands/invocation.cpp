#include "app/commands/invocation.hpp"

#include "app/commands/output_checks.hpp"
#include "core/base/text.hpp"
#include "core/document/flags/sheet_flags.hpp"
#include "core/document/read_model.hpp"
#include "core/import/flaws.hpp"
#include "core/import/limits.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

Invocation::Invocation(const Options& options) : modelPath(options.file), options_(options) {
    checkOutputs(options);
    const auto target = options.text("save");
    Origin origin = Origin::Fresh;
    std::error_code error;
    if (isDocumentPath(options.file) ||
        (target && std::filesystem::file_size(*target, error) > 0 && !error)) {
        SavedDocument saved = readDocument(isDocumentPath(options.file) ? options.file : *target);
        document = std::move(saved.document);
        modelPath = isDocumentPath(options.file) ? saved.model : modelPath;
        origin = Origin::Restored;
        sameModel_ = isSameFile(modelPath, saved.model);
        if (target && std::filesystem::exists(*target, error) &&
            std::filesystem::file_size(*target, error) > 0)
            readDocument(*target); // One that must not be overwritten stops the command before any work.
    }
    if (const auto model = options.text("model"))
        modelPath = *model;
    request_.emplace(options, document, origin);
}

void Invocation::read(Progress& progress) {
    if (std::error_code error; isDocumentPath(options_.file) && !std::filesystem::exists(modelPath, error))
        refuse(options_.file,
               "its model, " + printable(modelPath.string()) + ", is missing; say where it is with --model");
    Mesh model = request_->dependsOnParts() ? readModel(modelPath, progress) : readMesh(modelPath, progress);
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
    if (!sameModel_)
        request_->adoptConventions(*source);
    mesh = request_->applyToParts(source);
    if (options_.command == Command::Sheet)
        applySheetFlags(options_, *mesh, modelPath, document);
    else if (options_.command != Command::Info)
        request_->applyToPane(*mesh, hullOf(*mesh));
    constexpr double smallestBuildingMm = 3000;
    const bool building = options_.text("preset") == "building" || options_.has("floor");
    if (building && !model->unitsStated && !options_.has("model-scale") &&
        boundsOf(*mesh).sizes().maxCoeff() * document.unitMillimetres() < smallestBuildingMm)
        complain("warning: the building is under 3 m across; declare its --units, and its --up if that is z");
    if (document.sun.on && !document.sun.shines())
        complain("warning: the sun is below the horizon, and casts no shadows");
}

void Invocation::save() const {
    if (const auto target = options_.text("save"))
        writeDocument({document, modelPath}, *target);
}

} // namespace epura
