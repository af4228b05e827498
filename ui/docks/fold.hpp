#pragma once

#include <QWidget>

namespace epura {

/// A heading that shows and hides what lies beneath it. It starts closed, and remembers its state from one
/// run to the next.
class Fold : public QWidget {
    Q_OBJECT

public:
    /// `name` is its button's, and its key among the preferences.
    Fold(const QString& name, const QString& title, const std::vector<QWidget*>& contents);
};

} // namespace epura
