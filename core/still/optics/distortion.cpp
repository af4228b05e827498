#include "core/still/optics/distortion.hpp"

#include "core/geometry/angles.hpp"

#include <algorithm>

namespace epura {
namespace {

/// Of the chief ray's angle at the stop, in degrees.
constexpr double chiefRayStep = 0.1;
constexpr int mostChiefRays = 800;

Vec2 mappedRadially(const Vec2& point, const std::vector<double>& from, const std::vector<double>& to) {
    const double radius = point.norm();
    if (radius == 0)
        return point;
    const auto next =
        static_cast<std::size_t>(std::upper_bound(from.begin(), from.end(), radius) - from.begin());
    if (next == from.size())
        return point * (to.back() / from.back());
    return point / radius *
           mix(to[next - 1], to[next], (radius - from[next - 1]) / (from[next] - from[next - 1]));
}

} // namespace

Distortion::Distortion(const Lens& lens) {
    const std::vector<Lens::Element>& elements = lens.elements();
    for (int step = 1; step <= mostChiefRays; ++step) {
        const Vec3 way(sinDegrees(step * chiefRayStep), 0, cosDegrees(step * chiefRayStep));
        LensRay toFilm{elements[lens.stop()].vertex * Vec3::UnitZ(), way};
        LensRay toScene{toFilm.from, -way};
        bool passes = true;
        for (std::size_t i = 1; i < elements.size(); ++i)
            passes = passes &&
                     (i <= lens.stop() ? elements[lens.stop() - i].pass(toScene) : elements[i].pass(toFilm));
        const double tangent = std::abs(toScene.direction.x() / toScene.direction.z());
        const double height = std::abs(toFilm.atDepth(lens.filmDepth()).x());
        if (!passes || !(tangent > tangents_.back() && height > heights_.back()))
            break;
        tangents_.push_back(tangent);
        heights_.push_back(height);
    }
    if (tangents_.size() == 1) {
        tangents_.push_back(1);
        heights_.push_back(lens.focalLength());
    }
}

Vec2 Distortion::filmPointOf(const Vec2& tangent) const {
    return mappedRadially(tangent, tangents_, heights_);
}

Vec2 Distortion::tangentOf(const Vec2& filmPoint) const {
    return mappedRadially(filmPoint, heights_, tangents_);
}

} // namespace epura
