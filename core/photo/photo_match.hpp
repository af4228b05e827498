#pragma once

#include "core/base/setting_info.hpp"
#include "core/geometry/regions.hpp"
#include "core/photo/camera_solver.hpp"
#include "core/photo/files/exif.hpp"
#include "core/photo/files/fspy.hpp"
#include "core/photo/measuring.hpp"

namespace epura {

/// In millimetres on a frame of 36 × 24.
inline constexpr Bounds statedLenses = Bounds::closed(1, 5000);

/// A photograph of the site, and the work on it, as a document keeps them.
struct PhotoMatch {
    std::filesystem::path file; ///< As it can be opened from the working folder.
    Clues clues{};
    /// The last that the clues gave. If they leave its place open, it stands where it sees the model well.
    std::optional<PhotoCamera> camera{};
    bool isPlaced = false;
    UpAxis up = UpAxis::Y; ///< That of the model, when the camera was found.
    Region inFront{};      ///< The outlines, in pixels, of what stands before the model.

    /// Whether the photograph can be measured. A known length is enough for that, without any pair.
    bool hasScale() const { return isPlaced || (clues.knownLength && clues.pairs.empty()); }

    bool operator==(const PhotoMatch&) const = default;
};

/// The model that is to stand in a photograph.
struct MatchedModel {
    BoundingHull hull{};
    UpAxis up = UpAxis::Y;
    std::optional<double> ground{}; ///< The height of its site; none if there is no model.
};

/// With no clue but the picture's size and its EXIF.
PhotoMatch newMatch(const std::filesystem::path& file, const Vec2& size, const Exif& exif);

/// The level on which a photograph is measured: that of the lowest pair, unless that is under the model's
/// own ground or well above it.
PhotoGround groundOf(const Clues& clues, const MatchedModel& model);

/// Finds the camera again. Throws as solveCamera does, and then changes nothing.
CameraSolution solve(PhotoMatch& match, const MatchedModel& model);

/// After the model or its up axis has changed. If the clues give no camera, the last one is kept upright.
void suitToModel(PhotoMatch& match, const MatchedModel& model);

/// For another model: pairs go, but for the origin, and the known length is multiplied by `unitRatio`.
PhotoMatch carriedOver(PhotoMatch match, double unitRatio, const MatchedModel& model);

/// A level camera that sees the model from a corner, for picking its points while the clues give none.
PhotoCamera standInCamera(const Clues& clues, const MatchedModel& model);

/// The camera that it has, with its errors. Throws as assessCamera does.
CameraSolution assessed(const PhotoMatch& match, const MatchedModel& model);

/// Which of y and z points up in a project; `likely` if either may.
UpAxis upAxisOf(const FspyProject& project, UpAxis likely);

/// Takes a project's camera, with clues that give it. `unitMillimetres` is the model's, if that is known.
/// Returns remarks on what had to be assumed.
std::vector<std::string> adoptProject(PhotoMatch& match, const FspyProject& project, UpAxis up,
                                      std::optional<double> unitMillimetres);

/// The sun of the photograph's place and time, if EXIF has them and `sun` is not on already. North follows
/// from the camera's compass, if it had one.
Sun sunOfPhotograph(const Exif& exif, const PhotoCamera& camera, UpAxis up, Sun sun);

} // namespace epura
