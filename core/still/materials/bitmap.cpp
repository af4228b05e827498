#include "core/still/materials/bitmap.hpp"

#include "core/base/srgb.hpp"

namespace epura {

Rgba decodedColour(const std::uint8_t* rgba, Coding coding) {
    static const auto linear = [] {
        std::array<float, 256> values{};
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = linearFromSrgb(static_cast<float>(i) / 255);
        return values;
    }();
    if (coding == Coding::Linear)
        return Eigen::Array4i(rgba[0], rgba[1], rgba[2], rgba[3]).cast<float>() / 255;
    return {linear[rgba[0]], linear[rgba[1]], linear[rgba[2]], static_cast<float>(rgba[3]) / 255};
}

Rgba texel(const Bitmap& bitmap, const Vec2f& uv, Coding coding) {
    const Eigen::Array2f place =
        (uv.array() - uv.array().floor()) * Eigen::Array2i(bitmap.width, bitmap.height).cast<float>() + 0.5F;
    Rgba sum = Rgba::Zero();
    for (int corner = 0; corner < 4 && place.allFinite(); ++corner) {
        const Eigen::Array2i cell = place.cast<int>() - Eigen::Array2i(corner % 2, corner / 2);
        const std::ptrdiff_t number =
            std::ptrdiff_t{(cell.y() + bitmap.height) % bitmap.height} * bitmap.width +
            (cell.x() + bitmap.width) % bitmap.width;
        sum += (1 - (place - 1 - cell.cast<float>()).abs()).prod() *
               decodedColour(bitmap.pixels + 4 * number, coding);
    }
    return sum;
}

} // namespace epura
