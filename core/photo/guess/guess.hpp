#pragma once

#include "core/photo/camera_solver.hpp"
#include "core/photo/guess/segments.hpp"

namespace epura {

/// A first guess at a photograph's camera, as lines that give it. All is in the photograph's pixels.
struct Guess {
    std::vector<GuideLine> lines; ///< Two for each axis that was seen.
    double focal = 0;
    bool isFocalSure = true;
    double error = 0; ///< The root of the mean square of the misses of all segments along its axes.

    /// In place of the lines that they have. Its focal length is kept in reserve, unless EXIF gave one.
    void giveTo(Clues& clues) const;

    /// Its lines fit exactly, so this gives their solution the error and the doubts of the guess itself.
    void comment(CameraSolution& solution) const;
};

/// Throws FileError about `photograph` if the picture has no such structure.
Guess guessLines(const GreyPicture& picture, const Clues& clues, const std::filesystem::path& photograph,
                 Progress& progress);

} // namespace epura
