#pragma once

#include "core/photo/clues.hpp"

#include <span>

namespace epura {

/// In pixels: how far a segment's ends may be expected to miss the way to its true vanishing point.
double slackOf(const GuideLine& segment);

/// How strongly a segment says that it runs to a vanishing point. It is 0 for one that clearly does not.
double voteFor(const Vec3& vanishing, const GuideLine& segment);

/// The points at which most segments meet, the strongest first, by sequential RANSAC: each takes its segments
/// away from the next. The result is the same every time.
std::vector<Vec3> commonVanishingPoints(std::vector<GuideLine> segments, const Vec2& pictureSize);

} // namespace epura
