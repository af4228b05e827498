#pragma once

#include "core/base/enum_words.hpp"
#include "core/base/units.hpp"
#include "core/display/stage_walk.hpp"

#include <map>
#include <string>

namespace epura {

/// What a mark of the diagram stands for.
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
    ModelEdge
};

inline constexpr std::array allRoles{Role::AxisX,     Role::AxisY,  Role::AxisZ,   Role::Frame,
                                     Role::Plane,     Role::Window, Role::Volume,  Role::ClipPlane,
                                     Role::Projector, Role::Picked, Role::Segment, Role::ModelEdge};
static_assert(listsEveryValue<Role, allRoles.size()>());

/// What the diagram shows of the model, in the file's coordinates.
struct DiagramModel {
    Box3 bounds;
    UpAxis up = UpAxis::Y;
    std::vector<Segment3> edges;
    std::vector<Segment3> drawing; ///< The visible lines, laid on the front plane, for the flat pictures.
    std::vector<Vec3> chosen;      ///< The vertices that get projectors.
    Vec3 picked = Vec3::Zero();

    /// From the picked vertex to the chosen one that differs most from it in depth.
    Segment3 markedSegment(const View& view) const;
};

/// A copy of the model: drawn through a matrix, where w is at least `leastW`, and, if `clipReach` is
/// finite, within the view volume enlarged by that factor.
struct ModelCopy {
    Mat4 sceneFromModel;
    double leastW;
    double clipReach;
};

/// A camera and its model at one position of a StageWalk, fitted into the unit ball with y up.
struct Diagram {
    enum class Shape { Dot, LabelOnly };

    struct Mark {
        Vec3 place;
        Role role;
        std::string label;
        Shape shape;
    };

    Mat4 clipFromModel;
    ModelCopy model;
    std::optional<ModelCopy> picture; ///< The model as it is projected on the view plane.
    std::map<Role, std::vector<Segment3>> lines;
    std::map<Role, std::vector<Vec3>> translucentFaces; ///< Three corners for each see-through triangle.
    std::vector<Mark> marks;
    std::vector<Vec3> framed; ///< The points that a picture of it should hold.

    /// Where a point of the model is drawn; none if it is clipped.
    std::optional<Vec3> placeOf(const Vec3& point) const;
};

Diagram makeDiagram(const StageWalk& walk, double position, const DiagramModel& model);

} // namespace epura
