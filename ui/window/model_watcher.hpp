#pragma once

#include "ui/session/session.hpp"

#include <QFileSystemWatcher>
#include <QTimer>

namespace epura {

/// Reloads the open model when its file has changed and come to rest, also if it was replaced.
class ModelWatcher : public QObject {
    Q_OBJECT

public:
    explicit ModelWatcher(Session& session);

private:
    void watch();
    void check();

    Session& session_;
    QFileSystemWatcher watcher_;
    QTimer rest_;
    FileStamp seen_;  ///< At the last check.
    FileStamp tried_; ///< At the last reload, which may have failed.
};

} // namespace epura
