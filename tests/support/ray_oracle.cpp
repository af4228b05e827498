#include "tests/support/ray_oracle.hpp"

#include "core/geometry/angles.hpp"

#include <map>
#include <set>

namespace epura::test {
namespace {

constexpr double pageToleranceMm = 0.02;
// Depths, as shares of the model's size.
constexpr double surelyCovered = 2e-4;
constexpr double surelyClear = 1e-9;

using Corners = std::array<Vec3, 3>;
using Key = std::array<double, 3>;

Key keyOf(const Vec3& point) {
    return {point.x(), point.y(), point.z()};
}

std::vector<Segment2> segmentsOf(const Paths& paths) {
    std::vector<Segment2> segments;
    for (std::size_t path = 0; path < paths.size(); ++path)
        for (std::size_t i = 1; i < paths[path].size(); ++i)
            segments.push_back({paths[path][i - 1], paths[path][i]});
    return segments;
}

/// Where on the segment the point of least distance from the origin lies.
double nearestShare(const Vec2& from, const Vec2& to) {
    return std::clamp(-from.dot(to - from) / std::max((to - from).squaredNorm(), 1e-300), 0.0, 1.0);
}

bool passesThrough(const std::vector<Segment2>& segments, const Vec2& point) {
    return std::any_of(segments.begin(), segments.end(), [&](const Segment2& line) {
        return (mix(line.from, line.to, nearestShare(line.from - point, line.to - point)) - point).norm() <=
               pageToleranceMm;
    });
}

/// Points spread evenly over the total length.
template <class Segment>
auto samplesOf(const std::vector<Segment>& segments, int count) {
    std::vector<double> lengths;
    lengths.reserve(segments.size());
    for (const Segment& segment : segments)
        lengths.push_back((segment.to - segment.from).norm());
    std::mt19937 random(1);
    std::discrete_distribution<std::size_t> choose(lengths.begin(), lengths.end());
    std::vector<decltype(Segment::from)> points;
    for (int i = 0; i < count && !segments.empty(); ++i) {
        const Segment& segment = segments[choose(random)];
        points.push_back(mix(segment.from, segment.to, std::uniform_real_distribution<>()(random)));
    }
    return points;
}

struct Slice {
    std::vector<Vec3> points;
    double depth; ///< How far the triangle reaches on the side of the plane where it reaches less.
};

Slice sliceOf(const Corners& triangle, const Corners& plane, double touching) {
    const Vec3 normal = areaNormal(plane[0], plane[1], plane[2]).normalized();
    const Vec3 heights(normal.dot(triangle[0] - plane[0]), normal.dot(triangle[1] - plane[0]),
                       normal.dot(triangle[2] - plane[0]));
    Slice slice{{}, std::min(heights.maxCoeff(), -heights.minCoeff())};
    for (int i = 0, j = 2; i < 3; j = i++) {
        if (std::abs(heights[i]) <= touching)
            slice.points.push_back(triangle[i]);
        else if (std::abs(heights[j]) > touching && heights[i] * heights[j] < 0)
            slice.points.push_back(mix(triangle[i], triangle[j], heights[i] / (heights[i] - heights[j])));
    }
    return slice;
}

/// The line that two triangles share, and whether they plainly pass through each other there.
std::optional<std::pair<Segment3, bool>> meetingOf(const Corners& a, const Corners& b, double size) {
    Slice one = sliceOf(a, b, 1e-5 * size);
    Slice other = sliceOf(b, a, 1e-5 * size);
    const Vec3 direction =
        areaNormal(a[0], a[1], a[2]).normalized().cross(areaNormal(b[0], b[1], b[2]).normalized());
    if (one.points.size() < 2 || other.points.size() < 2 || direction.norm() < 1e-4)
        return std::nullopt;
    const auto before = [&](const Vec3& p, const Vec3& q) { return direction.dot(p - q) < 0; };
    std::sort(one.points.begin(), one.points.end(), before);
    std::sort(other.points.begin(), other.points.end(), before);
    const Segment3 shared{std::max(one.points.front(), other.points.front(), before),
                          std::min(one.points.back(), other.points.back(), before)};
    if (!before(shared.from, shared.to))
        return std::nullopt;
    return std::pair(shared,
                     std::min(one.depth, other.depth) > surelyCovered * size && direction.norm() > 0.1);
}

} // namespace

RayOracle::RayOracle(const Mesh& mesh) : size_(boundsOf(mesh).diagonal().norm()) {
    std::set<std::set<Key>> seen;
    std::map<std::pair<Key, Key>, Joint> joints;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Corners corners{mesh.positions[a], mesh.positions[b], mesh.positions[c]};
        if (areaNormal(corners[0], corners[1], corners[2]).norm() <= 1e-14 * size_ * size_ ||
            !seen.insert({keyOf(corners[0]), keyOf(corners[1]), keyOf(corners[2])}).second)
            continue;
        triangles_.push_back(corners);
        for (std::size_t side = 0; side < 3; ++side) {
            Segment3 edge{corners[side], corners[(side + 1) % 3]};
            if (keyOf(edge.to) < keyOf(edge.from))
                std::swap(edge.from, edge.to);
            Joint& joint = joints[{keyOf(edge.from), keyOf(edge.to)}];
            joint.segment = edge;
            joint.wings.push_back(areaNormal(edge.from, edge.to, corners[(side + 2) % 3]).normalized());
        }
    }
    for (auto& [key, joint] : joints)
        joints_.push_back(std::move(joint));
    for (const auto& [from, to] : mesh.lines)
        fixed_.must.push_back({mesh.positions[from], mesh.positions[to]});
    fixed_.may = fixed_.must;
    findCrossings();
}

