#pragma once

#include "core/document/outputs.hpp"

#include <epura/epura.hpp>

namespace epura {

struct LineDrawing::Data : ViewDrawing {};

struct SheetDrawing::Data : ViewDrawing {
    /// Its warnings begin with `ofFlags`.
    Data(DrawnSheet drawn, std::string sheetTitle, std::vector<std::string> ofFlags);

    std::string title;
};

inline Point3 pointOf(const Vec3& point) {
    return {point.x(), point.y(), point.z()};
}

inline Matrix4 rowsOf(const Mat4& matrix) {
    Matrix4 numbers{};
    Mat4::Map(numbers.data()) = matrix.transpose();
    return numbers;
}

} // namespace epura
