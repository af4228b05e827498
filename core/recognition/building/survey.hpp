#pragma once

#include "core/model/building.hpp"
#include "core/model/mesh.hpp"
#include "core/recognition/building/plan_shapes.hpp"

#include <functional>

/// The steps of recogniseBuilding. All their lengths are in metres, with z up and x and y as in the plan.
namespace epura::surveying {

/// The sizes of people and of what is built for them, which several steps share.
inline constexpr double headroom = 1.8;
inline constexpr double lowestStorey = 2.0;
inline constexpr double thinnestWall = 0.055;
inline constexpr double narrowestRoom = 0.62;

/// Triangles that hang together: one solid, one sheet, or one element that the file states.
struct Body {
    std::vector<Index> triangles;
    Index part = noIndex; ///< That of its first triangle.
    Box3 box;
    Oblong plan;
    double area = 0;
    double uprightArea = 0, levelArea = 0;
    double shadow = 0;     ///< The sum of its faces' areas as seen from above.
    double volume = 0;     ///< Negative if it is wound inside out; 0 unless it is a solid.
    bool isGlass = false;  ///< Whether most of it is seen through.
    bool isRagged = false; ///< Whether its upright faces lack plumb and level edges, as a tree's cards do.
    bool isCeiling = false;
    PartKind kind = PartKind::Other;
    bool isSettled = false;  ///< Whether the file, a name or the user gave its kind, so its shape has no say.
    Index element = noIndex; ///< Shared by the bodies of one door, window or stair.

    double bottom() const { return box.min().z(); }
    double top() const { return box.max().z(); }
    double height() const { return top() - bottom(); }
    Box2 planBox() const { return {box.min().head<2>(), box.max().head<2>()}; }
    bool isSolid() const { return volume != 0; }
    bool isUndecided() const { return kind == PartKind::Other && !isSettled; }

    /// That of a plate with its volume and area. A sheet has none.
    double thickness() const { return isSolid() ? 2 * std::abs(volume) / area : 0; }
    /// What it covers of the plan, if it has no overhangs.
    double footprint() const { return isSolid() ? shadow / 2 : shadow; }
    /// Whether it is spread out like a slab, a roof or the ground.
    bool isLying() const { return shadow > 0.55 * area; }
    /// Whether it is made of upright and level faces, as buildings are and trees are not.
    bool isPrism() const { return !isRagged && uprightArea + levelArea > 0.65 * area; }
    /// Whether it is a solid that a person would fit into.
    bool isBlock() const { return thickness() > 0.28 && plan.width > 0.75 && height() > headroom; }
};

using Corners = std::array<Vec3, 3>;

/// A model, measured.
struct Survey {
    const Mesh& mesh;
    PlanFrame frame;
    double metre = 1; ///< In the model's unit.
    std::vector<Vec3> points{};
    std::vector<Index> partOf{};  ///< For each triangle.
    std::vector<bool> isTurned{}; ///< For each triangle, whether it is wound against the rest of its body.
    std::vector<bool> isGlass{};  ///< For each triangle.
    std::vector<Body> bodies{};

    Corners cornersOf(Index triangle) const {
        const auto& [a, b, c] = mesh.triangles[triangle];
        return isTurned[triangle] ? Corners{points[a], points[c], points[b]}
                                  : Corners{points[a], points[b], points[c]};
    }
};

inline Vec3 normalOf(const Corners& corners) {
    return areaNormal(corners[0], corners[1], corners[2]);
}

/// Within about 3°.
inline bool isUpright(const Vec3& normal) {
    return std::abs(normal.z()) <= 0.05 * normal.norm();
}

/// Within about 2°, which admits a fall for drainage.
inline bool isLevel(const Vec3& normal) {
    return std::abs(normal.z()) > 0.9994 * normal.norm();
}

/// Whether a kind is of the building itself.
constexpr bool isBuilt(PartKind kind) {
    return kind != PartKind::Site && kind != PartKind::Space;
}

/// Of at least one value. Of an even number, the greater of the middle two.
double medianOf(std::vector<double> values);

/// The model's points in metres, and no bodies yet.
Survey surveyOf(const Mesh& mesh, UpAxis up, double unitMillimetres);

/// Measures some triangles, of which there is at least one.
Body bodyOf(const Survey& survey, std::vector<Index> triangles);

/// Of the bodies that are neither site nor space.
Box3 builtBoundsOf(const Survey& survey);

/// Finds some of the bodies, by their numbers, in the plan.
BoxGrid gridOfBodies(const Survey& survey, const std::function<bool(const Body&)>& counts);

/// Whether two bodies' boxes come within a gap of each other.
bool areNear(const Body& one, const Body& other, double gap);

/// What some triangles cover of the plan.
Region footprintOf(const Survey& survey, const std::vector<Index>& triangles);

} // namespace epura::surveying
