#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QLabel;
class QComboBox;

namespace epura {

class NumberSlider;
struct ViewParameter;

/// The active pane's projection, style and camera form, and the sliders of the family's views.
class ViewPanel : public QWidget {
    Q_OBJECT

public:
    explicit ViewPanel(Session& session);

private:
    struct Row {
        const ViewParameter* parameter;
        QLabel* label;
        NumberSlider* slider;
    };

    void refresh();
    void chooseForm(int item);
    void set(const ViewParameter& parameter, double value);

    Session& session_;
    QComboBox* projection_;
    QComboBox* form_;
    std::vector<Row> rows_;
};

} // namespace epura
