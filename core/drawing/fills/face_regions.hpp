#pragma once

#include "core/base/enum_words.hpp"
#include "core/drawing/drawing.hpp"
#include "core/linework/view_volume.hpp"
#include "core/projection/sun.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

enum class FaceFill { None, Flat, Shaded };
inline constexpr auto faceFillWords = enumWords(EnumWord(FaceFill::None, "none", "Not filled"),
                                                EnumWord(FaceFill::Flat, "flat", "In flat colours"),
                                                EnumWord(FaceFill::Shaded, "shaded", "Shaded"));

/// What a view shows of the faces, as regions of its page.
struct FaceRegions {
    std::vector<Area> fills; ///< One for each colour; none overlaps another.
    Region shadow;           ///< All that is seen and that the sun does not reach.
};

FaceRegions findFaceRegions(const ModelGeometry& geometry, const ViewVolume& volume, FaceFill fill,
                            const std::optional<Daylight>& daylight, Progress& progress);

/// All of the page that the faces cover.
Region silhouetteOf(const PreparedMesh& mesh, const ViewVolume& volume);

/// Whether the model is cut, and is seen from the side that was taken away.
bool facesSection(const ModelGeometry& geometry, const ViewVolume& volume);

/// A region of the section's plane as it lies on the page. It is not tidy.
Region cutRegionOnPage(const Region& region, const ModelGeometry& geometry, const ViewVolume& volume);

/// A shadow longer than this many times the model's size is cut off.
inline constexpr double longestShadow = 3;

} // namespace epura
