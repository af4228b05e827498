#pragma once

#include "core/projection/forms/camera_form.hpp"

namespace epura {

/// The view whose clipFromModel is this matrix, up to a positive factor. A skew or an error in the depth
/// row under 1e-3, as rounding leaves, is dropped. Throws ParameterError about "matrix", with the reason.
View viewOfMatrix(const Mat4& clipFromModel);

/// Finds sixteen numbers in pasted text, among brackets, LaTeX or code. They are read row by row, or
/// column by column if only that gives a projection. Throws ParameterError.
View viewOfPastedMatrix(std::string_view text);

class MatrixForm final : public CameraForm {
public:
    Eigen::Matrix<double, 4, 4, Eigen::RowMajor> matrix = clipFromModel(Pose().toView());

    std::vector<Field> fields() override { return {{"matrix", matrix.data()}}; }
    View toView() const override { return viewOfMatrix(matrix); }
    void restate(const View& view, const BoundingHull& /*hull*/) override { matrix = clipFromModel(view); }
};

} // namespace epura
