#pragma once

#include "ui/session/session.hpp"
#include "ui/window/still_job.hpp"

#include <QDialog>

class QLabel;
class QPushButton;

namespace epura {

/// The settings of a still beside its picture: a preview of the active pane, or the full one once it is asked
/// for.
class RenderDialog : public QDialog {
    Q_OBJECT

public:
    RenderDialog(Session& session, QWidget* parent);

    const StillJob& job() const { return job_; }

signals:
    void saveRequested(const TracedStillPtr& still);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeSettings();
    void follow();
    void showState();

    Session& session_;
    QWidget* screen_;
    QLabel* state_;
    QPushButton *start_, *save_;
    StillJob job_;
};

} // namespace epura
