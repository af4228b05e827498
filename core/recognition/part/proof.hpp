#pragma once

#include "core/recognition/part/division.hpp"

namespace epura {

/// Whether a facet could be one of a primitive's: it spans no more of it than exporters allow.
/// How near its corners lie is not judged.
bool couldBeFacetOf(const Primitive& primitive, const Facets& facets, Index facet);

/// Whether its radii are positive, and not so large that it is too flat to tell from other kinds.
bool hasLikelySize(const Primitive& primitive, const Facets& facets);

/// Facets of one curved surface differ in width by less than this factor from one to the next.
inline constexpr double widthsOfOneSurface = 3.5;

/// Whether a side crosses the rulings of a cylinder or a cone, and has a facet of like width beyond it.
bool goesOnAsBand(const Primitive& ruled, const Facets& facets, Index facet, const Facets::Side& side);

enum class Verdict {
    Proven,
    FadesOut, ///< The mesh goes on almost as the patch does: it is a mere likeness, or was held too tightly.
    Unproven
};

/// Whether a curved patch is a true face. Any few points lie on some cylinder, and any smooth surface is
/// nearly a torus over a small patch, so a good fit is not enough. The patch's facets are in order.
Verdict verdictOn(const Patch& patch, const Division& division);

} // namespace epura
