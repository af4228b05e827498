#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace epura {

/// A form whose rows are tied to the document. Each is given the way to its value, shows that, and edits
/// it. `name` is for tests.
class Panel : public QWidget {
    Q_OBJECT

public:
    template <class Value>
    using Field = std::function<Value&(Document&)>;
    using Condition = std::function<bool(const Document&)>;
    using Read = std::function<double(const Document&)>;
    using Write = std::function<void(Document&, double)>;

    struct Range {
        double from, to, step;
        QString suffix{};
    };

    explicit Panel(Session& session);

    /// The rows added from now on show, and are read, only while this holds.
    void when(const Condition& condition) { condition_ = condition; }

    void addHeading(const QString& text);
    void addNote(const char* name, const QString& label, const std::function<QString(const Document&)>& text);
    void addSwitch(const char* name, const QString& label, const Field<bool>& field);
    void addText(const char* name, const QString& label, const Field<std::string>& field);

    void addSlider(const char* name, const QString& label, const std::function<Range(const Document&)>& range,
                   const Read& read, const Write& write);
    void addSlider(const char* name, const QString& label, const Range& range, const Field<double>& field);

    void addChoice(const char* name, const QString& label,
                   const std::function<QStringList(const Document&)>& options,
                   const std::function<int(const Document&)>& read,
                   const std::function<void(Document&, int)>& write);

    template <class Way>
    void addChoice(const char* name, const QString& label, const QStringList& options, const Way& field) {
        addChoice(
            name, label, [options](const Document&) { return options; },
            [field](const Document& document) {
                return static_cast<int>(field(const_cast<Document&>(document)));
            },
            [field](Document& document, int option) {
                field(document) = static_cast<std::decay_t<decltype(field(document))>>(option);
            });
    }

    /// A choice that can also be typed. `write` throws ParameterError for what it cannot read.
    void addTypedChoice(const char* name, const QString& label, const QStringList& options,
                        const std::function<QString(const Document&)>& read,
                        const std::function<void(Document&, const QString&)>& write);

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

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Row {
        QWidget* widget;
        Condition condition;
        std::function<void(const Document&)> refresh;
    };

    void refresh();

    Session& session_;
    QFormLayout* form_;
    Condition condition_;
    std::vector<Row> rows_;
};

} // namespace epura
