#pragma once

#include "core/geometry/regions.hpp"

#include <memory>
#include <span>

class GLUtesselator;

namespace epura {

/// GLU's sweep-line tessellator, which takes any outlines, however they touch themselves.
class Tessellator {
public:
    /// Triangles that turn from x towards y, of corners numbered on through all the rings. None if the
    /// outlines defeat it.
    std::vector<Triangle> cut(std::span<const Ring> rings);

private:
    void open();

    std::shared_ptr<GLUtesselator> glu_;
    std::vector<Index> numbers_; ///< GLU knows each corner by a pointer into this.
    std::vector<Index> corners_;
    bool failed_ = false;
};

} // namespace epura
