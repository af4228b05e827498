#include "core/import/triangulate.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/tessellator.hpp"

#include <span>

namespace epura {
namespace {

/// A polygon's corners laid flat, anticlockwise.
using Outline = std::vector<Vec2>;

/// Seen along the normal, on the nearest plane of the axes: a face in such a plane is not rounded at all.
void flatten(const std::vector<Vec3>& corners, const Vec3& origin, const Vec3& normal, Outline& outline) {
    int axis = 0;
    normal.cwiseAbs().maxCoeff(&axis);
    const int u = (axis + (normal[axis] > 0 ? 1 : 2)) % 3;
    const int v = 3 - axis - u;
    outline.clear();
    for (const Vec3& corner : corners) {
        const Vec3 flat = corner - origin - (corner - origin)[axis] / normal[axis] * normal;
        outline.emplace_back(flat[u], flat[v]);
    }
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
        const Vec3 normal = normalOfPolygon(corners_);
        if (normal.isZero(0))
            return;
        flatten(corners_, corners_[0], normal, outline_);
        if (fanCovers(outline_, 0))
            return;
        const std::vector<Triangle> triangles = count == 2 && fanCovers(outline_, 1)
                                                    ? std::vector<Triangle>{{1, 2, 3}, {1, 3, 0}}
                                                    : tessellator_.cut({&outline_, 1});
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

std::optional<std::vector<Triangle>> triangulatePolygon(const std::vector<std::vector<Vec3>>& rings) {
    const Vec3 normal = rings.empty() ? Vec3::Zero() : normalOfPolygon(rings.front());
    if (normal.isZero(0))
        return std::vector<Triangle>();
    std::vector<Outline> outlines(rings.size());
    for (std::size_t ring = 0; ring < rings.size(); ++ring)
        flatten(rings[ring], rings[0][0], normal, outlines[ring]);
    std::vector<Triangle> triangles = Tessellator().cut(outlines);
    return triangles.empty() ? std::nullopt : std::optional(std::move(triangles));
}

Vec3 normalOfPolygon(const std::vector<Vec3>& corners) {
    Vec3 normal = Vec3::Zero();
    for (std::size_t i = 2; i < corners.size(); ++i)
        normal += areaNormal(corners[0], corners[i - 1], corners[i]);
    return normal;
}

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
