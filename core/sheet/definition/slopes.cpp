#include "core/geometry/angles.hpp"
#include "core/sheet/definition/survey.hpp"

namespace epura {
namespace {

/// Only this many of the largest slopes are dimensioned. More would be a texture, or the facets of a curve.
constexpr std::size_t mostSlopes = 16;

/// In degrees: an angle this near to a multiple of half a degree was typed by its designer.
constexpr double typedAngleSlack = 0.02;

/// Times the survey's slack: a corner that is this near to a station needs none of its own.
constexpr double sameCorner = 4;

/// Where a slope ends, as a view along it shows it.
struct SlopeEnd {
    Segment3 edge;           ///< The sharp corner, though a fillet or a chamfer may have taken it away.
    Vec3 onFace;             ///< Where the face really ends.
    std::vector<int> axes{}; ///< Along which the corner must be fixed.
    bool isOnRound = false;
};

/// Faces in one plane that is square to one of the views' planes, but to no axis.
struct Slope {
    std::vector<Index> faces;
    int axis; ///< That it is seen edge-on along.
    Vec3 normal;
    double area = 0;
};

std::vector<Slope> slopesOf(const Survey& survey) {
    std::vector<Index> order;
    for (Index number = 0; number < survey.faces.faces.size(); ++number)
        if (const Primitive& plane = survey.faces.faces[number].primitive;
            plane.kind == Primitive::Plane && !survey.isClaimed(number) && survey.axisSquareTo(plane.axis))
            order.push_back(number);
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
        return static_cast<float>(survey.faces.faces[a].area) >
               static_cast<float>(survey.faces.faces[b].area);
    });
    std::vector<Slope> slopes;
    double leftOut = 0;
    for (const Index number : order) {
        const Face& face = survey.faces.faces[number];
        const auto same = std::find_if(slopes.begin(), slopes.end(), [&](const Slope& slope) {
            return slope.normal.dot(face.primitive.axis) > cosDegrees(0.05) &&
                   std::abs(survey.faces.faces[slope.faces[0]].primitive.distanceTo(face.centroid)) <
                       4 * survey.slack;
        });
        if (same != slopes.end())
            same->faces.push_back(number);
        else if (slopes.size() < mostSlopes)
            slopes.push_back(
                {{number}, survey.axisSquareTo(face.primitive.axis).value(), face.primitive.axis, face.area});
        else
            leftOut = std::max(leftOut, face.area);
    }
    // Of many like faces, either all are dimensioned or none is.
    std::erase_if(slopes, [&](const Slope& slope) { return slope.area < 2 * leftOut; });
    return slopes;
}

class SlopeStater {
public:
    SlopeStater(Survey& survey, const Slope& slope)
        : survey_(survey), faces_(survey.faces), slope_(slope),
          view_(survey.definition.axes[slope.axis]), across_{(slope.axis + 1) % 3, (slope.axis + 2) % 3},
          along_(view_.cross(slope.normal).normalized()) {}

    /// From the nearer axis, in degrees.
    double angle() const { return degrees(std::acos(survey_.squared(slope_.normal).cwiseAbs().maxCoeff())); }

    /// A line needs two facts: its ends, or one end and its angle. Returns the angle's corners, if it is one.
    std::vector<Corner> run() {
        std::array ends{endOf(-1), endOf(1)};
        const auto costOf = [&](const SlopeEnd& end) {
            double cost = 0;
            for (const int axis : unknownOf(end))
                cost += isTyped(end.edge.from, axis) ? 1 : 1.5;
            return cost;
        };
        if (costOf(ends[1]) < costOf(ends[0]))
            std::swap(ends[0], ends[1]);
        fix(ends[0]);
        const bool isTypedAngle = std::abs(std::remainder(angle(), 0.5)) < typedAngleSlack;
        const std::vector<int> unknown = unknownOf(ends[1]);
        if (unknown.empty() || (!isTypedAngle && costOf(ends[1]) <= static_cast<double>(unknown.size()))) {
            fix(ends[1]);
            return {};
        }
        return cornersOf(ends);
    }

private:
    bool isTyped(const Vec3& point, int axis) const {
        const Stations& stations = survey_.stations[axis];
        return std::any_of(stations.all.begin(), stations.all.end(), [&](const Station& station) {
            return (station.isCentre || !station.planes.empty()) &&
                   survey_.isRoundNumber(survey_.squared(point)[axis] - station.at);
        });
    }

