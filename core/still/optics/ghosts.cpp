#include "core/still/optics/ghosts.hpp"

#include "core/still/materials/fresnel.hpp"

namespace epura {
namespace {

/// In nanometres. Makers vary the coating from surface to surface, so that the picture stays neutral. That
/// gives ghosts their amber, purple and blue.
constexpr std::array coatingWavelengths{470.0F, 620.0F, 540.0F};

} // namespace

std::vector<Ghost> ghostsOf(const Lens& lens) {
    const auto reflects = [&](std::size_t i) {
        return lens.elements()[i].indexBefore != lens.elements()[i].indexBehind;
    };
    std::vector<Ghost> ghosts;
    for (std::size_t first = 0; first < lens.elements().size(); ++first)
        for (std::size_t second = 0; second < first; ++second)
            if (reflects(first) && reflects(second))
                ghosts.push_back({first, second});
    return ghosts;
}

std::optional<GhostRay> traceGhost(const Lens& lens, const Ghost& ghost, LensRay ray, bool isCoated) {
    GhostRay traced;
    int stopsPassed = 0;
    const auto noteRim = [&](std::size_t i) {
        const Vec2 place = ray.from.head<2>() / lens.elements()[i].rimRadius;
        if (i == lens.stop())
            traced.atStop.col(stopsPassed++) = place;
        else
            traced.pastRims = std::max(traced.pastRims, place.norm());
    };
    // Through the surfaces from `from` on, up to but without `to`, in either direction.
    const auto passes = [&](std::size_t from, std::size_t to) {
        for (std::size_t i = from; i != to; i = from < to ? i + 1 : i - 1) {
            if (!lens.elements()[i].pass(ray))
                return false;
            noteRim(i);
        }
        return true;
    };
    const auto isReflected = [&](std::size_t i) {
        const Lens::Element& element = lens.elements()[i];
        const bool isInbound = ray.direction.z() > 0;
        const std::optional<Vec3> normal = element.meet(ray);
        if (!normal)
            return false;
        noteRim(i);
        const auto cosine = static_cast<float>(std::abs(normal->dot(ray.direction)));
        const auto from = static_cast<float>(isInbound ? element.indexBefore : element.indexBehind);
        const auto to = static_cast<float>(isInbound ? element.indexBehind : element.indexBefore);
        traced.share *=
            isCoated && std::min(from, to) == 1
                ? coatedReflectance(cosine, from, to, coatingWavelengths[i % coatingWavelengths.size()])
                : Rgb::Constant(fresnelReflectance(cosine, from, to));
        ray.direction -= 2 * ray.direction.dot(*normal) * *normal;
        return (ray.direction.z() > 0) != isInbound;
    };
    if (!passes(0, ghost.first) || !isReflected(ghost.first) || !passes(ghost.first - 1, ghost.second) ||
        !isReflected(ghost.second) || !passes(ghost.second + 1, lens.elements().size()))
        return std::nullopt;
    traced.onFilm = ray.atDepth(lens.filmDepth()).head<2>();
    return traced;
}

} // namespace epura
