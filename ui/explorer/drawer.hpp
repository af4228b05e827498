#pragma once

#include <QScrollArea>

class QBoxLayout;

namespace epura {

/// What lies under a picture. Its height does not follow its content, so the picture holds still. In a low
/// window it gives way, and scrolls.
class Drawer : public QScrollArea {
public:
    /// `lines` of text is its height where there is room.
    Drawer(QWidget* content, int lines);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

private:
    int lines_;
};

/// Two widgets beside each other, or one above the other where each would be narrower than `leastWidth`.
class SideBySide : public QWidget {
public:
    SideBySide(QWidget* one, QWidget* other, int leastWidth);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QBoxLayout* layout_;
    int leastWidth_;
};

} // namespace epura
