#pragma once

#include "core/linework/linework.hpp"
#include "core/still/film/development.hpp"

#include <memory>

class QImage;

namespace epura {

/// The exact lines of a still, on a page that the picture fills.
struct StillLines {
    Linework linework;
    Vec2 pageSize;
};

/// All of a still that takes time to find. Any development of it is quick.
struct TracedStill {
    Negative negative;
    std::optional<StillLines> lines{};
};

using TracedStillPtr = std::shared_ptr<const TracedStill>;

/// For the eye, `negative` must be that on the retina. The lines are scaled to its size.
QImage pictureOf(const Negative& negative, const std::optional<StillLines>& lines,
                 const Development& development);

} // namespace epura
