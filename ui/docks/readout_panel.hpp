#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QLabel;

namespace epura {

class MatrixLabel;

/// What the active pane's matrix says of itself.
class ReadoutPanel : public QWidget {
    Q_OBJECT

public:
    explicit ReadoutPanel(Session& session);

private:
    void refresh();

    Session& session_;
    QLabel* classification_;
    QLabel* caption_;
    std::array<QLabel*, 3> axes_{};
    MatrixLabel* matrix_;
};

} // namespace epura
