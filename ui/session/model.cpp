#include "ui/session/model.hpp"

#include "core/import/limits.hpp"
#include "core/import/read_mesh.hpp"
#include "core/linework/view_edges.hpp"
#include "ui/session/words.hpp"

#include <QImageReader>
#include <QtCore/QBuffer> // Qt3D has one of the same name.

namespace epura {
namespace {

/// Larger textures are shown at this size, which every OpenGL 3.3 driver in use takes.
constexpr int largestShown = 4096;

QImage decode(const Texture& texture) {
    QByteArray bytes =
        QByteArray::fromRawData(texture.embedded.data(), static_cast<qsizetype>(texture.embedded.size()));
    QBuffer buffer(&bytes);
    QImageReader reader;
    if (texture.embedded.empty())
        reader.setFileName(toQString(texture.path));
    else
        reader.setDevice(&buffer);
    const QSize size = reader.size();
    if (std::max(size.width(), size.height()) > limits::texturePixelsAcross)
        return {};
    QImage image = reader.read();
    if (std::max(image.width(), image.height()) > largestShown)
        image = image.scaled(image.size().boundedTo({largestShown, largestShown}), Qt::IgnoreAspectRatio,
                             Qt::SmoothTransformation);
    return image.convertToFormat(QImage::Format_RGBA8888).mirrored();
}

void loadTextures(Model& model, Progress& progress) {
    std::map<std::pair<std::filesystem::path, std::string_view>, QImage> decoded;
    std::optional<Warning> unreadable;
    for (Index material = 0; material < model.mesh->materials.size(); ++material) {
        const std::optional<Texture>& texture = model.mesh->materials[material].texture;
        if (!texture)
            continue;
        progress.throwIfCancelled();
        const auto [entry, isNew] = decoded.try_emplace({texture->path, texture->embedded});
        if (isNew)
            entry->second = decode(*texture);
        if (!entry->second.isNull())
            model.textures[material] = entry->second;
        else if (unreadable)
            ++unreadable->count;
        else
            unreadable =
                Warning{"cannot show a texture that is damaged, too large or in an unknown format: " +
                        printable(texture->path.filename().string())};
    }
    if (unreadable)
        model.warnings.push_back(*unreadable);
}

double lineSpacingOf(const Model& model, double creaseDegrees) {
    const PreparedMesh& mesh = *model.prepared;
    double length = mesh.surface.size;
    const float limit = creaseCosine(creaseDegrees);
    for (const Hinge& hinge : mesh.features.hinges)
        if (hinge.bendCosine < limit)
            length += (mesh.surface.points[hinge.ends[0]] - mesh.surface.points[hinge.ends[1]]).norm();
    return model.mesh->triangles.empty() ? mesh.surface.size : areaOf(*model.mesh) / length;
}

} // namespace

ModelPtr loadModel(const std::filesystem::path& path, double creaseDegrees, Progress& progress) {
    Model model;
    model.path = path;
    model.mesh = std::make_shared<Mesh>(readMesh(path, progress));
    model.warnings = model.mesh->warnings;
    model.prepared = std::make_shared<PreparedMesh>(prepare(*model.mesh, progress));
    loadTextures(model, progress);
    return withCrease(std::move(model), creaseDegrees, progress);
}

ModelPtr withCrease(Model model, double creaseDegrees, Progress& progress) {
    model.shaded = std::make_shared<ShadedMesh>(shade(*model.mesh, creaseDegrees, progress));
    model.lineSpacing = lineSpacingOf(model, creaseDegrees);
    return std::make_shared<Model>(std::move(model));
}

} // namespace epura