    /// An end of the part that is no face fixes nothing by itself.
    std::vector<int> unknownOf(const SlopeEnd& end) const {
        std::vector<int> unknown = end.axes;
        std::erase_if(unknown, [&](int axis) {
            const Stations& stations = survey_.stations[axis];
            const double at = survey_.squared(end.edge.from)[axis];
            return std::any_of(stations.all.begin(), stations.all.end(), [&](const Station& station) {
                return std::abs(station.at - at) < sameCorner * survey_.slack && !station.extents.empty();
            });
        });
        return unknown;
    }

    /// The edge of a face that runs along the view, and lies furthest one way along the slope.
    Index lastEdgeOf(const std::vector<Index>& faces, const Vec3& way, Index& owner) const {
        Index best = noIndex;
        for (const Index face : faces) {
            for (const Index edge : faces_.edgesOf(face)) {
                const std::span<const Vec3> points = faces_.pointsOf(faces_.edges[edge]);
                const Vec3 run = points.back() - points.front();
                if (run.cross(view_).norm() < sinDegrees(1) * run.norm() &&
                    (best == noIndex || way.dot(points[0] - faces_.pointsOf(faces_.edges[best])[0]) > 0)) {
                    best = edge;
                    owner = face;
                }
            }
        }
        return best;
    }

    SlopeEnd endOf(double sign) const {
        const Vec3 way = sign * along_;
        Vec3 furthest = faces_.faces[slope_.faces[0]].centroid;
        for (const Index face : slope_.faces)
            for (const Index edge : faces_.edgesOf(face))
                for (const Vec3& point : faces_.pointsOf(faces_.edges[edge]))
                    furthest = way.dot(point - furthest) > 0 ? point : furthest;
        SlopeEnd end{{furthest, furthest}, furthest, {across_[0], across_[1]}};
        Index owner = noIndex;
        const Index edge = lastEdgeOf(slope_.faces, way, owner);
        if (edge != noIndex &&
            way.dot(furthest - faces_.pointsOf(faces_.edges[edge])[0]) < 4 * survey_.slack) {
            const std::span<const Vec3> points = faces_.pointsOf(faces_.edges[edge]);
            end.edge = {points.front(), points.back()};
            end.onFace = points.front();
            meet(faces_.edges[edge], owner, end);
        }
        return end;
    }

    /// What the face beyond an end tells of it.
    void meet(const FaceEdge& edge, Index owner, SlopeEnd& end) const {
        const Index next = edge.across(owner);
        if (next == noIndex)
            return;
        if (survey_.isLocated[next] != 0) {
            meetRound(next, edge.join == FaceEdge::Tangent, end);
            return;
        }
        if (survey_.isBlend[next] == 0)
            return;
        Index blend = noIndex;
        const Index far = lastEdgeOf({next}, faces_.faces[next].centroid - end.onFace, blend);
        const Index beyond = far == noIndex ? noIndex : faces_.edges[far].across(next);
        if (beyond != noIndex && survey_.isLocated[beyond] != 0)
            meetRound(beyond, false, end);
        if (beyond == noIndex || faces_.faces[beyond].primitive.kind != Primitive::Plane)
            return;
        const Primitive& plane = faces_.faces[beyond].primitive;
        if (const double rise = plane.axis.dot(along_); std::abs(rise) > sinDegrees(5)) {
            const Vec3 shift = -plane.distanceTo(end.onFace) / rise * along_;
            end.edge = {end.edge.from + shift, end.edge.to + shift};
        }
    }

