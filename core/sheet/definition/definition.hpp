#pragma once

#include "core/section/model_geometry.hpp"
#include "core/sheet/definition/per_axis.hpp"
#include "core/sheet/definition/scheme.hpp"
#include "core/sheet/definition/thread.hpp"
#include "core/sheet/dimensions/length_text.hpp"

namespace epura {

// What must be stated to define a part. All of it is in the model's space, and knows of no view.

/// In degrees: axes and normals that differ by less were meant to be parallel.
inline constexpr double meantParallelDegrees = 0.1;

/// A line of the model that a dimension may start from, if a view shows it.
struct Witness {
    /// How a view must look at it.
    enum Kind {
        EdgeOn,  ///< Square to `direction`, which is its face's normal.
        EndOn,   ///< Along `direction`, either way.
        Facing,  ///< From the side that `direction` points to.
        Axis,    ///< Square to `direction`. It is a centre line, and shows if its hole does.
        FaceOn,  ///< From anywhere that its face, whose normal is `direction`, looks towards.
        Outline, ///< Any way: it is a furthest point, or a centre line of the whole part.
    };

    Kind kind;
    Segment3 line;
    Vec3 direction = Vec3::Zero();
    Vec3 toAir = Vec3::Zero(); ///< From the line to a point just off the surface, where sight is tested.
};

/// Something that dimensions point at, by all the lines that may stand for it.
using Place = std::vector<Witness>;

/// A length between two places.
struct Span {
    Vec3 along;
    Index from, to;
    std::optional<double> middle{}; ///< Along it, of the centre line that it is centred on.
};

/// Where a leader may end.
struct Target {
    enum Kind { Diameter, Radius, Hole, Words };

    Kind kind;
    Index place;
    Vec3 centre;       ///< The leader lies on a line through it.
    double radius = 0; ///< The one that is lettered; for words, the size of what they tell of.
    /// It serves only if no view shows the feature's shape: the far end of a hole, or a fillet seen face-on.
    bool isSecondBest = false;

    /// How large it seems. A chamfer shows its slanted side, and a hole has its centre mark.
    double size() const { return (kind == Words ? 1.5 : (kind == Hole ? 3 : 2)) * radius; }
};

/// An angle, which shows true along the normal of its arms.
struct Corner {
    /// Of an arm: a stub this short gives only its direction, and an extension line draws the rest.
    static constexpr double stubShare = 1e-3;

    Index place;
    Vec3 vertex;
    std::array<Vec3, 2> ends; ///< Of its arms, as far as the model draws them.
    double size;              ///< Of what it tells of.
    double clearance = 0;     ///< Its arc keeps this far from the vertex.
    bool isSecondBest = false;

    /// A slope must be longer than a step, for its angle to be made out.
    double apparentSize() const { return 0.4 * size; }
};

/// Points whose places along some directions follow from the first one's.
struct Tie {
    std::vector<Vec3> points;
    std::vector<Vec3> along;
};

/// One fact about the part, with all the ways in which a sheet could state it. One of them is enough.
struct Statement {
    std::string_view kind; ///< As the report names it.
    std::string what;      ///< As it is listed if it finds no place.
    Vec3 point;
    double weight; ///< Among the part's statements: the heaviest are placed first.

    std::string prefix{}, remark{}; ///< Before and after the measurement.
    std::string text{};             ///< In place of it.
    std::string words{};            ///< The same, for a leader that measures nothing.

    std::vector<Span> spans{};
    std::vector<Target> targets{};
    std::vector<Corner> corners{};
    bool prefersLeader = false;
    bool isOrdinate = false;
    bool isOverall = false;
    bool isAuxiliary = false;     ///< It follows from the others, and stands in parentheses.
    std::optional<Index> table{}; ///< If it is a row of one. Its targets then tell where its hole shows.

    std::vector<Tie> ties{}; ///< Where they are not just a span's ends.
};

/// Holes that are listed by their coordinates.
struct HoleTable {
    struct Row {
        std::string tag;
        std::string size; ///< Lines of a call-out.
        Vec3 mouth;
        double radius; ///< Of its widest circle.
        std::vector<Tie> depths;
    };

    Vec3 origin = Vec3::Zero();
    Vec3 entry = Vec3::Zero(); ///< Towards the side that they are drilled from. Zero if either will do.
    std::vector<Row> rows{};
};

/// A sentence that holds for the whole part.
struct GeneralNote {
    std::string text;
    std::vector<Vec3> points{};
};

struct Undefined {
    std::string what;
    Vec3 point;
    Index statement = noIndex; ///< None for what no dimension can state.
};

/// A thread in the hole that it has found.
struct CutThread {
    Segment3 line; ///< Along the axis, from its start to its end.
    double major;  ///< Its diameter.
    bool runsThrough;
    Index number; ///< Among those that were asked for.
};

/// Any hole, however it is dimensioned.
struct DrilledHole {
    Segment3 line; ///< From its mouth inwards.
    double diameter;
    double mouthRadius;
    std::string remark; ///< All that follows its diameter in a call-out.
    std::optional<CutThread> thread{};

    Vec3 direction() const { return (line.to - line.from).normalized(); }
};

/// The centre line of a hole, a boss or the end of a slot.
struct RoundAxis {
    Segment3 line;
    double radius;
    bool isHole;
    bool hasFloor = false; ///< It is blind or counterbored.

    Vec3 direction() const { return (line.to - line.from).normalized(); }
};

struct PitchCircle {
    Vec3 centre;
    double radius;
    std::vector<Vec3> holes;
};

/// A plane that dimensions are centred on.
struct CentrePlane {
    Vec3 normal;
    double offset;
};

struct Definition {
    PerAxis<Vec3> axes;
    Box3 extent; ///< True to curved faces, and along those axes.
    std::vector<Place> places;
    std::vector<Statement> statements;
    std::vector<HoleTable> tables;
    std::vector<GeneralNote> notes;
    std::vector<Undefined> undefined; ///< What no dimension can state, such as free-form faces.
    std::vector<std::string> doubts;  ///< About threads that the model does not bear out.

    std::vector<DrilledHole> holes;
    std::vector<RoundAxis> roundAxes;
    std::vector<PitchCircle> pitchCircles;
    std::vector<CentrePlane> centrePlanes;
    std::optional<RoundAxis> spindle;    ///< Of a turned part. It is a hole if the part is hollow.
    std::vector<RoundAxis> slantedHoles; ///< Each from its mouth inwards.

    /// It has far more to state than any sheet has room for, so trying many views and scales would be in
    /// vain.
    bool isBeyondAnySheet = false;
    /// Most of it is free-form, and it has no hole: nothing tells how it should stand.
    bool isShapeless = false;
};

struct DefinitionRequest {
    Eigen::Matrix3d frame; ///< Its columns are the directions to dimension along, in any order and sense.
    LengthFormat format;
    double unitMillimetres = 1;
    Scheme scheme = Scheme::Automatic;
    std::vector<Thread> threads{};
};

Definition definePart(const ModelGeometry& model, const DefinitionRequest& request, Progress& progress);

} // namespace epura
