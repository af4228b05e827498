#pragma once

#include "core/geometry/line_source.hpp"

#include <span>
#include <vector>

namespace epura {

/// Polylines in one flat array, each with what it stands for. A closed one ends with its first point.
class Paths {
public:
    void add(std::span<const Vec2> path, std::span<const SourceChange> sources = {}) {
        EPURA_ASSERT(path.size() >= 2);
        points_.insert(points_.end(), path.begin(), path.end());
        starts_.push_back(points_.size());
        sources_.insert(sources_.end(), sources.begin(), sources.end());
        sourceStarts_.push_back(countOf(sources_));
    }

    void add(std::initializer_list<Vec2> path) { add(std::span(path.begin(), path.size())); }

    std::vector<Segment2> segments() const {
        std::vector<Segment2> all;
        for (std::size_t path = 0; path < size(); ++path)
            for (std::size_t i = starts_[path] + 1; i < starts_[path + 1]; ++i)
                all.push_back({points_[i - 1], points_[i]});
        return all;
    }

    /// The same lines, cut wherever their source changes.
    std::vector<SourcedSegment2> sourcedSegments() const {
        std::vector<SourcedSegment2> all;
        for (std::size_t path = 0; path < size(); ++path) {
            const std::span<const Vec2> points = (*this)[path];
            for (Index piece = 0; piece + 1 < points.size(); ++piece) {
                forEachSource(sourcesOf(path), piece, points[piece],
                              [&](const Vec2& from, const LineSource& source) {
                                  if (from != points[piece])
                                      all.back().to = from;
                                  all.push_back({{from, points[piece + 1]}, source});
                              });
            }
        }
        return all;
    }

    std::span<const SourceChange> sourcesOf(std::size_t path) const {
        return std::span(sources_).subspan(sourceStarts_[path],
                                           sourceStarts_[path + 1] - sourceStarts_[path]);
    }

    void moveBy(const Vec2& offset) {
        for (Vec2& point : points_)
            point += offset;
        for (SourceChange& change : sources_)
            change.from += offset;
    }

    std::size_t size() const { return starts_.size() - 1; }
    bool empty() const { return points_.empty(); }
    std::size_t pointCount() const { return points_.size(); }

    std::span<const Vec2> operator[](std::size_t path) const {
        return std::span(points_).subspan(starts_[path], starts_[path + 1] - starts_[path]);
    }

    bool operator==(const Paths&) const = default;

private:
    std::vector<Vec2> points_;
    std::vector<std::size_t> starts_{0};
    std::vector<SourceChange> sources_;
    std::vector<Index> sourceStarts_{0};
};

inline bool isClosed(std::span<const Vec2> path) {
    return path.size() > 2 && path.front() == path.back();
}

/// Of a polyline, on a plane or in space.
template <class Points>
double lengthOf(const Points& path) {
    double length = 0;
    for (std::size_t i = 1; i < path.size(); ++i)
        length += (path[i] - path[i - 1]).norm();
    return length;
}

inline double lengthOf(const Paths& paths) {
    double length = 0;
    for (std::size_t i = 0; i < paths.size(); ++i)
        length += lengthOf(paths[i]);
    return length;
}

} // namespace epura
