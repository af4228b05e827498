#include "core/geometry/tessellator.hpp"

#include <GL/glu.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace epura {
namespace {

/// GLU crashes if sides cross so near a corner that a double cannot tell the crossing from it, which is
/// likely where some corners lie far nearer the origin than others. So all go onto one grid, which leaves
/// twelve bits of a double for the crossings.
constexpr int gridBits = 40;

/// None if a corner is not finite, on which GLU would crash too, or if all lie at the origin.
std::optional<int> exponentOf(std::span<const Ring> rings) {
    double largest = 0;
    for (const Ring& ring : rings) {
        for (const Vec2& corner : ring) {
            if (!corner.allFinite())
                return std::nullopt;
            largest = std::max(largest, corner.cwiseAbs().maxCoeff());
        }
    }
    return largest > 0 ? std::optional(std::ilogb(largest)) : std::nullopt;
}

} // namespace

std::vector<Triangle> Tessellator::cut(std::span<const Ring> rings) {
    const std::optional<int> exponent = exponentOf(rings);
    if (!exponent)
        return {};
    const auto onGrid = [shift = gridBits - *exponent](double value) {
        return std::round(std::ldexp(value, shift));
    };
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
            std::array<GLdouble, 3> place{onGrid(corner.x()), onGrid(corner.y()), 0};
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
