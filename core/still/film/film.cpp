#include "core/still/film/film.hpp"

namespace epura {

Rgba Film::enlargedAt(const Pixels& pixel, int factor) const {
    const Eigen::Array2f place =
        ((pixel.cast<float>().array() + 0.5F) / static_cast<float>(factor) - 0.5F).max(0);
    const Pixels low = place.cast<int>();
    const Pixels high = (low.array() + 1).min(size.array() - 1);
    const Eigen::Array2f share = place - low.cast<float>().array();
    const auto inRow = [&](int row) -> Rgba {
        return (1 - share.x()) * at({low.x(), row}) + share.x() * at({high.x(), row});
    };
    return (1 - share.y()) * inRow(low.y()) + share.y() * inRow(high.y());
}

Film reduced(const Film& film, int factor) {
    Film small(reducedSize(film.size, factor));
    forEachPixel(small.size, [&](const Pixels& pixel) {
        const Pixels low = pixel * factor;
        const Pixels high = (low.array() + factor).min(film.size.array());
        for (int y = low.y(); y < high.y(); ++y)
            for (int x = low.x(); x < high.x(); ++x)
                small.at(pixel) += film.at({x, y});
        small.at(pixel) /= static_cast<float>((high - low).prod());
    });
    return small;
}

Film blurred(Film film, double deviation) {
    constexpr double deviationsReached = 3;
    const int reach =
        static_cast<int>(std::ceil(std::min<double>(deviationsReached * deviation, film.size.maxCoeff())));
    std::vector<float> weights;
    for (int offset = 0; offset <= reach; ++offset)
        weights.push_back(static_cast<float>(std::exp(-offset * offset / (2 * deviation * deviation))));
    Film next(film.size);
    for (int axis = 0; axis < 2; ++axis) {
        forEachPixel(film.size, [&](const Pixels& pixel) {
            Rgba sum = Rgba::Zero();
            float total = 0;
            Pixels other = pixel;
            const int last = std::min(pixel[axis] + reach, film.size[axis] - 1);
            for (other[axis] = std::max(pixel[axis] - reach, 0); other[axis] <= last; ++other[axis]) {
                const float weight = weights[static_cast<std::size_t>(std::abs(other[axis] - pixel[axis]))];
                sum += weight * film.at(other);
                total += weight;
            }
            next.at(pixel) = sum / total;
        });
        std::swap(film, next);
    }
    return film;
}

} // namespace epura
