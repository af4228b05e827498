#pragma once

#include <QLineEdit>
#include <QPointer>
#include <QStandardItemModel>

class QCompleter;
class QMainWindow;

namespace epura {

/// A box that finds any command by words of its name or of its menu, and runs it. It reads the window's menus
/// and toolbars anew for each search, so it also finds recent files and saved views.
class CommandSearch : public QLineEdit {
    Q_OBJECT

public:
    explicit CommandSearch(QMainWindow& window);

    /// Takes the keyboard, and gives it back when a command has run or Esc is pressed.
    void begin();

    /// The rows on offer, as "Walk  ·  Camera  ·  K", the best first.
    QStringList matches() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

    /// Takes Esc for the box and its list, ahead of the window's own command.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void search();
    void run(int row);
    void end();

    QMainWindow& window_;
    QStandardItemModel rows_;
    QCompleter* list_;
    QList<QPointer<QAction>> found_; ///< One for each row.
    QPointer<QWidget> hadFocus_;
};

} // namespace epura
