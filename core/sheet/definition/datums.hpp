#pragma once

#include "core/sheet/definition/survey.hpp"

namespace epura {

/// A plane square to an axis, about which most of the stations along it are mirrored.
struct Mirror {
    Index centre = noIndex; ///< Its station; noIndex if there is no such plane.
    std::vector<Edge> pairs{};
};

// `order` lists the stations that count, in order of their places.

/// Adds the plane's station. On a turned part it is sought only through the spindle.
Mirror findMirror(Survey& survey, int axis, const std::vector<Index>& order);

/// The largest face, and rather an end. Where a round forms an end, its axis serves as well as a face.
Index faceDatumOf(const Survey& survey, int axis, const std::vector<Index>& order, Scheme scheme);

/// That face, or the mirror's centre line.
Index chooseDatum(const Survey& survey, int axis, const std::vector<Index>& order, Scheme scheme,
                  const Mirror& mirror);

} // namespace epura
