#include "core/recognition/building/soundings.hpp"

#include <algorithm>

namespace epura::surveying {

Soundings::Soundings(const Survey& survey, const Box2& field,
                     const std::function<bool(const Body&)>& counts) {
    constexpr double finest = 0.2, mostLines = 20000, mostInRow = 2000;
    if (field.isEmpty())
        return;
    spacing_ =
        std::max({finest, std::sqrt(field.volume() / mostLines), field.sizes().maxCoeff() / mostInRow});
    first_ = field.min() + spacing_ * Vec2(0.4142, 0.5773); // Off round coordinates, and off diagonals.
    columns_ = static_cast<Index>(field.sizes().x() / spacing_) + 1;
    rows_ = static_cast<Index>(field.sizes().y() / spacing_) + 1;
    lines_.resize(static_cast<std::size_t>(columns_) * rows_);
    for (Index body = 0; body < survey.bodies.size(); ++body)
        if (counts(survey.bodies[body]))
            for (const Index triangle : survey.bodies[body].triangles)
                pierce(survey.cornersOf(triangle), body, survey.bodies[body]);
    for (std::vector<Crossing>& line : lines_)
        std::sort(line.begin(), line.end(), [](const Crossing& a, const Crossing& b) {
            return std::pair(a.height, a.body) < std::pair(b.height, b.body);
        });
}

Vec2 Soundings::placeOf(Index line) const {
    const Index row = line / columns_;
    return first_ + spacing_ * Vec2(line % columns_, row);
}

std::vector<Index> Soundings::linesWithin(const Box2& box) const {
    const Eigen::Array2d end(columns_, rows_);
    const Eigen::Array2d low = ((box.min() - first_) / spacing_).array().ceil().max(0).min(end);
    const Eigen::Array2d high = (((box.max() - first_) / spacing_).array().floor() + 1).max(0).min(end);
    std::vector<Index> lines;
    for (auto row = static_cast<Index>(low.y()); row < high.y(); ++row)
        for (auto column = static_cast<Index>(low.x()); column < high.x(); ++column)
            lines.push_back(row * columns_ + column);
    return lines;
}

void Soundings::pierce(const Corners& corners, Index number, const Body& body) {
    constexpr double edgeOnSine = 1e-6;
    const Vec3 normal = normalOf(corners);
    if (std::abs(normal.z()) <= edgeOnSine * normal.norm())
        return;
    const Vec2 a = corners[0].head<2>(), b = corners[1].head<2>(), c = corners[2].head<2>();
    const int step = normal.z() * body.volume < 0 ? 1 : -1;
    for (const Index line : linesWithin(Box2(a).extend(b).extend(c))) {
        const Vec2 place = placeOf(line);
        const double ofB = cross(place - a, c - a) / normal.z();
        const double ofC = cross(b - a, place - a) / normal.z();
        if (ofB >= 0 && ofC >= 0 && ofB + ofC <= 1)
            lines_[line].push_back({corners[0].z() + ofB * (corners[1].z() - corners[0].z()) +
                                        ofC * (corners[2].z() - corners[0].z()),
                                    number, body.isSolid() && !body.isBlock() ? step : 0, isLevel(normal)});
    }
}

} // namespace epura::surveying
