#pragma once

#include "core/sheet/dimensions/length_text.hpp"
#include "core/sheet/sheet_views.hpp"

namespace epura {

/// Measures dimensions in one view, and gives them their lines, arrows and text.
class Dimensioner {
public:
    Dimensioner(const PlacedView& view, const LengthFormat& format, double unitMillimetres)
        : view_(view), format_(format), unitMillimetres_(unitMillimetres) {}

    DrawnDimension draw(const Dimension& dimension) const;

    /// Between places on the paper, with its label at another.
    Dimension between(DimensionKind kind, const std::vector<Vec2>& places, const Vec2& label) const;

    std::string textOf(double pageLength) const {
        return format_.textOf(pageLength / view_.pagePerUnit * unitMillimetres_);
    }

private:
    std::string measure(const Dimension& dimension, DrawnDimension& drawn) const;

    const PlacedView& view_;
    LengthFormat format_;
    double unitMillimetres_;
};

Vec2 labelOf(const Dimension& dimension, const PlacedView& view);
void moveLabel(Dimension& dimension, const PlacedView& view, const Vec2& place);

inline constexpr double letteringHeight = 3.5;

} // namespace epura
