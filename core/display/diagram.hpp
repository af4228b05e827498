#pragma once

#include "core/base/enum_words.hpp"
#include "core/base/units.hpp"
#include "core/projection/view.hpp"

#include <map>
#include <set>
#include <string>

namespace epura {

/// How a line or a mark of a diagram is drawn.
enum class Role {
    AxisX,
    AxisY,
    AxisZ,
    Frame,
    Plane,
    Window,
    Volume,
    ClipPlane,
    Projector,
    Picked,
    Segment,
    ModelEdge,
    Faint,
    Recall, ///< From one picture of a point to the next.
    Hinge,
    HiddenLine,
    VisibleLine
};

inline constexpr std::array allRoles{
    Role::AxisX,  Role::AxisY,     Role::AxisZ,     Role::Frame,      Role::Plane,      Role::Window,
    Role::Volume, Role::ClipPlane, Role::Projector, Role::Picked,     Role::Segment,    Role::ModelEdge,
    Role::Faint,  Role::Recall,    Role::Hinge,     Role::HiddenLine, Role::VisibleLine};
static_assert(listsEveryValue<Role, allRoles.size()>());

/// What the diagrams show of the model, in the file's coordinates.
struct DiagramModel {
    Box3 bounds;
    UpAxis up = UpAxis::Y;
    std::vector<Vec3> chosen; ///< The vertices that get projectors.
    Vec3 picked = Vec3::Zero();

    /// From the picked vertex to the chosen one that differs most from it in depth.
    Segment3 markedSegment(const View& view) const;
};

/// A copy of the model: drawn through a matrix, where w is at least `leastW`, and, if `clipReach` is
/// finite, within the view volume enlarged by that factor.
struct ModelCopy {
    Mat4 sceneFromModel = Mat4::Identity();
    double leastW = 0;
    double clipReach = std::numeric_limits<double>::infinity();
};

/// One moment of what the explorer shows, fitted into about the unit ball with y up.
struct Diagram {
    /// What the user can turn off, with or without its labels.
    enum class Kind {
        Axes,
        Camera,
        ViewPlane,
        Volume,
        VanishingPoints,
        Projectors,
        Point,
        Midpoint,
        Views,
        HiddenLines,
        Hinges
    };
    using Kinds = std::set<Kind>;

    /// A caption stands on its place if it can, and other labels beside theirs.
    enum class Shape { Dot, LabelOnly, Caption };

    struct Mark {
        Vec3 place;
        Role role;
        Kind kind;
        std::string label; ///< A dot may have none.
        Shape shape;
    };

    /// Labels never cover a picture. They go far to keep off a window, and a little way to keep off a model.
    enum class Content { Picture, Window, Model };

    /// The convex hull of some points.
    struct Area {
        Content content;
        std::vector<Vec3> points;
    };

    using Quad = std::array<Vec3, 4>;

    Mat4 clipFromModel = Mat4::Identity();
    std::optional<ModelCopy> model;
    std::optional<ModelCopy> picture; ///< The model as it is projected on the view plane.
    std::map<Role, std::vector<Segment3>> lines;
    std::map<Role, std::vector<Vec3>> translucentFaces; ///< Three corners for each see-through triangle.
    std::vector<Mark> marks;
    std::vector<Area> areas;
    std::vector<Vec3> framed; ///< The points that a picture of it should hold.

    /// Each role has its lists, even if they stay empty.
    Diagram();

    /// What a copy shows of a segment. It is clipped before any division.
    std::optional<Segment3> placed(const Segment3& segment, const ModelCopy& copy) const;

    /// Where a point of the model is drawn; none if it is clipped.
    std::optional<Vec3> placeOf(const Vec3& point) const;

    // These take the coordinates that the copy does.
    void addLine(Role role, const Segment3& segment, const ModelCopy& copy);
    void addOutline(Role role, const Quad& corners, const ModelCopy& copy);
    void addFace(Role role, const Quad& corners, const ModelCopy& copy);
    void addMark(Mark mark, const ModelCopy& copy);
    void addArea(Content content, const Box3& box, const ModelCopy& copy);
};

} // namespace epura
