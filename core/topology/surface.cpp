#include "core/topology/surface.hpp"

#include "core/base/buckets.hpp"
#include "core/geometry/point_welder.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/model/mesh_parts.hpp"

namespace epura {
namespace {

/// A triangle filed under its least corner.
struct Filed {
    Index middle, greatest, triangle;
    bool ascending; ///< Whether its winding meets `middle` before `greatest`.
};

enum Fate : std::uint8_t { Dropped, Kept, KeptBackToBack };

/// Keeps the first of the triangles that share three distinct corners. Unless `behind` is empty, it gets the
/// first that lies back to back with each.
std::vector<Fate> dropRepeats(const std::vector<Triangle>& triangles, std::size_t pointCount,
                              std::vector<Index>& behind) {
    Buckets<Filed> byLeast(pointCount, [&](const auto& put) {
        for (Index i = 0; i < triangles.size(); ++i) {
            Triangle corners = triangles[i];
            while (corners[0] > corners[1] || corners[0] > corners[2])
                corners = {corners[1], corners[2], corners[0]};
            const auto [least, next, last] = corners;
            if (least != next && next != last && last != least)
                put(least, Filed{std::min(next, last), std::max(next, last), i, next < last});
        }
    });
    std::vector<Fate> fates(triangles.size(), Dropped);
    parallelFor(pointCount, [&](Index point) {
        const std::span<Filed> filed = byLeast[point];
        std::sort(filed.begin(), filed.end(), [](const Filed& a, const Filed& b) {
            return std::tie(a.middle, a.greatest, a.triangle) < std::tie(b.middle, b.greatest, b.triangle);
        });
        forEachRun(
            filed,
            [](const Filed& a, const Filed& b) { return a.middle == b.middle && a.greatest == b.greatest; },
            [&](std::span<Filed> same) {
                const auto reversed = [&](const Filed& other) {
                    return other.ascending != same[0].ascending;
                };
                const auto back = std::find_if(same.begin(), same.end(), reversed);
                fates[same[0].triangle] = back != same.end() ? KeptBackToBack : Kept;
                if (back != same.end() && !behind.empty())
                    behind[same[0].triangle] = back->triangle;
            });
    });
    return fates;
}

void addTriangles(const Mesh& mesh, const std::vector<Index>& pointOf, Surface& surface) {
    std::vector<Triangle>& triangles = surface.triangles;
    triangles.resize(mesh.triangles.size());
    parallelFor(triangles.size(), [&](Index i) {
        const Triangle& corners = mesh.triangles[i];
        triangles[i] = {pointOf[corners[0]], pointOf[corners[1]], pointOf[corners[2]]};
    });
    const bool hasSeveralMaterials = std::any_of(mesh.runs.begin(), mesh.runs.end(), [&](const Run& run) {
        return run.material != mesh.runs[0].material;
    });
    std::vector<Index> behind(hasSeveralMaterials ? triangles.size() : 0);
    const std::vector<Fate> fates = dropRepeats(triangles, surface.points.size(), behind);
    surface.polygons.reserve(triangles.size());
    surface.backToBack.reserve(triangles.size());
    surface.parts.reserve(triangles.size());
    Index polygon = 0;
    std::size_t run = 0;
    for (Index i = 0; i < fates.size(); ++i) {
        polygon = mesh.continuesFace[i] != 0 ? polygon : i;
        if (fates[i] == Dropped)
            continue;
        triangles[surface.polygons.size()] = triangles[i];
        surface.polygons.push_back(polygon);
        while (i >= mesh.endOfRun(run))
            ++run;
        surface.parts.push_back(mesh.runs[run].part);
        surface.backToBack.push_back(fates[i] == KeptBackToBack ? 1 : 0);
        if (fates[i] == KeptBackToBack && !behind.empty())
            surface.backs.push_back({polygon, behind[i]});
    }
    triangles.resize(surface.polygons.size());
}

void addPolylines(const Mesh& mesh, const std::vector<Index>& pointOf, Surface& surface) {
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        for (Index line = mesh.runs[run].firstLine; line < endOfLines(mesh, run); ++line) {
            if (const auto [from, to] = mesh.lines[line]; pointOf[from] != pointOf[to]) {
                surface.lines.push_back({pointOf[from], pointOf[to]});
                surface.lineParts.push_back(mesh.runs[run].part);
            }
        }
    }
}

template <class Item>
void reorder(std::vector<Item>& items, const std::vector<Index>& order) {
    std::vector<Item> ordered(order.size());
    parallelFor(order.size(), [&](Index i) { ordered[i] = items[order[i]]; });
    items = std::move(ordered);
}

/// `order[i]` becomes the triangle that is item i of the tree.
BoxTree treeOver(const std::vector<Triangle>& triangles, const std::vector<Vec3>& points, const Vec3& origin,
                 std::vector<Index>& order) {
    std::vector<FloatBox> boxes(triangles.size());
    parallelFor(boxes.size(), [&](Index i) {
        for (const Index corner : triangles[i])
            boxes[i].extend(toFloats(points[corner] - origin));
    });
    return buildBoxTree(std::move(boxes), order);
}

/// Whether welding has left all the triangles, and each where it was.
bool isAsInFile(const Mesh& mesh, const Welding& welding) {
    const Surface& surface = welding.surface;
    if (surface.triangles.size() != mesh.triangles.size())
        return false;
    for (std::size_t i = 0; i < welding.pointOf.size(); ++i)
        if (welding.pointOf[i] != noIndex &&
            surface.points[welding.pointOf[i]] != mesh.positions[i] - surface.origin)
            return false;
    return true;
}

Welding weldWithin(const Box3& bounds, const Mesh& mesh) {
    Welding welding;
    Surface& surface = welding.surface;
    if (!bounds.isEmpty()) {
        surface.origin = bounds.center();
        surface.size = bounds.diagonal().norm() > tolerance::tiny ? bounds.diagonal().norm() : 1;
    }
    surface.epsilon = epsilonOf(mesh, surface.size);

    const std::vector<std::uint8_t> used = positionsInUse(mesh);
    PointWelder<3> welder(tolerance::weld * surface.epsilon, mesh.positions.size());
    welding.pointOf.resize(used.size());
    constexpr std::size_t ahead = 16;
    for (std::size_t i = 0; i < used.size(); ++i) {
        if (i + ahead < used.size() && used[i + ahead] != 0)
            welder.expect(mesh.positions[i + ahead] - surface.origin);
        welding.pointOf[i] = used[i] != 0 ? welder.add(mesh.positions[i] - surface.origin) : noIndex;
    }
    surface.points = welder.takePoints();
    return welding;
}

/// Numbers triangles and points in tree order, so that what is near in space is near in memory.
void sortSpatially(Surface& surface, std::vector<Index> order) {
    reorder(surface.triangles, order);
    reorder(surface.polygons, order);
    reorder(surface.parts, order);
    reorder(surface.backToBack, order);

    order.clear();
    std::vector<Index> newNumber(surface.points.size(), noIndex);
    const auto renumber = [&](Index& point) {
        if (newNumber[point] == noIndex) {
            newNumber[point] = countOf(order);
            order.push_back(point);
        }
        point = newNumber[point];
    };
    for (Triangle& triangle : surface.triangles)
        std::for_each(triangle.begin(), triangle.end(), renumber);
    for (Edge& line : surface.lines)
        std::for_each(line.begin(), line.end(), renumber);
    // The points of collapsed faces are kept, since they still bound the model.
    for (Index point = 0; point < newNumber.size(); ++point)
        if (newNumber[point] == noIndex)
            order.push_back(point);
    reorder(surface.points, order);
}

} // namespace

