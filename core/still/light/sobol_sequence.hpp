#pragma once

#include "core/geometry/geometry.hpp"

#include <array>
#include <cstdint>

namespace epura {

/// An xorshift-multiply hash, with the constants of Wellons's "lowbias32".
inline std::uint32_t hashed(std::uint32_t bits) {
    bits = (bits ^ (bits >> 16U)) * 0x7FEB352DU;
    bits = (bits ^ (bits >> 15U)) * 0x846CA68BU;
    return bits ^ (bits >> 16U);
}

/// Points in the unit square from the first two dimensions of the Sobol sequence, whose first 2ⁿ points
/// are evenly spread for every n. The seed randomises it in two ways that keep that property:
///
/// - Random digit scrambling: each coordinate is XORed with a mask, so that neighbouring pixels differ.
/// - Owen scrambling of the point's number, which shuffles the order. Without it, the sequences that one
///   pixel uses for its area, the sky and the lens would be correlated.
class SobolSequence {
public:
    explicit SobolSequence(std::uint32_t seed)
        : masks_{hashed(seed), hashed(~seed)}, shuffleSeed_(hashed(masks_[1])) {}

    Vec2f operator[](std::uint32_t number) const {
        constexpr unsigned floatBits = 24;
        const auto [x, y] = points[owenScrambled(number % points.size())];
        return Vec2f(static_cast<float>((x ^ masks_[0]) >> (32 - floatBits)),
                     static_cast<float>((y ^ masks_[1]) >> (32 - floatBits))) /
               (1U << floatBits);
    }

private:
    /// Two binary fractions of 32 digits.
    using Point = std::array<std::uint32_t, 2>;

    static constexpr unsigned numberBits = 11;

    /// Each doubling of the table XORs the points so far with the next pair of direction numbers.
    static constexpr std::array<Point, 1U << numberBits> points = [] {
        std::array<Point, 1U << numberBits> table{};
        Point direction{1U << 31U, 1U << 31U};
        for (std::uint32_t filled = 1; filled < table.size(); filled *= 2) {
            for (std::uint32_t i = 0; i < filled; ++i)
                table[filled + i] = {table[i][0] ^ direction[0], table[i][1] ^ direction[1]};
            direction = {direction[0] >> 1U, direction[1] ^ (direction[1] >> 1U)};
        }
        return table;
    }();

    /// The first dimension is the van der Corput sequence: a point's number with its bits reversed.
    static std::uint32_t reversed(std::size_t number) { return points[number][0] >> (32 - numberBits); }

    /// In Owen scrambling each bit flips by a hash of the bits above it. Sums and products let a bit affect
    /// only those above it, so they do that to the reversed number (the Laine–Karras permutation).
    std::uint32_t owenScrambled(std::size_t number) const {
        std::uint32_t bits = reversed(number) + shuffleSeed_;
        bits ^= bits * ((shuffleSeed_ >> numberBits) << 1U);
        bits = (bits + (shuffleSeed_ >> (32 - numberBits))) * (masks_[0] | 1U);
        bits ^= bits * (masks_[1] << 1U);
        return reversed(bits % points.size());
    }

    Point masks_;
    std::uint32_t shuffleSeed_;
};

} // namespace epura
