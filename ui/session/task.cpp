#include "ui/session/task.hpp"

namespace epura {

Task::Task() {
    thread_.setMaxThreadCount(1);
    thread_.setExpiryTimeout(-1);
}

Task::~Task() {
    if (progress_)
        progress_->cancel();
    thread_.waitForDone();
}

void Task::start(Work work) {
    cancel();
    progress_ = std::make_shared<Progress>();
    thread_.start([this, progress = progress_, work = std::move(work)] {
        const auto deliver = [this, progress, finish = attempt(work, *progress)] {
            if (progress != progress_)
                return;
            cancel();
            try {
                finish();
            } catch (const std::exception& error) {
                emit failed(QString::fromUtf8(error.what()));
            }
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    });
    emit runningChanged(true);
}

void Task::cancel() {
    if (!progress_)
        return;
    std::exchange(progress_, nullptr)->cancel();
    emit runningChanged(false);
}

Task::Finish Task::attempt(const Work& work, Progress& progress) {
    try {
        progress.throwIfCancelled();
        return work(progress);
    } catch (const std::bad_alloc&) {
        return [this] { emit failed(tr("There is not enough memory.")); };
    } catch (const std::exception& error) {
        return [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
    }
}

} // namespace epura
