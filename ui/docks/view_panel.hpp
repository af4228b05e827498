#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace epura {

class ParameterRow;
struct ViewParameter;

/// The active pane's projection, style and camera form, and the sliders of the family's views.
class ViewPanel : public QWidget {
    Q_OBJECT

public:
    explicit ViewPanel(Session& session);

private:
    void refresh();
    void chooseForm(int item);
    void set(const ViewParameter& parameter, double value);

    Session& session_;
    QComboBox* projection_;
    QComboBox* style_;
    QComboBox* form_;
    QCheckBox* trueLength_;
    QCheckBox* guides_;
    std::vector<ParameterRow*> rows_;
};

} // namespace epura
