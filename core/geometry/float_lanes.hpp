#pragma once

#ifdef __SSE__
#include <xmmintrin.h>
#endif

#include <cstdint>

/// Compiles a function and all that it calls twice, and picks the twin for AVX2 where the processor has that.
/// Both do the same arithmetic.
#if defined(__x86_64__) && defined(__gnu_linux__) && !defined(__clang__)
#define EPURA_ALSO_FOR_AVX2 [[gnu::target_clones("avx2", "default"), gnu::flatten]]
#else
#define EPURA_ALSO_FOR_AVX2
#endif

namespace epura {

/// Eight floats that are worked on at once. They are compared by the signs of their differences, which any
/// processor's vector instructions can do.
using FloatLanes [[gnu::vector_size(32), gnu::aligned(16)]] = float;

/// The bits of such floats. Only the signs count.
using SignLanes [[gnu::vector_size(32), gnu::aligned(16)]] = std::int32_t;

/// One bit for each lane whose sign is set.
inline unsigned bitsOf(const SignLanes& signs) {
#ifdef __SSE__
    const auto* floats = reinterpret_cast<const float*>(&signs);
    return static_cast<unsigned>(_mm_movemask_ps(_mm_loadu_ps(floats)) |
                                 _mm_movemask_ps(_mm_loadu_ps(floats + 4)) << 4);
#else
    unsigned bits = 0;
    for (unsigned lane = 0; lane < 8; ++lane)
        bits |= signs[lane] < 0 ? 1U << lane : 0U;
    return bits;
#endif
}

} // namespace epura
