#pragma once

#include "core/base/progress.hpp"
#include "core/geometry/geometry.hpp"

#include <functional>
#include <vector>

namespace epura {

/// What is seen at a point of the page. What it means is the caller's to say, but 0 is nothing.
using PageLabel = std::uint32_t;

/// A straight stretch between two labels. `left` lies to the side on which a forward ring has its inside.
struct LabelBorder : Segment2 {
    PageLabel left = 0, right = 0;
};

/// Where the label changes on a page, given segments along which alone it may. Further segments do no harm,
/// and ends need not meet. What is narrower than the tolerance is lost. The page's edge borders on 0.
///
/// The borders of each label always close, with ends that are exactly equal. `labelAt` is called on all
/// threads, and the result is the same on any number of them.
std::vector<LabelBorder> bordersOnPage(const Vec2& pageSize, std::vector<Segment2> segments, double tolerance,
                                       const std::function<PageLabel(const Vec2&)>& labelAt,
                                       Progress& progress);

} // namespace epura
