#pragma once

#include "core/projection/forms/camera_form.hpp"
#include "ui/session/session.hpp"

#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace epura {

class FieldRow;

/// The active pane's view in the camera form that it has chosen. Hidden while it has chosen none.
class FormPanel : public QWidget {
    Q_OBJECT

public:
    explicit FormPanel(Session& session);

private:
    void refresh();
    void build(const std::string& formName);
    void restate(const View& view, const BoundingHull& hull);

    /// Makes the form's view the pane's, or marks the field at fault and leaves the pane as it is.
    void apply(FieldRow* edited);
    void startFromDefaults();

    Session& session_;
    Lengths lengths_; ///< As the rows show them.
    std::string formName_;
    std::unique_ptr<CameraForm> form_;
    std::optional<View> shown_; ///< What the fields state. While the pane shows it, they are left alone.
    std::vector<FieldRow*> rows_;
    QWidget* fields_;
    QVBoxLayout* rowLayout_;
    QCheckBox* clipFollows_;
    QLabel* remark_;
    QLabel* refusal_;
    QPushButton* startOver_;
};

} // namespace epura
