#pragma once

#include "core/projection/forms/camera_form.hpp"
#include "ui/widgets/lengths.hpp"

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

    /// Shows the field's values, and those that are lengths in the model in this unit.
    void refresh(const Lengths& lengths);

    /// An empty reason clears the mark.
    void mark(const QString& reason);

signals:
    void edited();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void read(std::size_t part);
    double shownPerUnit() const {
        return info().lengths == LengthsIn::ModelUnits ? lengths_.shownPerUnit() : 1;
    }

    Field field_;
    Lengths lengths_;
    std::vector<QLineEdit*> boxes_;
    Choice* choice_ = nullptr;
    QLabel* objection_;
};

} // namespace epura
