#pragma once

#include "ui/widgets/colours.hpp"

#include <QFrame>
#include <functional>

class QLabel;

namespace epura {

/// Errors and warnings above the panes, where they stop no work.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    MessageBar();

    void showError(const QString& message);

    /// Hides the bar if there are none.
    void showWarnings(const QStringList& messages);

    QString text() const;

    /// With buttons to restore or discard something. Dismissing it does neither.
    void offer(const QString& text, const std::function<void()>& restore,
               const std::function<void()>& discard);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void display(const QString& text, QColor Colours::*ground);

    QLabel* label_;
    QColor Colours::*ground_ = &Colours::warningGround;
};

} // namespace epura