void RayOracle::findCrossings() {
    std::vector<Box3> boxes;
    boxes.reserve(triangles_.size());
    for (const auto& [a, b, c] : triangles_)
        boxes.emplace_back(a.cwiseMin(b).cwiseMin(c).array() - 1e-5 * size_,
                           a.cwiseMax(b).cwiseMax(c).array() + 1e-5 * size_);
    for (std::size_t i = 0; i < triangles_.size(); ++i) {
        const Corners& a = triangles_[i];
        const auto isShared = [&](const Vec3& corner) {
            return std::find(a.begin(), a.end(), corner) != a.end();
        };
        for (std::size_t j = 0; j < i; ++j) {
            if (!boxes[i].intersects(boxes[j]) ||
                std::count_if(triangles_[j].begin(), triangles_[j].end(), isShared) > 1)
                continue;
            const auto meeting = meetingOf(a, triangles_[j], size_);
            if (meeting)
                fixed_.may.push_back(meeting->first);
            if (meeting && meeting->second)
                fixed_.must.push_back(meeting->first);
        }
    }
}

RayOracle::Candidates RayOracle::candidatesFrom(const Vec4& centre) const {
    Candidates found = fixed_;
    for (const auto& [segment, wings] : joints_) {
        const Vec3 ray = (centre.head<3>() - centre.w() * segment.from).normalized();
        const double bend = degrees(std::acos(std::clamp(-wings.front().dot(wings.back()), -1.0, 1.0)));
        const bool folds = wings.front().dot(ray) * wings.back().dot(ray) > 0;
        const bool edgeOn =
            std::min(std::abs(wings.front().dot(ray)), std::abs(wings.back().dot(ray))) < 1e-5;
        if (wings.size() == 2 && bend < 175 && (bend > 33 || (folds && !edgeOn)))
            found.must.push_back(segment);
        if (wings.size() != 2 || bend > 27 || folds || edgeOn)
            found.may.push_back(segment);
    }
    return found;
}

bool RayOracle::isCovered(const Vec3& point, const View& view, double depth, double slack) const {
    const Vec4 centre = centreOfProjection(view);
    const Vec3 ray = (centre.head<3>() - centre.w() * point).normalized();
    const double toFront = (view.front - view.vpn.dot(point - view.vrp)) / view.vpn.dot(ray);
    return std::any_of(triangles_.begin(), triangles_.end(), [&](const Corners& triangle) {
        const Vec3 a = triangle[0] - point;
        const Vec3 b = triangle[1] - point;
        const Vec3 c = triangle[2] - point;
        const Vec3 weights(b.cross(c).dot(ray), c.cross(a).dot(ray), a.cross(b).dot(ray));
        if (!((weights / weights.sum()).minCoeff() >= -slack))
            return false;
        const Vec3 normal = areaNormal(a, b, c).normalized();
        const double distance = normal.dot(a) / normal.dot(ray);
        return std::abs(normal.dot(ray)) > 1e-9 && distance > depth * size_ && distance < toFront;
    });
}

RayOracle::Verdict RayOracle::judge(const Drawn& drawn, int samples) const {
    const Mat4 matrix = pageFromModel(drawn.view, drawn.page);
    const Candidates candidates = candidatesFrom(centreOfProjection(drawn.view));
    const std::vector<Segment2> visible = segmentsOf(drawn.lines.visible);
    const std::vector<Segment2> hidden = segmentsOf(drawn.lines.hidden);
    Verdict verdict;

    for (const Vec3& point : samplesOf(candidates.must, samples)) {
        const Vec3 image = project(matrix, point);
        if (matrix.row(3).dot(homogeneous(point)) <= 0 ||
            !Box3(Vec3::Zero(), drawn.page.homogeneous()).contains(image))
            continue;
        ++verdict.judged;
        if (passesThrough(visible, image.head<2>()))
            continue;
        if (!isCovered(point, drawn.view, surelyClear, 1e-7))
            ++verdict.missing;
        else if (!passesThrough(hidden, image.head<2>()))
            ++verdict.missingHidden;
    }

    std::vector<std::array<Vec4, 2>> images;
    images.reserve(candidates.may.size());
    for (const Segment3& edge : candidates.may)
        images.push_back({matrix * homogeneous(edge.from), matrix * homogeneous(edge.to)});
    for (const Vec2& point : samplesOf(visible, samples)) {
        bool explained = false;
        for (std::size_t i = 0; i < images.size() && !explained; ++i) {
            const auto& [from, to] = images[i];
            const double share =
                nearestShare(from.head<2>() - point * from.w(), to.head<2>() - point * to.w());
            const Vec4 nearest = mix(from, to, share);
            explained = (nearest.head<2>() - point * nearest.w()).norm() <= pageToleranceMm * nearest.w() &&
                        !isCovered(mix(candidates.may[i].from, candidates.may[i].to, share), drawn.view,
                                   surelyCovered, -1e-7);
        }
        ++verdict.judged;
        verdict.stray += explained ? 0 : 1;
    }
    return verdict;
}

double overdrawOf(const Linework& lines) {
    std::vector<Segment2> segments = segmentsOf(lines.visible);
    append(segments, segmentsOf(lines.hidden));
    double twice = 0;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const auto& [start, end] = segments[i];
        const Vec2 along = (end - start).normalized();
        for (std::size_t j = 0; j < i; ++j) {
            const Vec2 from = segments[j].from - start;
            const Vec2 to = segments[j].to - start;
            if (std::max(std::abs(cross(along, from)), std::abs(cross(along, to))) > 1e-3)
                continue;
            const double shared = std::min((end - start).norm(), std::max(along.dot(from), along.dot(to))) -
                                  std::max(0.0, std::min(along.dot(from), along.dot(to)));
            twice += shared > 0.01 ? shared : 0;
        }
    }
    return twice;
}

} // namespace epura::test
