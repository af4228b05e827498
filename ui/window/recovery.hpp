#pragma once

#include "ui/session/session.hpp"

#include <QLockFile>
#include <QTimer>

namespace epura {

/// Keeps a copy of unsaved work, and finds the copies of windows that never closed.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Session& session);
    ~Recovery() override;

    /// The model of the newest copy whose window is gone; none if there is no such copy.
    std::optional<std::filesystem::path> findOrphan();

    /// These deal with the one that was found.
    void restoreOrphan();
    void discardOrphan();

private:
    void keep();

    Session& session_;
    QString stem_; ///< Of this window's files, with their folder.
    QLockFile lock_;
    QTimer rest_;
    std::optional<Document> kept_;
    QString orphan_;
    std::unique_ptr<QLockFile> orphanLock_;
};

} // namespace epura
