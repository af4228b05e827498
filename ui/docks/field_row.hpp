#pragma once

#include "core/projection/forms/camera_form.hpp"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace epura {

class Choice;

/// Edits one field of a camera form in place: a box for each of its numbers, and room for an objection.
class FieldRow : public QWidget {
    Q_OBJECT

public:
    /// The form must outlive the row.
    explicit FieldRow(const Field& field);

    const FieldInfo& info() const { return field_.info; }

    /// Shows the field's values.
    void refresh();

    /// An empty reason clears the mark.
    void mark(const QString& reason);

signals:
    void edited();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void read(std::size_t part);

    Field field_;
    std::vector<QLineEdit*> boxes_;
    Choice* choice_ = nullptr;
    QLabel* objection_;
};

} // namespace epura
