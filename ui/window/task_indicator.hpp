#pragma once

#include "ui/session/task.hpp"

#include <QTimer>
#include <QWidget>

namespace epura {

/// A task's progress, on show only while it runs.
class TaskIndicator : public QWidget {
    Q_OBJECT

public:
    enum Kind {
        Requested, ///< It shows at once, with Cancel.
        Upkeep     ///< It shows only if it lasts, and cannot be cancelled.
    };

    TaskIndicator(Task& task, Kind kind);

private:
    QTimer poll_;
};

} // namespace epura
