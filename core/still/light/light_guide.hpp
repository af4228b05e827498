#pragma once

#include "core/still/materials/spot.hpp"

#include <span>
#include <unordered_map>

namespace epura {

/// Path guiding: learns where the light comes from in each part of a scene, and sends more paths that way.
/// So it finds windows, doors to brighter rooms and patches of sun, whether they are glazed, named or
/// neither. It changes only the noise, and never the mean.
///
/// Space is cut into cells, by place and by normal. Each has a histogram over the unit square from which
/// cosineDirection makes a direction, so the guide only has to warp that square.
class LightGuide {
public:
    using Key = std::uint64_t;

    /// The light that one path has found in one direction, over the density with which it looked there.
    struct Lesson {
        Key cell;
        Index bin;
        float light;
    };

    struct Warped {
        Vec2f numbers;
        float density; ///< Over that of even numbers.
        Index bin;
    };

    /// It guides nothing until it has learnt.
    explicit LightGuide(float cellSize = 1) : cellsPerUnit_(1 / cellSize) {}

    bool hasLearnt() const { return !chances_.empty(); }

    Key keyOf(const Spot& spot) const;
    Warped warp(Key cell, const Vec2f& numbers) const;

    /// Adds to what it knows.
    void learn(std::span<const Lesson> lessons);

private:
    static constexpr Index rings = 12, sectors = 24, bins = rings * sectors;

    struct Cell {
        std::array<float, bins> light{};
        double sum = 0, sumOfSquares = 0;
    };

    /// The chance of all bins up to and with each.
    using Chances = std::array<float, bins>;

    static std::optional<Chances> chancesOf(const Cell& cell);

    float cellsPerUnit_;
    std::unordered_map<Key, Cell> cells_;
    std::unordered_map<Key, Chances> chances_;
};

} // namespace epura
