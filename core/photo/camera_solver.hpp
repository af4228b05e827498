#pragma once

#include "core/photo/clues.hpp"
#include "core/photo/photo_camera.hpp"

#include <string>

namespace epura {

/// The clue that a camera fits least.
struct WorstClue {
    enum Kind { Line, Pair, Length };

    Kind kind = Line;
    std::size_t number = 0; ///< Among those of its kind, from 0.
    double pixels = 0;

    /// As "line 3", counted from 1.
    std::string name() const;
};

struct CameraSolution {
    PhotoCamera camera;
    bool isPlaced = false;       ///< Otherwise its eye means nothing.
    bool usesSpareFocal = false; ///< Otherwise the focal length is stated, or follows from the clues.
    double error = 0;            ///< In pixels: the root of the mean square over all clues.
    std::optional<WorstClue> worst{};
    std::vector<std::string> remarks{}; ///< What was assumed, or is in doubt.
};

std::string remarkOnGuessedLens(const PhotoCamera& camera);

/// The camera that fits all clues best. Its principal point leaves the picture's middle only as far as they
/// show that it must. `groundHeight` is that of the level on which a known length lies. Throws
/// ParameterError, with the reason in words, if no camera gives the clues or they leave it undecided.
CameraSolution solveCamera(const Clues& clues, UpAxis up, double groundHeight);

/// How well a camera that is given fits the clues. Throws ParameterError for a clue that says nothing.
CameraSolution assessCamera(const PhotoCamera& camera, const Clues& clues, UpAxis up, double groundHeight);

} // namespace epura
