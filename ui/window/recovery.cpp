#include "ui/window/recovery.hpp"

#include "core/base/files.hpp"
#include "ui/widgets/words.hpp"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace epura {
namespace {

QDir folder() {
    const QDir place(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                     "/epura/recovery");
    place.mkpath(".");
    return place;
}

/// The copy, and the note of which document it belongs to.
void removeFiles(const QString& stem) {
    QFile::remove(stem + ".epura");
    QFile::remove(stem + ".origin");
}

} // namespace

Recovery::Recovery(Session& session)
    : session_(session), stem_(folder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(stem_ + ".lock") {
    rest_.setSingleShot(true);
    rest_.setInterval(std::chrono::milliseconds(700));
    connect(&rest_, &QTimer::timeout, this, &Recovery::keep);
    connect(&session, &Session::changed, this, [this] {
        if (!rest_.isActive() && (session_.isModified() || kept_))
            rest_.start();
    });
}

Recovery::~Recovery() {
    removeFiles(stem_);
}

void Recovery::keep() {
    if (!session_.isModified()) {
        removeFiles(stem_);
        kept_.reset();
        return;
    }
    if (kept_ && kept_->holdsSameWork(session_.document()))
        return;
    kept_ = session_.document();
    try {
        if (!lock_.isLocked())
            lock_.tryLock();
        writeAtomically(toPath(stem_ + ".origin"),
                        session_.documentPath().empty()
                            ? ""
                            : std::filesystem::absolute(session_.documentPath()).string());
        writeDocument(session_.savedDocument(), toPath(stem_ + ".epura"));
    } catch (const FileError& error) {
        emit session_.failed(tr("No copy of the unsaved work can be kept: %1").arg(error.what()));
    }
}

std::optional<std::filesystem::path> Recovery::findOrphan() {
    for (const QFileInfo& file : folder().entryInfoList({"*.epura"}, QDir::Files, QDir::Time)) {
        orphan_ = file.dir().filePath(file.completeBaseName());
        orphanLock_ = std::make_unique<QLockFile>(orphan_ + ".lock");
        orphanLock_->setStaleLockTime(0); // Only its owner's death makes it stale.
        try {
            if (orphanLock_->tryLock())
                return readDocument(toPath(file.filePath())).model;
        } catch (const FileError&) {
            continue; // A newer Epura may be able to read it.
        }
    }
    orphanLock_.reset();
    return std::nullopt;
}

void Recovery::restoreOrphan() {
    try {
        const std::string origin = Input(toPath(orphan_ + ".origin")).all();
        session_.restore(readDocument(toPath(orphan_ + ".epura")), origin, Session::Unsaved,
                         [this](Document&, const Model&) {
                             // Only once this window has a copy of its own.
                             QTimer::singleShot(0, this, [this] {
                                 keep();
                                 discardOrphan();
                             });
                         });
    } catch (const FileError& error) {
        emit session_.failed(error.what());
    }
}

void Recovery::discardOrphan() {
    removeFiles(orphan_);
    orphanLock_.reset();
}

} // namespace epura
