#include "core/base/text.hpp"
#include "core/document/outputs.hpp"
#include "core/import/flaws.hpp"
#include "core/import/read_mesh.hpp"

#include <epura/epura.hpp>

namespace epura {
namespace {

ViewSpec viewFor(const DrawRequest& request, const ViewContext& context) {
    ViewSpec view = namedView(request.view);
    view.azimuth = request.azimuth.value_or(view.azimuth);
    view.elevation = request.elevation.value_or(view.elevation);
    view.angle = request.angle.value_or(view.angle);
    view.depthRatio = request.depthRatio.value_or(view.depthRatio);
    view.fov = request.fov.value_or(view.fov);
    view.lens = request.lens;
    if (request.target)
        view.target = Vec3(request.target->data());
    return request.eye ? placedCamera(view, Vec3(request.eye->data()),
                                      view.target.value_or(context.hull.bounds().center()), context)
                       : view;
}

} // namespace

struct LineDrawing::Data : ViewDrawing {};

Point2 LineDrawing::size() const {
    return {data_->drawing.size.x(), data_->drawing.size.y()};
}

std::optional<double> LineDrawing::scale() const {
    return data_->views.front().scale;
}

std::array<double, 16> LineDrawing::modelToPage() const {
    std::array<double, 16> numbers{};
    Mat4::Map(numbers.data()) = data_->views.front().paperFromModel.transpose();
    return numbers;
}

std::vector<Polyline> LineDrawing::lines(const std::string& lineClass) const {
    std::vector<Polyline> all;
    forEachLayer(data_->drawing, [&](const Layer& layer) {
        for (std::size_t path = 0; path < layer.paths.size() && nameOf(layer.lineClass) == lineClass;
             ++path) {
            Polyline& line = all.emplace_back();
            for (const Vec2& point : layer.paths[path])
                line.push_back({point.x(), point.y()});
        }
    });
    return all;
}

void LineDrawing::write(const std::filesystem::path& path) const {
    writeAtomically(path, formatFor(path, exportFormats(), "path").encode({&data_->drawing, 1}, {}));
}

struct ModelFile::Data {
    std::filesystem::path path;
    ModelGeometry geometry;
    Document document;
};

ModelFile::ModelFile(const std::filesystem::path& path, const std::string& up, const std::string& units) {
    const auto* unit = std::find_if(allUnits.begin(), allUnits.end(),
                                    [&](const UnitInfo& info) { return info.symbol == units; });
    require(units.empty() || unit != allUnits.end(), "units", "it must be mm, cm, m, in or ft");
    require(up.empty() || up == "y" || up == "z", "up", "it must be y or z");
    Progress progress;
    Data data{path, geometryOf(std::make_shared<Mesh>(readMesh(path, progress)), progress), {}};
    data.document.up = up.empty() ? data.geometry.mesh->up : (up == "y" ? UpAxis::Y : UpAxis::Z);
    data.document.units = units.empty() ? data.geometry.mesh->units : unit->unit;
    data_ = std::make_shared<Data>(std::move(data));
}

std::size_t ModelFile::triangleCount() const {
    return data_->geometry.mesh->triangles.size();
}

std::array<Point3, 2> ModelFile::bounds() const {
    const Box3 box = boundsOf(*data_->geometry.mesh);
    return {{{box.min().x(), box.min().y(), box.min().z()}, {box.max().x(), box.max().y(), box.max().z()}}};
}

std::vector<std::string> ModelFile::warnings() const {
    std::vector<std::string> messages;
    for (const Warning& warning : data_->geometry.mesh->warnings)
        messages.push_back(formatWarning(warning, data_->path));
    return messages;
}

LineDrawing ModelFile::draw(const DrawRequest& request) const {
    Document document = data_->document;
    document.lines.creaseDegrees = request.crease;
    document.page.fitArcs = request.fitArcs;
    if (!request.scale.empty())
        document.page.scale = parseScale(request.scale);
    if (!request.paper.empty())
        document.page.paper = parsePaper(request.paper);
    const ViewContext context = document.contextFor(data_->geometry.prepared->hull, cameraAspectOf(document));
    document.activePane() = {viewFor(request, context),
                             request.hidden ? Style::HiddenDashed : Style::HiddenLine,
                             false,
                             {},
                             request.view};
    if (!request.section.empty())
        document.section =
            parseSection(request.section, centreOfProjection(makeView(document.activePane().view, context)));

    Progress progress;
    const ModelGeometry geometry =
        document.section ? geometryFor(data_->geometry.mesh, document, progress) : data_->geometry;
    LineDrawing drawing;
    drawing.data_ = std::make_shared<LineDrawing::Data>(
        LineDrawing::Data{drawActivePane(geometry, document, data_->path, std::nullopt, progress)});
    return drawing;
}

} // namespace epura
