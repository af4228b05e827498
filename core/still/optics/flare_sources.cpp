#include "core/still/optics/flare_sources.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// Shadow rays from the eye, which find how much of each is hidden.
constexpr std::uint32_t raysToSun = 64, raysToLamps = 2048;

/// Lamps are gathered in cells of directions. Those are widened until there are few enough sources.
constexpr double narrowestCell = radians(1.5);
constexpr std::size_t mostLampSources = 24;

/// Light from farther off the axis than this cosine, of about 75°, does not get past a lens's barrel.
constexpr double widestCosine = 0.25;

/// Each of these cells' light, from the direction of its centre of gravity.
std::vector<FlareSource> gathered(const std::vector<FlareSource>& points, double cellWidth) {
    std::map<std::pair<long, long>, FlareSource> cells;
    for (const FlareSource& point : points) {
        const std::pair key(std::lround(point.direction.x() / cellWidth),
                            std::lround(point.direction.y() / cellWidth));
        FlareSource& cell = cells.try_emplace(key, FlareSource{Vec3::Zero(), Rgb::Zero()}).first->second;
        cell.direction += point.illuminance.sum() * point.direction;
        cell.illuminance += point.illuminance;
    }
    std::vector<FlareSource> sources;
    sources.reserve(cells.size());
    for (const auto& [key, cell] : cells)
        sources.push_back({cell.direction.stableNormalized(), cell.illuminance});
    return sources.size() > mostLampSources ? gathered(points, std::numbers::sqrt2 * cellWidth) : sources;
}

} // namespace

std::vector<FlareSource> flareSourcesOf(const SceneLight& light, const StillCamera& camera) {
    const SobolSequence numbers(0);
    std::vector<FlareSource> sources;
    const auto add = [&](const Vec3f& way, const Rgb& illuminance) {
        if (const Vec3 direction = camera.axes() * way.cast<double>();
            - direction.z() > widestCosine && illuminance.sum() > 0)
            sources.push_back({direction, illuminance});
    };
    for (std::uint32_t i = 0; i < raysToLamps && !light.lamps.empty(); ++i)
        if (const auto point = light.lamps.sample(camera.eye(), numbers[i]); point && point->density > 0)
            add(point->direction, point->luminance / point->density / raysToLamps *
                                      light.lamps.transmittance(camera.eye(), *point, light.clay));
    sources = gathered(sources, narrowestCell);

    if (const std::optional<DistantLight>& sun = light.sky.sun(); sun && sun->isSmall()) {
        Rgb share = Rgb::Zero();
        for (std::uint32_t i = 0; i < raysToSun; ++i)
            share += light.transmittance({camera.eye(), sun->towards(numbers[i])}) / raysToSun;
        add(sun->direction, share * sun->illuminance);
    }
    return sources;
}

} // namespace epura
