#include "ui/session/model.hpp"

#include "core/document/laid_out.hpp"
#include "core/linework/view_edges.hpp"
#include "ui/session/textures.hpp"

namespace epura {
namespace {

void measureCreases(Model& model, double creaseDegrees) {
    const PreparedMesh& mesh = *model.prepared;
    double length = mesh.surface.size;
    double count = 1;
    const float limit = creaseCosine(creaseDegrees);
    for (const Hinge& hinge : mesh.edges.hinges) {
        if (hinge.bendCosine < limit) {
            length += (mesh.surface.points[hinge.ends[0]] - mesh.surface.points[hinge.ends[1]]).norm();
            ++count;
        }
    }
    model.lineSpacing = model.mesh->triangles.empty() ? mesh.surface.size : areaOf(*model.mesh) / length;
    model.edgeLength = length / count;
}

} // namespace

Shaping wholeShapingOf(const Document& document) {
    Shaping shaping{.parts = document.parts,
                    .section = {},
                    .creaseDegrees = document.lines.creaseDegrees,
                    .building = buildingReadingOf(document)};
    if (document.workspace == Workspace::Sheet) // A sheet explodes some of its views itself.
        shaping.parts.explode = 0;
    return shaping;
}

Shaping cutShapingOf(const Document& document) {
    if (!document.section)
        return wholeShapingOf(document);
    return {wholeShapingOf(document).parts, document.section, document.unitMillimetres(),
            document.lines.creaseDegrees, buildingReadingOf(document)};
}

Shaping activePaneShapingOf(const Document& document) {
    return document.panes[document.active].cut ? cutShapingOf(document) : wholeShapingOf(document);
}

Model modelOf(const std::filesystem::path& path, std::shared_ptr<const Mesh> source, Progress& progress) {
    Model model;
    model.path = path;
    model.file = model.source = std::move(source);
    model.warnings = model.source->warnings;
    model.fileSize = boundsOf(*model.file).diagonal().norm();
    model.textures = decodedTextures(*model.source, &Material::texture, model.warnings, progress);
    return model;
}

ModelPtr shaped(Model model, const Shaping& shaping, Progress& progress) {
    const bool sameReading =
        model.shaping.building == shaping.building && (model.source->building || !model.file->stated);
    if (!sameReading)
        model.source = understood(model.file, shaping.building, progress);
    const bool isMirrored = model.cut && model.cut->section.reflected;
    const bool sameParts = sameReading && !isMirrored && model.whole && model.shaping.parts == shaping.parts;
    const bool sameMesh = sameParts && !model.isSketch && model.shaping.section == shaping.section &&
                          model.shaping.unitMillimetres == shaping.unitMillimetres;
    if (!sameMesh) {
        const auto whole = sameParts ? model.whole : laidOut(model.source, shaping.parts, progress);
        const auto faces = model.faces;
        static_cast<ModelGeometry&>(model) =
            shaping.section ? cutGeometry(whole, *shaping.section, shaping.unitMillimetres, progress)
                            : geometryOf(whole, progress);
        if (sameParts &&
            model.whole == whole) // So that they are not sought again at each move of a section's plane.
            model.faces = faces;
        markedForLinesOf(model, progress);
    }
    if (!sameMesh || model.shaping.creaseDegrees != shaping.creaseDegrees)
        model.shaded = std::make_shared<ShadedMesh>(shade(*model.mesh, shaping.creaseDegrees, progress));
    model.shaping = shaping;
    model.isSketch = false;
    measureCreases(model, shaping.creaseDegrees);
    return std::make_shared<Model>(std::move(model));
}

ModelPtr sketched(Model model, Progress& progress) {
    progress.begin(Phase::Preparing, 1);
    const auto outline = std::make_shared<PreparedMesh>();
    parallelJobs(2, [&](std::size_t job) {
        if (job == 0)
            model.shaded = std::make_shared<ShadedMesh>(sketchOf(*model.source));
        else
            outline->hull = hullOf(*model.source);
    });
    outline->surface.origin = outline->hull.bounds().center();
    outline->surface.size = outline->hull.size();
    static_cast<ModelGeometry&>(model) = {model.source, outline, nullptr, model.source};
    model.isSketch = true;
    return std::make_shared<Model>(std::move(model));
}

} // namespace epura
