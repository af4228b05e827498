#pragma once

#include "core/photo/camera_fit.hpp"
#include "core/photo/camera_problem.hpp"

namespace epura {

/// In pixels: how well a hand places a point.
inline constexpr double handError = 0.5;

/// A fit, with what was free in it.
struct SolvedCamera : CameraFit {
    Freedom freedom;
    double noise = handError; ///< The clues' error, as far as they show it.
    bool isFocalOpen = false; ///< Whether the spare focal length is all that there is to go by.
};

/// Whether a fit with less freedom is worse only by chance, if each clue has this error in pixels.
bool costsLittleMore(const CameraFit& held, const CameraFit& free, double error);

/// The best fit that any of the starts leads to, with its principal point no further from the middle than the
/// clues show that it must be. There must be a start.
SolvedCamera searchForCamera(const CameraProblem& problem, const std::vector<PhotoCamera>& starts,
                             bool isFocalKnown);

/// What the clues' own error leaves open of its turn, focal length and place.
Spread spreadOfSolved(const CameraProblem& problem, const SolvedCamera& solved);

} // namespace epura
