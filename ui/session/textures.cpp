#include "ui/session/textures.hpp"

#include "core/base/text.hpp"
#include "core/import/limits.hpp"
#include "ui/widgets/words.hpp"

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
    if (texture.ignoresAlpha)
        image.convertTo(QImage::Format_RGB888);
    if (std::max(image.width(), image.height()) > largestShown)
        image = image.scaled(image.size().boundedTo({largestShown, largestShown}), Qt::IgnoreAspectRatio,
                             Qt::SmoothTransformation);
    return image.convertToFormat(QImage::Format_RGBA8888).mirrored();
}

} // namespace

std::map<Index, QImage> decodedTextures(const Mesh& mesh, std::optional<Texture> Material::*which,
                                        std::vector<Warning>& warnings, Progress& progress) {
    std::map<Index, QImage> textures;
    std::map<std::tuple<std::filesystem::path, std::string_view, bool>, QImage> decoded;
    std::optional<Warning> unreadable;
    for (Index material = 0; material < mesh.materials.size(); ++material) {
        const std::optional<Texture>& texture = mesh.materials[material].*which;
        if (!texture)
            continue;
        progress.throwIfCancelled();
        const auto [entry, isNew] =
            decoded.try_emplace({texture->path, texture->embedded, texture->ignoresAlpha});
        if (isNew)
            entry->second = decode(*texture);
        if (!entry->second.isNull())
            textures[material] = entry->second;
        else if (unreadable)
            ++unreadable->count;
        else
            unreadable =
                Warning{"cannot show a texture that is damaged, too large or in an unknown format: " +
                        printable(texture->path.filename().string())};
    }
    if (unreadable)
        warnings.push_back(*unreadable);
    return textures;
}

} // namespace epura
