#include "core/api/drawings.hpp"
#include "core/api/mesh_of_parts.hpp"
#include "core/api/monitored_call.hpp"
#include "core/api/request_options.hpp"
#include "core/api/staged_model.hpp"
#include "core/document/flags/set_flag.hpp"
#include "core/document/flags/sheet_flags.hpp"
#include "core/document/read_model.hpp"
#include "core/import/flaws.hpp"
#include "core/import/read_mesh.hpp"
#include "core/projection/stated_view.hpp"
#include "core/recognition/part/edge_marks.hpp"
#include "core/recognition/part/features/features.hpp"

#include <numeric>

namespace epura {
namespace {

/// What titles and messages call a model that has no file.
constexpr const char* nameInMemory = "model";

ReadRequest requestOfConventions(const std::string& up, const std::string& units) {
    ReadRequest request{{{"up", up}, {"units", units}}};
    std::erase_if(request.settings, [](const auto& setting) { return setting.second.empty(); });
    return request;
}

RecognisedHole recognisedFrom(const Hole& hole, const Mesh& mesh) {
    RecognisedHole found{pointOf(hole.mouth), pointOf(hole.direction), hole.diameter, hole.depth,
                         hole.through};
    if (hole.counterbore)
        found.counterbore = {hole.counterbore->diameter, hole.counterbore->depth};
    if (hole.countersink)
        found.countersink = {hole.countersink->diameter, hole.countersink->angle};
    found.pointAngle = hole.pointAngle;
    found.part = hole.part == noIndex ? "" : mesh.parts[hole.part].id;
    return found;
}

} // namespace

struct ModelFile::Data {
    std::filesystem::path path;
    Options typed;
    StagedModel model;

    template <class Read>
    static ModelFile open(const std::filesystem::path& path, const ReadRequest& request, const Read& read) {
        return MonitoredCall::run(request.monitor, [&](Progress& progress) {
            const Options options = optionsOf(request);
            ModelFile opened;
            opened.data_ = std::make_shared<Data>(
                Data{path, options, {std::make_shared<Mesh>(read(progress)), options, nullptr, progress}});
            return opened;
        });
    }

    template <class Request>
    StagedModel stagedFor(const Request& request, Progress& progress) const {
        return {model.file, optionsOf(request, typed), &model, progress};
    }

    std::vector<SheetDrawing> sheets(const SheetRequest& request, bool isSet, Progress& progress) const {
        StagedModel staged = stagedFor(request, progress);
        Document& document = staged.document;
        std::vector<std::string> warnings =
            applySheetFlags(staged.options, *staged.geometry.mesh, path, document);
        if (isSet)
            append(warnings, applySetFlag(staged.options, staged.geometry, 0, document, progress));
        std::vector<std::size_t> numbers(document.sheets.size());
        std::iota(numbers.begin(), numbers.end(), 0);
        std::vector<SheetDrawing> all;
        drawSheets(staged.geometry, document, numbers, progress, [&](std::size_t number, const auto& drawn) {
            DrawnSheet made = drawn();
            SheetDrawing sheet;
            sheet.data_ = std::make_shared<SheetDrawing::Data>(std::move(made),
                                                               document.sheets[number].title.title, warnings);
            all.push_back(std::move(sheet));
        });
        return all;
    }
};

ModelFile::ModelFile(const std::filesystem::path& path, const std::string& up, const std::string& units)
    : ModelFile(read(path, requestOfConventions(up, units))) {}

ModelFile ModelFile::read(const std::filesystem::path& path, const ReadRequest& request) {
    return Data::open(path, request, [&](Progress& progress) { return readModel(path, progress); });
}

ModelFile ModelFile::fromMemory(const std::vector<MeshPart>& parts, const ReadRequest& request) {
    return Data::open(nameInMemory, request,
                      [&](const Progress&) { return meshOfParts(parts, nameInMemory); });
}

std::size_t ModelFile::triangleCount() const {
    return data_->model.geometry.mesh->triangles.size();
}

std::array<Point3, 2> ModelFile::bounds() const {
    const Box3 box = boundsOf(*data_->model.geometry.mesh);
    return {pointOf(box.min()), pointOf(box.max())};
}

std::vector<std::string> ModelFile::warnings() const {
    std::vector<std::string> messages;
    const Mesh& file = *data_->model.file;
    for (const Warning& warning : file.warnings)
        messages.push_back(formatWarning(warning, data_->path));
    const bool isSized = data_->typed.has("units") || data_->typed.has("model-scale");
    if (const auto doubt = isSized ? std::nullopt : doubtAboutUnits(file, boundsOf(file)))
        messages.push_back(formatWarning(*doubt, data_->path));
    return messages;
}

LineDrawing ModelFile::draw(const DrawRequest& request) const {
    return MonitoredCall::run(request.monitor, [&](Progress& progress) {
        const StagedModel staged = data_->stagedFor(request, progress);
        const Document& document = staged.document;
        const ModelGeometry geometry =
            document.section ? geometryFor(staged.geometry.mesh, document, progress) : staged.geometry;
        ViewDrawing drawn = drawActivePane(geometry, document, data_->path, std::nullopt, progress);
        if (geometry.planeMisses())
            drawn.warnings.emplace_back("the section's plane misses the model");
        LineDrawing drawing;
        drawing.data_ = std::make_shared<LineDrawing::Data>(LineDrawing::Data{std::move(drawn)});
        return drawing;
    });
}

ViewMatrices ModelFile::matrices(const DrawRequest& request) const {
    return MonitoredCall::run(request.monitor, [&](Progress& progress) {
        const StagedModel staged = data_->stagedFor(request, progress);
        const Document& document = staged.document;
        const BoundingHull& hull = staged.geometry.prepared->hull;
        const View view = statedView(document.viewOf(document.active, hull),
                                     document.contextFor(hull, cameraAspectOf(document)));
        const Eigen::Isometry3d eyeFromModel = Eigen::Isometry3d(viewAxes(view)).translate(-view.prp);
        const bool converges = view.projection == Projection::Perspective;
        // Any positive factor gives the same picture. OpenGL's makes w the depth before the eye, or else 1.
        Mat4 whole = clipFromModel(view);
        whole /= converges ? whole.row(3).head<3>().norm() : whole(3, 3);
        return ViewMatrices{converges, rowsOf(eyeFromModel.matrix()),
                            rowsOf(whole * eyeFromModel.inverse().matrix()), rowsOf(whole)};
    });
}

std::vector<RecognisedHole> ModelFile::holes(Monitor* monitor) const {
    return MonitoredCall::run(monitor, [&](Progress& progress) {
        const ModelGeometry& geometry = data_->model.geometry;
        std::vector<RecognisedHole> all;
        for (const Hole& hole : findLocalFeatures(facesOf(geometry, progress), progress).holes)
            all.push_back(recognisedFrom(hole, *geometry.mesh));
        return all;
    });
}

SheetDrawing ModelFile::sheet(const SheetRequest& request) const {
    return MonitoredCall::run(
        request.monitor, [&](Progress& progress) { return data_->sheets(request, false, progress).front(); });
}

std::vector<SheetDrawing> ModelFile::sheetSet(const SheetRequest& request) const {
    return MonitoredCall::run(request.monitor,
                              [&](Progress& progress) { return data_->sheets(request, true, progress); });
}

} // namespace epura
