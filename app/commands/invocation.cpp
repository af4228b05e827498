#include "app/commands/invocation.hpp"

#include "app/commands/output_checks.hpp"
#include "core/base/text.hpp"
#include "core/document/flags/sheet_flags.hpp"
#include "core/document/read_model.hpp"
#include "core/import/flaws.hpp"
#include "core/import/limits.hpp"
#include "core/model/building.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

namespace {

/// As one storey does whose file has the wrong up axis.
bool seemsToLieOnItsSide(const Building& building) {
    constexpr double mostSlender = 5;
    const Vec3 size = building.bounds.sizes();
    return building.frame.heightOf(size) > mostSlender * building.frame.planOf(size).cwiseAbs().minCoeff();
}

/// Drawings use no textures, and no normals but those of stated faces. These may be a third of a mesh.
void dropShading(Mesh& mesh) {
    mesh.uvs = std::vector<Vec2f>();
    mesh.uvCorners = std::vector<Triangle>();
    if (!mesh.faceOf.empty())
        return;
    mesh.normals = std::vector<Vec3f>();
    mesh.normalCorners = std::vector<Triangle>();
}

/// FILE, if that is a document, or else the one that --save names, whose bytes are given.
std::optional<SavedDocument> startingDocument(const Options& options, const std::string& bytesOfTarget) {
    std::optional<SavedDocument> saved;
    if (isDocumentPath(options.file))
        saved = readDocument(options.file);
    if (bytesOfTarget.empty())
        return saved;
    // It is read in any case, so that one which must not be overwritten stops the command before any work.
    SavedDocument ofTarget = readDocument(options.text("save").value(), bytesOfTarget);
    if (!saved)
        saved = std::move(ofTarget);
    return saved;
}

} // namespace

Invocation::Invocation(const Options& options)
    : modelPath(options.command == Command::Match ? "" : options.file), options_(options) {
    checkOutputs(options);
    const bool isMatch = options.command == Command::Match; // Its FILE is a photograph, and no model.
    const auto target = options.text("save");
    if (target && options.command != Command::Window) // A window stays open, and must keep nobody waiting.
        turn_.emplace(*target,
                      [&] { complain("waiting for another command that saves " + printable(*target)); });
    expected_ = target ? bytesOfDocument(*target) : "";
    std::optional<SavedDocument> saved = startingDocument(options, expected_);
    if (saved) {
        if (isDocumentPath(options.file) || isMatch)
            modelPath = saved->model;
        document = std::move(saved->document);
        original_ = std::move(saved->original);
        sameModel_ = isSameFile(modelPath, saved->model);
    }
    if (const auto model = options.text("model"))
        modelPath = *model;
    if (isMatch && saved) // For other commands, --model says where the same model has moved.
        startAfreshIfReplacing(saved->model);
    applyPhotoFlag();
    request_.emplace(options, document, saved ? Origin::Restored : Origin::Fresh);
    if (const auto doubt = doubtAboutScale(options.text("scale").value_or("")))
        complain("warning: --scale: " + *doubt);
}

void Invocation::startAfreshIfReplacing(const std::filesystem::path& savedModel) {
    if (std::error_code error;
        !std::filesystem::exists(savedModel, error) || isSameFile(modelPath, savedModel))
        return;
    unitOfReplaced = document.unitMillimetres();
    const std::optional<PhotoMatch> match = std::exchange(document, {}).photo;
    document.photo = match;
    sameModel_ = false;
}

void Invocation::applyPhotoFlag() {
    const std::optional<std::string> file = options_.text("photo");
    if (file == "off" && options_.command == Command::Render) { // It is then a still like any other.
        photoLeftOut_ = std::exchange(document.photo, std::nullopt);
    } else if (file && file != "off") {
        require(document.photo.has_value(), "photo",
                "it is for a document that has a photograph; make one with \"epura match\" and --save");
        document.photo->file = *file;
    }
}

void Invocation::checkPhoto() const {
    if (!document.looksThroughPhoto()) {
        if (options_.text("photo").value_or("off") != "off")
            complain("warning: the photograph is left out, since this view is not its camera's");
        return;
    }
    const PhotoMatch& match = document.photo.value();
    if (std::error_code error; showsPhoto() && !std::filesystem::exists(match.file, error))
        refuse(options_.file,
               "its photograph, " + printable(match.file.string()) +
                   ", is missing; say where it is with --photo, or leave it out with --no-photo");
    for (const char* flag : {"output", "report"})
        require(!isSameFile(options_.text(flag).value_or(""), match.file), flag,
                "it would overwrite the photograph");
    for (const std::string flag : {"turn", "up"})
        if (options_.has(flag) && (flag == "turn" || document.up != match.up))
            complain("warning: --" + flag +
                     " does not move the model in its photograph; give it to \"epura match\"");
    if (!match.isPlaced)
        complain("warning: the camera's place is unknown, so the model stands anywhere, at any size; pin it "
                 "first");
}

void Invocation::read(Progress& progress) {
    if (std::error_code error; isDocumentPath(options_.file) && !std::filesystem::exists(modelPath, error))
        refuse(options_.file,
               "its model, " + printable(modelPath.string()) + ", is missing; say where it is with --model");
    Mesh model = request_->dependsOnParts() ? readModel(modelPath, progress) : readMesh(modelPath, progress);
    if (options_.command == Command::Draw || options_.command == Command::Sheet)
        dropShading(model);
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
    if (!sameModel_)
        request_->adoptConventions(*model);
    Progress unwatched;
    source = understood(model, buildingReadingOf(document), unwatched);
    savedSheets = document.sheets.size();
    mesh = request_->applyToParts(source);
    if (options_.command == Command::Sheet)
        warnOf(applySheetFlags(options(), *mesh, modelPath, document));
    else if (options_.command != Command::Info && options_.command != Command::Match)
        request_->applyToPane(*mesh, hullOf(*mesh));
    warnOfOddBuilding(*model);
    warnOfSuns();
}

void Invocation::warnOfOddBuilding(const Mesh& model) const {
    constexpr double smallestBuildingMm = 3000;
    const bool building = options_.text("preset") == "building" || options_.has("floor");
    if (building && !model.unitsStated && !options_.has("model-scale") &&
        boundsOf(*mesh).sizes().maxCoeff() * document.unitMillimetres() < smallestBuildingMm)
        complain("warning: the building is under 3 m across; declare its --units, and its --up if that is z");
    if (mesh->building && !mesh->stated && !options_.has("up") && seemsToLieOnItsSide(*mesh->building))
        complain("warning: the building is very tall and thin; if it lies on its side, declare its --up");
}

void Invocation::warnOfSuns() const {
    const std::vector<Sun> suns = eachHourOf(document.sun);
    for (const Sun& sun : suns)
        if (sun.on && !sun.shines() && options_.command != Command::Render) // A still shows dusk and night.
            complain("warning: " + (suns.size() > 1 ? "at " + timeText(sun.clock.hour) + " " : "") +
                     "the sun is below the horizon, and casts no shadows");
    if (options_.command == Command::Render && suns.size() > 1)
        complain("warning: a still has one sun, that of " + timeText(document.sun.clock.hour));
}

void Invocation::save() {
    try {
        SavedDocument saved{document, modelPath, original_};
        if (photoLeftOut_)
            saved.document.photo = photoLeftOut_;
        if (const auto target = options_.text("save"))
            writeDocument(saved, *target, expected_);
    } catch (const SaveConflict& conflict) {
        throw FileError(std::string(conflict.what()) + "; run the command again to add its change");
    }
    turn_.reset();
}

} // namespace epura
