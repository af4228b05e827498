#pragma once

#include "core/drawing/true_curves.hpp"
#include "core/geometry/arcs.hpp"

namespace epura {

struct TrueLines : FittedLines {
    std::vector<EllipseArc> ellipses;
};

/// Replaces the facets of recognised faces by their true circles, ellipses and outlines. Where those
/// coincide, the earlier layer keeps them. With `fitsOtherArcs`, what is round on the page but is no face's
/// becomes an arc too.
std::vector<TrueLines> trueLinesOf(std::span<const Paths> layers, TrueCurves& curves, bool fitsOtherArcs);

} // namespace epura
