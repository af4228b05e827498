#pragma once

#include "core/base/buckets.hpp"
#include "core/recognition/part/features/features.hpp"
#include "core/sheet/definition/stations.hpp"

namespace epura {

/// What statements weigh against each other, when a sheet has no room for all.
namespace weights {
inline constexpr double overall = 5, hole = 4, centre = 3, diameter = 3, face = 2, radius = 2, slope = 1,
                        detail = 0.7, auxiliary = 0.1;
}

/// A toothed wheel has at least this many.
inline constexpr std::size_t fewestTeeth = 5;

/// A part while it is being defined. Each step claims the faces that it accounts for.
class Survey {
public:
    Survey(const ModelGeometry& model, const DefinitionRequest& asked, Progress& progress);

    /// The axis that a direction lies along, or else one that it is square to.
    std::optional<int> axisAlong(const Vec3& direction) const;
    std::optional<int> axisSquareTo(const Vec3& direction) const;

    /// A point's coordinates along the axes, and back.
    Vec3 squared(const Vec3& point) const { return frame_.transpose() * point; }
    Vec3 unsquared(const Vec3& coordinates) const { return frame_ * coordinates; }

    std::string textOf(double length) const {
        return request.format.textOf(length * request.unitMillimetres);
    }

    /// Whether a designer would have typed this length.
    bool isRoundNumber(double length) const;

    /// Around a face's edges, along the axes.
    Box3 extentOf(Index face) const;

    /// Any point that lies on a face.
    Vec3 pointOn(Index face) const;

    Place witnessesOfFaces(const Station& station) const;

    /// A leader that ends on a fillet or a chamfer of this size, for views that do not show its shape.
    Target targetOn(Index face, double size);

    /// From a cylinder or a circle to the air beside it, clear of its facets.
    Vec3 offRound(const Vec3& spoke, double radius, bool concave) const;

    /// Makes a station of an axis that is seen end-on, in each direction across it. Returns them by axis,
    /// with noIndex along it. `rims` are witnesses on its surface.
    PerAxis<Index> addCentre(const Segment3& axis, const Place& rims, const char* name, double weight);

    Index addPlace(Place place);
    void state(Statement statement) { definition.statements.push_back(std::move(statement)); }

    bool isClaimed(Index face) const { return isClaimed_[face] != 0; }
    void claim(Index face) { isClaimed_[face] = 1; }
    void claim(const std::vector<Index>& more);

    const DefinitionRequest& request;
    const Faces& faces;
    const Features features;
    const Surface& surface;
    const double slack; ///< Places that differ by less are one.
    Definition definition;
    PerAxis<Stations> stations;

    /// For each face of a round whose centre is fixed, so that what is tangent to it is fixed too.
    std::vector<std::uint8_t> isLocated;
    /// For each fillet and chamfer: it hides a corner, which is dimensioned as if it were sharp.
    std::vector<std::uint8_t> isBlend;

private:
    Place witnessesOfPlane(Index face) const;

    Eigen::Matrix3d frame_;
    Buckets<Index> trianglesOfFace_;
    std::vector<std::uint8_t> isClaimed_;
};

/// From its mouth to its end.
inline Segment3 centreLineOf(const Hole& hole) {
    return {hole.mouth, hole.mouth + hole.depth * hole.direction};
}

/// As "4× ", and empty for one.
std::string timesText(std::size_t count);

/// As "22.5°".
std::string angleText(double degrees);

/// The unit directions about an axis in which leaders may leave an arc: none is level or upright in a view.
std::vector<Vec3> spokesOf(const Survey& survey, const Vec3& axis, const Vec3& start, double sweep);

// The steps, in the order in which they run.

void findEnds(Survey& survey);
void findSpindle(Survey& survey);
/// Returns the size of the chamfers that a note covers, if it has one.
std::optional<Chamfer> stateChamfers(Survey& survey);
void stateHoles(Survey& survey, const std::optional<Chamfer>& noted);
void listHoles(Survey& survey, const std::optional<Chamfer>& noted);
void addSquareFaces(Survey& survey);
void noteRepeats(Survey& survey);
void stateRounds(Survey& survey);
void stateTapers(Survey& survey);
void stateSlopes(Survey& survey);
void releaseEnds(Survey& survey);
void linkStations(Survey& survey, int axis);

/// For stateHoles: like holes that take most, but not all, of the even places on a circle about another
/// round. A pattern's `columns` is the number of those places.
std::vector<Pattern> findBrokenCircles(const Survey& survey, std::vector<Index> holes);

/// For stateHoles. `rims` are witnesses on its mouth.
void locateSlantedHole(Survey& survey, const Hole& hole, const Place& rims);

/// The one that the user has given it, or null.
const Thread* threadIn(const Survey& survey, const Hole& hole);

/// Whether a hole is bored and not drilled: that of a turned part, or a wide one with steps. It is
/// dimensioned face by face, and not called out.
bool isBore(const Survey& survey, const Hole& hole);

/// Whether a line is the axis of the turned part.
bool isOnSpindle(const Survey& survey, const Vec3& point, const Vec3& direction);

} // namespace epura
