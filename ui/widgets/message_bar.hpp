#pragma once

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

private:
    void display(const QString& text, const char* background);

    QLabel* label_;
};

} // namespace epura
