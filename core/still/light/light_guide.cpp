#include "core/still/light/light_guide.hpp"

#include "core/still/light/sampling.hpp"

#include <algorithm>

namespace epura {
namespace {

/// At most this share of a cell's paths follow its histogram. The rest keep the weight of any path low.
constexpr double mostGuidedShare = 0.7;

/// With so many lessons, if they were of one weight, a histogram is trusted by half.
constexpr double halfTrustedLessons = 12;

/// With fewer it is not worth its memory.
constexpr double fewestLessons = 3;

/// Light is smeared over a bin's neighbours, since it comes from a little aside for the rest of the cell.
constexpr float neighbourShare = 0.08F;

} // namespace

LightGuide::Key LightGuide::keyOf(const Spot& spot) const {
    // Places repeat after 2¹⁸ cells, which could only make the guide less apt.
    constexpr unsigned placeBits = 18, normalBits = 3;
    constexpr float farthestCell = 1e9;
    Key key = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const float place = std::clamp(spot.place[axis] * cellsPerUnit_, -farthestCell, farthestCell);
        const auto cell = static_cast<Key>(static_cast<std::int64_t>(place) - (place < 0 ? 1 : 0));
        const auto tilt = static_cast<Key>(2 * spot.normal[axis] + 2.5F);
        key = (key << placeBits | (cell & ((1U << placeBits) - 1))) << normalBits | tilt;
    }
    return key;
}

LightGuide::Warped LightGuide::warp(Key cell, const Vec2f& numbers) const {
    const auto found = chances_.find(cell);
    if (found == chances_.end())
        return {numbers, 1,
                static_cast<Index>(numbers.x() * rings) * sectors +
                    static_cast<Index>(numbers.y() * sectors)};

    // First the ring by x, and then the sector by y, so that evenly spread numbers stay so.
    const Chances& upTo = found->second;
    const auto before = [&](Index bin) { return bin == 0 ? 0 : upTo[bin - 1]; };
    Index ring = 0;
    for (Index inner = 1; inner < rings; ++inner)
        ring += upTo[inner * sectors - 1] <= numbers.x() ? 1U : 0U;
    const float ringStart = before(ring * sectors);
    const float ringChance = upTo[(ring + 1) * sectors - 1] - ringStart;
    const float wanted = ringStart + numbers.y() * ringChance;
    Index sector = 0;
    for (Index earlier = 0; earlier + 1 < sectors; ++earlier)
        sector += upTo[ring * sectors + earlier] <= wanted ? 1U : 0U;
    const Index bin = ring * sectors + sector;
    const float chance = upTo[bin] - before(bin);
    const Vec2f warped((static_cast<float>(ring) + (numbers.x() - ringStart) / ringChance) / rings,
                       (static_cast<float>(sector) + (wanted - before(bin)) / chance) / sectors);
    return {warped.cwiseMin(almostOne), chance * bins, bin};
}

std::optional<LightGuide::Chances> LightGuide::chancesOf(const Cell& cell) {
    const double lessons = cell.sum * cell.sum / cell.sumOfSquares; // Kish's effective sample size.
    if (!(lessons >= fewestLessons))
        return std::nullopt;
    const double guided = mostGuidedShare * lessons / (lessons + halfTrustedLessons);
    Chances upTo{};
    double sum = 0;
    for (Index bin = 0; bin < bins; ++bin) {
        const Index ringStart = bin - bin % sectors;
        const float around = cell.light[ringStart + (bin + 1) % sectors] +
                             cell.light[ringStart + (bin + sectors - 1) % sectors] +
                             cell.light[bin < sectors ? bin : bin - sectors] +
                             cell.light[bin + sectors < bins ? bin + sectors : bin];
        const float light = (1 - 4 * neighbourShare) * cell.light[bin] + neighbourShare * around;
        upTo[bin] = static_cast<float>(sum += guided * light / cell.sum + (1 - guided) / bins);
    }
    for (float& chance : upTo)
        chance /= static_cast<float>(sum);
    return upTo;
}

void LightGuide::learn(std::span<const Lesson> lessons) {
    for (const Lesson& lesson : lessons) {
        Cell& cell = cells_[lesson.cell];
        cell.light[lesson.bin] += lesson.light;
        cell.sum += lesson.light;
        cell.sumOfSquares += double{lesson.light} * lesson.light;
    }
    for (const auto& [key, cell] : cells_)
        if (const std::optional<Chances> chances = chancesOf(cell))
            chances_[key] = *chances;
}

} // namespace epura
