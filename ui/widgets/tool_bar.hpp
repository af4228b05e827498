#pragma once

#include <QToolBar>

namespace epura {

/// Shows its buttons' names while there is room for them, and otherwise their icons alone, so that no button
/// goes out of sight on a small screen.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    ToolBar(const QString& name, Qt::ToolButtonStyle whenRoomy);

    /// The name of the widget that is added next. It goes with the buttons' names.
    void addCaption(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Qt::ToolButtonStyle whenRoomy_;
};

} // namespace epura
