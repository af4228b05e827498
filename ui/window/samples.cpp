#include "ui/window/samples.hpp"

#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>

#include <array>

namespace epura {
namespace {

QDir samplesFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/epura/samples";
}

QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

std::span<const Sample> offeredSamples() {
    static constexpr std::array all{Sample{"bracket.obj", QT_TRANSLATE_NOOP("Actions", "&Bracket")},
                                    Sample{"house.obj", QT_TRANSLATE_NOOP("Actions", "&House")},
                                    Sample{"pavilion.obj", QT_TRANSLATE_NOOP("Actions", "&Pavilion")},
                                    Sample{"villa.ifc", QT_TRANSLATE_NOOP("Actions", "&Villa (IFC)")}};
    return all;
}

QString unpackedSample(const QString& name) {
    const QDir folder = samplesFolder();
    folder.mkpath(".");
    for (const QString& file : QDir(":/samples").entryList()) {
        QSaveFile copy(folder.filePath(file));
        if (const QByteArray bytes = bytesOf(":/samples/" + file);
            bytes != bytesOf(copy.fileName()) && copy.open(QIODevice::WriteOnly)) {
            copy.write(bytes);
            copy.commit();
        }
    }
    return folder.filePath(name.contains('.') ? name : name + ".obj");
}

bool isSamplePath(const QString& path) {
    return QFileInfo(path).dir() == samplesFolder();
}

} // namespace epura