    /// A tangent needs no dimension, and a corner on a circle needs one.
    void meetRound(Index round, bool isTangent, SlopeEnd& end) const {
        const Vec3 spoke = survey_.squared(faces_.faces[round].primitive.spokeTo(end.onFace)).cwiseAbs();
        const int along = spoke[across_[0]] < spoke[across_[1]] ? across_[0] : across_[1];
        const int other = across_[0] + across_[1] - along;
        end.axes = {!isTyped(end.edge.from, along) && isTyped(end.edge.from, other) ? other : along};
        end.isOnRound = true;
        if (isTangent)
            end.axes.clear();
    }

    Witness witnessOf(const SlopeEnd& end) const {
        const Vec3 inwards = along_ * along_.dot(faces_.faces[slope_.faces[0]].centroid - end.onFace);
        return {Witness::EndOn, end.edge, view_,
                end.onFace - end.edge.from + inwards / 20 + inwards.norm() / 100 * slope_.normal};
    }

    void fix(const SlopeEnd& end) {
        for (const int axis : unknownOf(end)) {
            Stations& stations = survey_.stations[axis];
            Station& station = stations[stations.add(end.edge.from, "corner", weights::slope)];
            station.witnesses.push_back(witnessOf(end));
            station.extents.push_back(
                Box3(survey_.squared(end.edge.from)).extend(survey_.squared(end.edge.to)));
        }
    }

    /// At either end, between the slope and an axis, best the nearer one, over the slope or beyond its end.
    std::vector<Corner> cornersOf(const std::array<SlopeEnd, 2>& ends) {
        const Vec3 rises = survey_.squared(along_);
        const int nearer =
            std::abs(rises[across_[0]]) >= std::abs(rises[across_[1]]) ? across_[0] : across_[1];
        const Index place = survey_.addPlace({witnessOf(ends[0]), witnessOf(ends[1])});
        std::vector<Corner> corners;
        const double length = std::abs(along_.dot(ends[1].onFace - ends[0].onFace));
        for (const int axis : {nearer, across_[0] + across_[1] - nearer}) {
            const Vec3& level = survey_.definition.axes[axis];
            for (const double beyond : {1.0, -Corner::stubShare}) {
                for (const std::size_t end : {0U, 1U}) {
                    const Vec3& vertex = ends[end].edge.from;
                    const Vec3 run = beyond * along_.dot(ends[1 - end].onFace - vertex) * along_;
                    corners.push_back({place,
                                       vertex,
                                       {vertex + run, vertex + Corner::stubShare * level.dot(run) * level},
                                       length,
                                       0,
                                       axis != nearer || ends[end].isOnRound});
                }
            }
        }
        return corners;
    }

    Survey& survey_;
    const Faces& faces_;
    const Slope& slope_;
    Vec3 view_;
    std::array<int, 2> across_;
    Vec3 along_;
};

} // namespace

void stateSlopes(Survey& survey) {
    struct Copies {
        const Slope* first;
        Statement statement;
        std::size_t count = 0;
    };

    const std::vector<Slope> slopes = slopesOf(survey);
    std::vector<Copies> angles;
    for (const Slope& slope : slopes) {
        survey.claim(slope.faces);
        SlopeStater stater(survey, slope);
        const std::vector<Corner> corners = stater.run();
        if (corners.empty())
            continue;
        const std::string what = "the slope of " + angleText(stater.angle());
        auto same = std::find_if(angles.begin(), angles.end(), [&](const Copies& other) {
            return other.statement.what == what && other.first->axis == slope.axis &&
                   (survey.squared(other.first->normal).cwiseAbs() - survey.squared(slope.normal).cwiseAbs())
                           .norm() < sinDegrees(meantParallelDegrees);
        });
        if (same == angles.end())
            same = angles.insert(same,
                                 {&slope, {"angle", what, survey.pointOn(slope.faces[0]), weights::slope}});
        append(same->statement.corners, corners);
        same->statement.prefix = timesText(++same->count);
    }
    for (Copies& copies : angles)
        survey.state(std::move(copies.statement));
}

} // namespace epura
