#pragma once

#include "core/drawing/drawing.hpp"
#include "core/linework/sight.hpp"
#include "core/mesh/figure.hpp"
#include "core/render/sun.hpp"

namespace epura {

enum class FaceFill { None, Flat, Shaded };
inline constexpr std::array<std::string_view, 3> faceFillNames{"none", "flat", "shaded"};

/// What a view shows of the faces, as regions of its page.
struct FaceRegions {
    std::vector<Area> fills; ///< One for each colour; none overlaps another.
    Region shadow;           ///< All that is seen and that the sun does not reach.
};

FaceRegions findFaceRegions(const Figure& figure, const Sight& sight, FaceFill fill,
                            const std::optional<Daylight>& daylight, Progress& progress);

/// All of the page that the faces cover.
Region silhouetteOf(const PreparedMesh& mesh, const Sight& sight);

/// A shadow longer than this many times the model's size is cut off.
inline constexpr double longestShadow = 3;

} // namespace epura
