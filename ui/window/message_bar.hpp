#pragma once

#include <QFrame>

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

private:
    void display(const QString& text, const char* background);

    QLabel* label_;
};

} // namespace epura
