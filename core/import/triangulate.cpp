#include "core/import/triangulate.hpp"

#include "core/base/parallel.hpp"

#include <GL/glu.h>

#include <memory>
#include <span>

namespace epura {
namespace {

/// A polygon's corners laid flat, anticlockwise.
using Outline = std::vector<Vec2>;

/// Returns false for a polygon with no area.
bool flatten(const std::vector<Vec3>& corners, Outline& outline) {
    Vec3 normal = Vec3::Zero();
    for (std::size_t i = 2; i < corners.size(); ++i)
        normal += areaNormal(corners[0], corners[i - 1], corners[i]);
    int axis = 0;
    if (normal.cwiseAbs().maxCoeff(&axis) == 0)
        return false;
    // Seen along the normal, on the nearest plane of the axes: a face in such a plane is not rounded at all.
    const int u = (axis + (normal[axis] > 0 ? 1 : 2)) % 3;
    const int v = 3 - axis - u;
    outline.clear();
    for (const Vec3& corner : corners) {
        const Vec3 flat = corner - corners[0] - (corner - corners[0])[axis] / normal[axis] * normal;
        outline.emplace_back(flat[u], flat[v]);
    }
    return true;
}

/// Whether every triangle of the fan about a corner faces the polygon's way.
bool fanCovers(const Outline& outline, std::size_t hub) {
    const auto spoke = [&](std::size_t i) -> Vec2 {
        return outline[(hub + i) % outline.size()] - outline[hub];
    };
    for (std::size_t i = 2; i < outline.size(); ++i)
        if (cross(spoke(i - 1), spoke(i)) <= 0)
            return false;
    return true;
}

/// GLU's sweep-line tessellator, which takes any outline, however it touches itself.
class Tessellator {
public:
    /// Triangles of corner numbers; none if the outline defeats it.
    std::vector<Triangle> cut(const Outline& outline) {
        if (!glu_)
            open();
        outline_ = &outline;
        corners_.clear();
        failed_ = false;
        gluTessBeginPolygon(glu_.get(), this);
        gluTessBeginContour(glu_.get());
        for (const Vec2& corner : outline) {
            std::array<GLdouble, 3> place{corner.x(), corner.y(), 0};
            gluTessVertex(glu_.get(), place.data(), const_cast<Vec2*>(&corner));
        }
        gluTessEndContour(glu_.get());
        gluTessEndPolygon(glu_.get());
        std::vector<Triangle> triangles;
        for (std::size_t i = 0; !failed_ && i + 2 < corners_.size(); i += 3)
            triangles.push_back({corners_[i], corners_[i + 1], corners_[i + 2]});
        return triangles;
    }

private:
    void open() {
        glu_.reset(gluNewTess());
        if (!glu_)
            throw std::bad_alloc();
        const auto listen = [&](GLenum event, auto* callback) {
            gluTessCallback(glu_.get(), event, reinterpret_cast<void (*)()>(callback));
        };
        listen(GLU_TESS_VERTEX_DATA, &onVertex);
        listen(GLU_TESS_COMBINE_DATA, &onCombine);
        listen(GLU_TESS_ERROR_DATA, &onError);
        listen(GLU_TESS_EDGE_FLAG, &onEdgeFlag);
        gluTessNormal(glu_.get(), 0, 0, 1);
    }

    static void onVertex(const Vec2* corner, Tessellator* self) {
        self->corners_.push_back(static_cast<Index>(corner - self->outline_->data()));
    }

    /// Where corners coincide or sides cross, the nearest corner of the file stands in.
    static void onCombine(const GLdouble* /*place*/, void** corners, const GLfloat* weights, void** result,
                          Tessellator* /*self*/) {
        *result = corners[std::max_element(weights, weights + (corners[2] != nullptr ? 4 : 1)) - weights];
    }

    static void onError(GLenum /*error*/, Tessellator* self) { self->failed_ = true; }

    /// Listening to this makes GLU send separate triangles, not fans and strips.
    static void onEdgeFlag(GLboolean /*flag*/) {}

    std::unique_ptr<GLUtesselator, decltype(&gluDeleteTess)> glu_{nullptr, &gluDeleteTess};
    const Outline* outline_ = nullptr;
    std::vector<Index> corners_;
    bool failed_ = false;
};

template <class Put>
void forEachCornerOfFan(std::span<const Triangle> fan, const Put& put) {
    put(fan[0][0]);
    put(fan[0][1]);
    for (const Triangle& triangle : fan)
        put(triangle[2]);
}

/// Replaces a fan by triangles of its corner numbers. Unused places become points.
void recut(std::span<Triangle> fan, const std::vector<Triangle>& cut) {
    std::vector<Index> corners;
    forEachCornerOfFan(fan, [&](Index corner) { corners.push_back(corner); });
    for (std::size_t i = 0; i < fan.size(); ++i)
        for (std::size_t k = 0; k < 3; ++k)
            fan[i][k] = corners[i < cut.size() ? cut[i][k] : 0];
}

class FaceCutter {
public:
    explicit FaceCutter(Mesh& mesh) : mesh_(mesh) {}

    void cut(Index first, Index count) {
        corners_.clear();
        forEachCornerOfFan(std::span(mesh_.triangles).subspan(first, count),
                           [&](Index corner) { corners_.push_back(mesh_.positions[corner]); });
        if (!flatten(corners_, outline_) || fanCovers(outline_, 0))
            return;
        const std::vector<Triangle> triangles = count == 2 && fanCovers(outline_, 1)
                                                    ? std::vector<Triangle>{{1, 2, 3}, {1, 3, 0}}
                                                    : tessellator_.cut(outline_);
        std::vector<Triangle> real;
        std::copy_if(
            triangles.begin(), triangles.end(), std::back_inserter(real), [](const Triangle& triangle) {
                return triangle[0] != triangle[1] && triangle[1] != triangle[2] && triangle[2] != triangle[0];
            });
        // An outline that crosses itself may need more triangles than it has room for. It stays a fan.
        if (real.empty() || real.size() > count)
            return;
        for (auto* list : {&mesh_.triangles, &mesh_.uvCorners, &mesh_.normalCorners})
            if (!list->empty())
                recut(std::span(*list).subspan(first, count), real);
    }

private:
    Mesh& mesh_;
    std::vector<Vec3> corners_;
    Outline outline_;
    Tessellator tessellator_;
};

} // namespace

void triangulateFaces(Mesh& mesh, Progress& progress) {
    const std::vector<std::uint8_t>& continues = mesh.continuesFace;
    parallelBlocks(continues.size(), 16384, [&](Index begin, Index end) {
        FaceCutter cutter(mesh);
        for (Index first = begin; first < end; ++first) {
            Index count = 1;
            while (continues[first] == 0 && first + count < continues.size() && continues[first + count] != 0)
                ++count;
            if (count > 1) {
                progress.throwIfCancelled();
                cutter.cut(first, count);
            }
        }
    });
}

} // namespace epura
