#pragma once

#include "core/recognition/part/features/coaxial.hpp"

namespace epura {

/// A round stud that stands on something.
struct Boss {
    double diameter;
    Vec3 foot, direction; ///< On its axis, and towards its free end.
    double height;
    Index part;
};

/// A part that is made mostly on a lathe.
struct TurnedProfile {
    Index part;
    Vec3 origin, axis; ///< The origin is at the lower end.
    /// The corners of its outside and of its bores, each a height and a radius, in order of height.
    std::vector<Vec2> outside, inside;
};

std::vector<TurnedProfile> findTurnedProfiles(const Faces& faces, const std::vector<Coaxial>& coaxials);

/// The steps of a turned part are no bosses.
std::vector<Boss> findBosses(const Faces& faces, const std::vector<Coaxial>& coaxials,
                             const std::vector<TurnedProfile>& turned);

} // namespace epura
