#pragma once

#include <QAbstractButton>
#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>

#include <functional>

namespace epura {

struct Colours;

/// Wraps, and never reads its text as markup.
QLabel* plainLabel(const QString& text = {});

QLabel* heading(const QString& text);

/// A plain label in one of the theme's colours, which follows a change of theme.
QLabel* colouredLabel(const QString& text, const std::function<QColor(const Colours&)>& colour);

/// A plain label of one line, which ends in an ellipsis where it has too little room.
QLabel* oneLineLabel();

/// In red, and hidden until it has something to say.
QLabel* objectionLabel();

/// As wide as its row, whatever it lists. `name` is for tests.
QComboBox* comboBox(const QString& name, const QString& label);

/// Of the dock's first column, so that all its panels line up.
int labelWidth(const QWidget& widget);

/// A row of buttons of which one is down; each is one click away.
class Choice : public QWidget {
    Q_OBJECT

public:
    Choice(const QString& name, const QStringList& options);

    /// Does not signal.
    void display(int option) { buttons_.button(option)->setChecked(true); }

signals:
    void chosen(int option);

private:
    QButtonGroup buttons_;
};

} // namespace epura
