#include "core/projection/forms/matrix_form.hpp"

#include "core/base/errors.hpp"

#include <fmt/core.h>

#include <charconv>

namespace epura {
namespace {

/// Of rows of unit length: under this they lie in one plane.
constexpr double leastDeterminant = 1e-9;

/// Relative: what a matrix that was printed to four digits may be out by.
constexpr double rounding = 1e-3;

/// Times the near plane's distance: where a far plane at infinity is put.
constexpr double furthestPlane = 1e9;

Vec3 linearPart(const Mat4& matrix, int row) {
    return matrix.block<1, 3>(row, 0);
}

/// The picture's two axes on a plane with this normal.
struct PictureAxes {
    PictureAxes(const Mat4& matrix, const Vec3& n) {
        const Vec3 x = linearPart(matrix, 0) - linearPart(matrix, 0).dot(n) * n;
        const Vec3 y = linearPart(matrix, 1) - linearPart(matrix, 1).dot(n) * n;
        scale = {x.norm(), y.norm()};
        require(std::abs(x.dot(y)) < rounding * scale.prod(), "matrix",
                "its picture is skewed: x and y are not square to each other on the view plane");
        require(x.cross(y).dot(n) > 0, "matrix",
                "it mirrors the picture, or its depth grows towards the viewer");
        v = y.normalized();
    }

    Vec3 v;
    Vec2 scale;
};

View perspectiveOf(Mat4 matrix) {
    matrix /= linearPart(matrix, 3).norm(); // w becomes the distance ahead of the eye.
    Eigen::Matrix<double, 3, 4> rows;
    rows << matrix.topRows<2>(), matrix.row(3);
    const Vec3 ahead = linearPart(matrix, 3);
    require(std::abs(rows.leftCols<3>().rowwise().normalized().determinant()) > leastDeterminant, "matrix",
            "its x, y and w rows meet in no single eye");
    const Vec3 eye = -rows.leftCols<3>().inverse() * rows.col(3);
    const PictureAxes axes(matrix, -ahead);

    // The depth row must be slope · distance + atEye.
    const double slope = linearPart(matrix, 2).dot(ahead);
    const double atEye = matrix(2, 3) - slope * matrix(3, 3);
    require((linearPart(matrix, 2) - slope * ahead).norm() <= rounding * std::abs(slope), "matrix",
            "its depth row is not parallel to its w row, so its clipping planes are tilted");
    const double near = -atEye / (slope + 1);
    require(near > 0 && slope > 1 - rounding, "matrix",
            "its depth row puts no near and far plane before the eye, in that order");
    const double far = slope > 1 ? std::min(atEye / (1 - slope), furthestPlane * near) : furthestPlane * near;

    const Vec2 centre = -(matrix.topLeftCorner<2, 3>() * ahead).cwiseQuotient(axes.scale);
    const Window window = Window::around(near * centre, 2 * near * axes.scale.cwiseInverse());
    return Pose{
        Projection::Perspective, eye, eye + (near + eye.norm()) * ahead, axes.v, near, window, {near, far}}
        .toView();
}

View parallelOf(Mat4 matrix) {
    require(matrix(3, 3) != 0, "matrix", "its last row is zero");
    matrix /= matrix(3, 3);
    require(!linearPart(matrix, 2).isZero(0), "matrix",
            "its depth row is zero, so nothing says what lies in front");
    require(std::abs(matrix.topLeftCorner<3, 3>().rowwise().normalized().determinant()) > leastDeterminant,
            "matrix", "its x, y and depth rows are not independent");
    Vec3 n = -linearPart(matrix, 2).normalized();
    Vec3 toViewer = linearPart(matrix, 0).cross(linearPart(matrix, 1)).normalized();
    toViewer *= toViewer.dot(n) < 0 ? -1 : 1;
    if ((toViewer - n).norm() < rounding)
        n = toViewer;
    const PictureAxes axes(matrix, n);

    const double halfDepth = 1 / linearPart(matrix, 2).norm();
    const Vec3 middle = -matrix.topLeftCorner<3, 3>().inverse() * matrix.topRightCorner<3, 1>();
    const Vec3 front = middle + halfDepth / toViewer.dot(n) * toViewer;
    const Window window = Window::around({0, 0}, 2 * axes.scale.cwiseInverse());
    return {Projection::Parallel, front, n, axes.v, front + window.size().norm() * toViewer, window, 0,
            -2 * halfDepth};
}

std::vector<double> numbersIn(std::string_view text) {
    const auto isInName = [](char letter) {
        return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
    };
    std::vector<double> numbers;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at < end;) {
        const bool minusSign = std::string_view(at, end).starts_with("−");
        at += minusSign ? std::string_view("−").size() : 0;
        double value = 0;
        const auto [next, error] = std::from_chars(at, end, value);
        if (error == std::errc() && std::isfinite(value)) {
            numbers.push_back(minusSign ? -value : value);
            at = next;
        } else if (at < end) { // A name goes whole, digits and all: mat4, glLoadMatrixd, m[16].
            at = isInName(*at) ? std::find_if_not(at, end, isInName) : at + 1;
        }
    }
    if (numbers.size() == 17 && numbers[0] == 16)
        numbers.erase(numbers.begin());
    return numbers;
}

} // namespace

View viewOfMatrix(const Mat4& clipFromModel) {
    require(clipFromModel.allFinite(), "matrix", "every number must be finite");
    try {
        View view =
            linearPart(clipFromModel, 3).isZero(0) ? parallelOf(clipFromModel) : perspectiveOf(clipFromModel);
        normalization(view);
        return view;
    } catch (const ParameterError& error) {
        throw ParameterError("matrix", error.reason());
    }
}

View viewOfPastedMatrix(std::string_view text) {
    const std::vector<double> numbers = numbersIn(text);
    if (numbers.size() != 16)
        throw ParameterError("matrix", fmt::format("the text holds {} numbers, not 16", numbers.size()));
    const Mat4 byColumns(numbers.data());
    try {
        return viewOfMatrix(byColumns.transpose());
    } catch (const ParameterError& byRows) {
        try {
            return viewOfMatrix(byColumns);
        } catch (const ParameterError&) {
            throw ParameterError(byRows.parameter(), byRows.reason());
        }
    }
}

} // namespace epura
