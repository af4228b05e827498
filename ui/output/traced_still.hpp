#pragma once

#include "core/linework/linework.hpp"
#include "core/still/film/development.hpp"
#include "ui/output/over_photo.hpp"

#include <memory>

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
    std::optional<PhotoBehind> photo{}; ///< That it is set into.

    bool isTransparent() const { return negative.isCutOut && !photo; }

    /// It is then also exposed to suit that photograph, if there is one.
    void setInto(const std::optional<PhotoBehind>& behind);
};

using TracedStillPtr = std::shared_ptr<const TracedStill>;

/// `negative` is the still's own, or for the eye that on the retina. Lines and photograph are scaled to it.
QImage pictureOf(const Negative& negative, const TracedStill& still, const Development& development);

} // namespace epura
