#include "ui/window/task_indicator.hpp"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace epura {

TaskIndicator::TaskIndicator(Task& task, Kind kind) {
    auto* bar = new QProgressBar;
    bar->setFixedSize(190, fontMetrics().height() + 2);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(bar);
    if (kind == Requested) {
        auto* cancel = new QToolButton;
        cancel->setText(tr("Cancel"));
        cancel->setObjectName("cancel");
        cancel->setAutoRaise(true);
        cancel->setFixedHeight(bar->height());
        connect(cancel, &QToolButton::clicked, &task, &Task::cancel);
        row->addWidget(cancel);
    }
    hide();

    const auto refresh = [bar, &task] {
        if (const Progress* progress = task.progress()) {
            bar->setFormat(tr(nameOf(progress->phase())) + " %p%");
            bar->setValue(static_cast<int>(100 * progress->fraction()));
        }
    };
    poll_.setInterval(std::chrono::milliseconds(kind == Requested ? 80 : 300));
    connect(&poll_, &QTimer::timeout, this, refresh);
    connect(&poll_, &QTimer::timeout, this, &QWidget::show);
    connect(&task, &Task::runningChanged, this, [this, refresh, kind](bool running) {
        refresh();
        setVisible(running && kind == Requested);
        if (running)
            poll_.start();
        else
            poll_.stop();
    });
}

} // namespace epura
