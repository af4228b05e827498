#pragma once

#include "ui/session/task.hpp"

#include <QTimer>
#include <QWidget>

namespace epura {

/// A task's progress and its Cancel button, on show only while it runs.
class TaskIndicator : public QWidget {
    Q_OBJECT

public:
    explicit TaskIndicator(Task& task);

private:
    QTimer poll_;
};

} // namespace epura