Index Surface::polygonBehind(Index polygon) const {
    const auto found = std::lower_bound(backs.begin(), backs.end(), Edge{polygon, 0});
    return found != backs.end() && (*found)[0] == polygon ? (*found)[1] : polygon;
}

double heightOf(const std::array<Vec3, 3>& triangle) {
    const auto& [a, b, c] = triangle;
    const double longest = std::max({(b - a).squaredNorm(), (c - b).squaredNorm(), (a - c).squaredNorm()});
    return longest > 0 ? std::sqrt(areaNormal(a, b, c).squaredNorm() / longest) : 0;
}

double epsilonOf(const Mesh& mesh, double size) {
    constexpr std::size_t samples = 4001;
    const std::size_t count = std::min(samples, mesh.triangles.size());
    std::vector<double> heights;
    for (std::size_t i = 0; i < count; ++i) {
        const Triangle& corners = mesh.triangles[i * mesh.triangles.size() / count];
        const Vec3& a = mesh.positions[corners[0]];
        const Vec3& b = mesh.positions[corners[1]];
        const double height = heightOf({a, b, mesh.positions[corners[2]]});
        // Thinner ones are the rounding of a face with no area, and are no detail.
        if (height >
            std::max(tolerance::ofSize * (b - a).norm(), tolerance::least / tolerance::ofDetail * size))
            heights.push_back(height);
    }
    if (heights.empty())
        return tolerance::ofSize * size;
    const auto median = heights.begin() + static_cast<std::ptrdiff_t>(heights.size() / 2);
    std::nth_element(heights.begin(), median, heights.end());
    return std::min(tolerance::ofSize * size, tolerance::ofDetail * *median);
}

Welding weld(const Mesh& mesh) {
    return weldWithin(boundsOf(mesh), mesh);
}

Surface makeSurface(const Mesh& mesh, Progress& progress) {
    EPURA_AUDIT(isWellFormed(mesh));
    progress.begin(Phase::Preparing, 4);
    const Box3 bounds = boundsOf(mesh);
    // Welding takes one thread. The others build the tree meanwhile, which serves unless the mesh is flawed.
    const bool buildsAhead = threadCount() > 1;
    Welding welding;
    Surface& surface = welding.surface;
    BoxTree tree;
    std::vector<Index> order;
    bool isTreeTrue = false;
    parallelJobs(buildsAhead ? 2 : 1, [&](std::size_t job) {
        if (job == 1) {
            tree = treeOver(mesh.triangles, mesh.positions, bounds.center(), order);
            return;
        }
        welding = weldWithin(bounds, mesh);
        addTriangles(mesh, welding.pointOf, surface);
        addPolylines(mesh, welding.pointOf, surface);
        isTreeTrue = buildsAhead && isAsInFile(mesh, welding);
    });
    progress.advance(2);
    surface.tree =
        isTreeTrue ? std::move(tree) : treeOver(surface.triangles, surface.points, Vec3::Zero(), order);
    sortSpatially(surface, std::move(order));
    progress.advance(2);
    EPURA_ASSERT(surface.epsilon > 0 && surface.polygons.size() == surface.triangles.size());
    return std::move(surface);
}

} // namespace epura
