#include "core/section/mesh_clip.hpp"

#include "core/base/parallel.hpp"

namespace epura {
namespace {

class MeshClipper {
public:
    MeshClipper(const Mesh& mesh, const PlaneFrame& plane, double epsilon)
        : mesh_(mesh), plane_(plane), heights_(mesh.positions.size()), result_{withoutFaces(mesh), {}} {
        parallelFor(heights_.size(), [&](Index i) {
            const double height = plane.normal.dot(mesh.positions[i] - plane.origin);
            heights_[i] = std::abs(height) <= epsilon ? 0 : height;
        });
    }

    Clipped run(const PartSet& whole) {
        for (std::size_t number = 0; number < mesh_.runs.size(); ++number) {
            const Run& run = mesh_.runs[number];
            beginRun(result_.mesh, run);
            for (Index triangle = run.firstTriangle; triangle < mesh_.endOfRun(number); ++triangle)
                addTriangle(triangle, run.part, whole.has(run.part));
            for (Index line = run.firstLine; line < endOfLines(mesh_, number); ++line)
                addLine(mesh_.lines[line], whole.has(run.part));
        }
        return std::move(result_);
    }

private:
    struct Corner {
        Index position, normal, uv;
    };

    bool isKept(Index position) const { return heights_[position] < 0; }

    /// Always from the kept end, so that both faces of an edge get the very same point.
    Corner between(const Corner& kept, const Corner& gone) {
        const double share = heights_[kept.position] / (heights_[kept.position] - heights_[gone.position]);
        if (share == 1)
            return gone;
        const auto add = [share](auto& list, Index from, Index to) {
            if (from == noIndex || to == noIndex)
                return noIndex;
            using Scalar = typename std::decay_t<decltype(list[0])>::Scalar;
            list.push_back((list[from] + static_cast<Scalar>(share) * (list[to] - list[from])).eval());
            return countOf(list) - 1;
        };
        Mesh& out = result_.mesh;
        if (!out.colours.empty())
            add(out.colours, kept.position, gone.position);
        return {add(out.positions, kept.position, gone.position), add(out.normals, kept.normal, gone.normal),
                add(out.uvs, kept.uv, gone.uv)};
    }

    void addTriangle(Index triangle, Index part, bool whole) {
        const Triangle& positions = mesh_.triangles[triangle];
        const auto keptCount =
            std::count_if(positions.begin(), positions.end(), [&](Index corner) { return isKept(corner); });
        faceIsOpen_ = faceIsOpen_ && mesh_.continuesFace[triangle] != 0;
        polygon_ = mesh_.continuesFace[triangle] != 0 ? polygon_ : triangle;
        if (whole || keptCount == 3) {
            copyTriangle(mesh_, triangle, result_.mesh);
            result_.mesh.continuesFace.back() = std::exchange(faceIsOpen_, true) ? 1 : 0;
        } else if (keptCount > 0) {
            addCut(triangle, part);
        }
        result_.polygons.resize(result_.mesh.triangles.size(), polygon_);
    }

    void addCut(Index triangle, Index part) {
        const auto cornerAt = [&](std::size_t k) {
            return Corner{mesh_.triangles[triangle][k % 3],
                          mesh_.normalCorners.empty() ? noIndex : mesh_.normalCorners[triangle][k % 3],
                          mesh_.uvCorners.empty() ? noIndex : mesh_.uvCorners[triangle][k % 3]};
        };
        Mesh& out = result_.mesh;
        std::vector<Corner> polygon;
        CutSegment segment{Vec2::Zero(), Vec2::Zero(), part};
        for (std::size_t k = 0; k < 3; ++k) {
            const Corner here = cornerAt(k);
            const Corner next = cornerAt(k + 1);
            const bool leaves = isKept(here.position);
            if (leaves)
                polygon.push_back(here);
            if (leaves == isKept(next.position))
                continue;
            polygon.push_back(leaves ? between(here, next) : between(next, here));
            (leaves ? segment.to : segment.from) = plane_.flat(out.positions[polygon.back().position]);
        }
        result_.segments.push_back(segment);
        for (std::size_t k = 2; k < polygon.size(); ++k) {
            out.triangles.push_back({polygon[0].position, polygon[k - 1].position, polygon[k].position});
            out.continuesFace.push_back(std::exchange(faceIsOpen_, true) ? 1 : 0);
            if (!mesh_.normalCorners.empty())
                out.normalCorners.push_back({polygon[0].normal, polygon[k - 1].normal, polygon[k].normal});
            if (!mesh_.uvCorners.empty())
                out.uvCorners.push_back({polygon[0].uv, polygon[k - 1].uv, polygon[k].uv});
        }
    }

    void addLine(Edge line, bool whole) {
        if (!isKept(line[0]))
            std::swap(line[0], line[1]);
        if (whole || isKept(line[1]))
            result_.mesh.lines.push_back(line);
        else if (isKept(line[0]))
            result_.mesh.lines.push_back(
                {line[0], between({line[0], noIndex, noIndex}, {line[1], noIndex, noIndex}).position});
    }

    const Mesh& mesh_;
    const PlaneFrame& plane_;
    std::vector<double> heights_;
    Clipped result_;
    Index polygon_ = 0;
    bool faceIsOpen_ = false; ///< Whether some of the present polygon has been kept.
};

} // namespace

Clipped clipMesh(const Mesh& mesh, const PlaneFrame& plane, double epsilon, const PartSet& whole) {
    return MeshClipper(mesh, plane, epsilon).run(whole);
}

} // namespace epura
