#pragma once

#include "core/recognition/part/division.hpp"

namespace epura {

// Every facet is flat, so a fit cannot tell a plane face from a facet of a free-form one. Its neighbours
// can: the facets of a curved surface come in numbers, and are much of a size.

/// Claims the open facets that are plainly faces: bounded by sharp edges or known faces, or by facets far
/// narrower than they are.
void claimPlainPlanes(Division& division);

/// Opens the cones and cylinders that are only bands of a free-form surface of revolution, as on a vase.
void releaseBands(Division& division);

/// Opens the small patches that lie smoothly within a far larger free-form surface. Among the many facets of
/// a sculpture, a few pass any test.
void releaseIslands(Division& division);

/// Claims all that is still open, as planes where a few wide facets meet, and otherwise as free-form.
void claimTheRest(Division& division);

} // namespace epura
