#pragma once

#include <QFrame>

class QLabel;

namespace epura {

class FileCommands;
class Session;

/// Offers recent work, the samples and the walk-throughs above the panes, when Epura starts without a file.
/// It goes when something else is opened, or a sheet or the explorer needs the room.
class StartBar : public QFrame {
    Q_OBJECT

public:
    StartBar(Session& session, FileCommands& files);

signals:
    void helpWanted(const QString& page);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QString links() const;
    void follow(const QString& link);

    FileCommands& files_;
    QStringList recent_;
    QLabel* label_;
};

} // namespace epura
