#pragma once

#include "ui/session/session.hpp"
#include "ui/widgets/number_slider.hpp"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace epura {

/// A form whose rows are tied to the document. Those of settings come from setting_rows.hpp; the rest are
/// added here. `name` is for tests.
class Panel : public QWidget {
    Q_OBJECT

public:
    using Condition = std::function<bool(const Document&)>;
    using Read = std::function<double(const Document&)>;
    using Write = std::function<void(Document&, double)>;

    using Range = NumberSlider::Range;

    /// A page of a dock, or a part of one, which has no margins and lines its labels up with the other
    /// parts'.
    enum Fit { Page, Inset };

    explicit Panel(Session& session, Fit fit = Page);

    /// The rows added from now on show, and are read, only while this holds.
    void when(const Condition& condition) { condition_ = condition; }

    const Condition& condition() const { return condition_; }

    /// Edits the document for a row that was added under `condition`, if that still holds.
    void edit(const Condition& condition, const std::function<void(Document&)>& change,
              const QString& name = {});

    void addHeading(const QString& text);
    void addNote(const char* name, const QString& label, const std::function<QString(const Document&)>& text);

    void addSlider(const char* name, const QString& label, const std::function<Range(const Document&)>& range,
                   const Read& read, const Write& write);

    void addChoice(const char* name, const QString& label,
                   const std::function<QStringList(const Document&)>& options,
                   const std::function<int(const Document&)>& read,
                   const std::function<void(Document&, int)>& write);

    struct Button {
        const char* name;
        QString text;
        std::function<void()> run;
    };

    void addButtons(const std::vector<Button>& buttons);

    /// `refresh` runs whenever the row is on show and the session has changed.
    void addRow(const QString& label, QWidget* widget,
                const std::function<void(const Document&)>& refresh = {});

    Session& session() const { return session_; }

    /// It follows the session by itself.
    void refresh();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Row {
        QLabel* caption; ///< Null if the widget takes the whole row.
        QWidget* widget;
        Condition condition;
        std::function<void(const Document&)> refresh;
    };

    Session& session_;
    QGridLayout* grid_; ///< Qt 6.4's QFormLayout squashes other rows when one is hidden.
    Fit fit_;
    Condition condition_;
    std::vector<Row> rows_;
};

} // namespace epura
