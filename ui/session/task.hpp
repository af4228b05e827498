#pragma once

#include "core/base/progress.hpp"

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <memory>

namespace epura {

/// Runs one piece of slow work at a time off the GUI thread. The result of work that was cancelled or
/// replaced is dropped.
class Task : public QObject {
    Q_OBJECT

public:
    /// Runs on the GUI thread.
    using Finish = std::function<void()>;
    /// Must own all that it reads.
    using Work = std::function<Finish(Progress&)>;

    Task();
    ~Task() override;

    void start(Work work);
    void cancel();

    /// Null unless it is running.
    const Progress* progress() const { return progress_.get(); }

signals:
    void runningChanged(bool running);
    void failed(const QString& message);

private:
    /// Returns the Finish of `work`, or one that reports its failure.
    Finish attempt(const Work& work, Progress& progress);

    std::shared_ptr<Progress> progress_;
    QThreadPool thread_;
};

} // namespace epura
