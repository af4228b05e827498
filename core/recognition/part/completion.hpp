#pragma once

#include "core/recognition/part/division.hpp"

namespace epura {

/// Gives curved faces the open facets beside them that miss them only by the CAD program's tolerance, and
/// joins neighbours that turn out to be one face.
void completeCurvedFaces(Division& division);

/// Gives curved faces the small patches and gaps beside them that are as good as on them. Left alone, those
/// would be drawn as specks.
void sweepUpCrumbs(Division& division);

} // namespace epura
