#pragma once

#include "core/geometry/geometry.hpp"

#include <QWidget>

namespace epura {

/// A 4×4 matrix in brackets.
class MatrixLabel : public QWidget {
    Q_OBJECT

public:
    explicit MatrixLabel(QWidget* parent = nullptr);

    void setMatrix(const Mat4& matrix);
    const Mat4& matrix() const { return matrix_; }
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Mat4 matrix_ = Mat4::Identity();
};

} // namespace epura
