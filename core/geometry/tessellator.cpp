#include "core/geometry/tessellator.hpp"

#include <GL/glu.h>

#include <algorithm>
#include <numeric>

namespace epura {

std::vector<Triangle> Tessellator::cut(std::span<const Ring> rings) {
    for (const Ring& ring : rings)
        for (const Vec2& corner : ring)
            if (!corner.allFinite()) // GLU would crash.
                return {};
    if (!glu_)
        open();
    numbers_.clear();
    for (const Ring& ring : rings)
        numbers_.resize(numbers_.size() + ring.size());
    std::iota(numbers_.begin(), numbers_.end(), 0);
    corners_.clear();
    failed_ = false;

    Index* number = numbers_.data();
    gluTessBeginPolygon(glu_.get(), this);
    for (const Ring& ring : rings) {
        gluTessBeginContour(glu_.get());
        for (const Vec2& corner : ring) {
            std::array<GLdouble, 3> place{corner.x(), corner.y(), 0};
            gluTessVertex(glu_.get(), place.data(), number++);
        }
        gluTessEndContour(glu_.get());
    }
    gluTessEndPolygon(glu_.get());

    std::vector<Triangle> triangles;
    for (std::size_t i = 0; !failed_ && i + 2 < corners_.size(); i += 3)
        triangles.push_back({corners_[i], corners_[i + 1], corners_[i + 2]});
    return triangles;
}

void Tessellator::open() {
    GLUtesselator* const glu = gluNewTess();
    if (glu == nullptr)
        throw std::bad_alloc();
    glu_.reset(glu, gluDeleteTess);
    const auto listen = [&](GLenum event, auto callback) {
        gluTessCallback(glu, event, reinterpret_cast<void (*)()>(+callback));
    };
    listen(GLU_TESS_VERTEX_DATA,
           [](const Index* corner, Tessellator* self) { self->corners_.push_back(*corner); });
    // Where corners coincide or sides cross, the nearest given corner stands in.
    listen(GLU_TESS_COMBINE, [](const GLdouble*, void** corners, const GLfloat* weights, void** result) {
        *result = corners[std::max_element(weights, weights + (corners[2] != nullptr ? 4 : 1)) - weights];
    });
    listen(GLU_TESS_ERROR_DATA, [](GLenum, Tessellator* self) { self->failed_ = true; });
    listen(GLU_TESS_EDGE_FLAG, [](GLboolean) {}); // Makes GLU send separate triangles, not fans and strips.
    gluTessNormal(glu, 0, 0, 1);
}

} // namespace epura
