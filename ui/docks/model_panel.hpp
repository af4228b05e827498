#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QLabel;

namespace epura {

class Choice;
class NumberField;

/// What the file means, and which of its edges are lines. These hold for every pane.
class ModelPanel : public QWidget {
    Q_OBJECT

public:
    explicit ModelPanel(Session& session);

private:
    void refresh();
    QString sizeText() const;

    Session& session_;
    Choice* up_;
    Choice* units_;
    QLabel* size_;
    NumberField* crease_;
    Choice* seams_;
};

} // namespace epura
