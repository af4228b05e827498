#pragma once

#include "core/linework/linework.hpp"
#include "core/projection/camera.hpp"

#include <string>

namespace epura::test {

using Polygon = std::vector<Vec3>;
using Soup = std::vector<Polygon>;

/// What a view frames where the model does not matter.
inline const BoundingHull cube;

/// Six quads, wound outwards: -x, +x, -y, +y, -z, +z.
Soup box(const Vec3& low, const Vec3& high);
Soup unitCube();

/// About the y axis from 0 to `length`, with a corner on +x. A bore of 0 makes it a cylinder.
Soup tube(double radius, double bore, double length, int sides);

/// Boxes, cylinders and tubes on a coarse grid, so that faces and edges often coincide. Some are left
/// open, doubled or wound at random.
std::vector<Soup> randomParts(unsigned seed);

Soup operator+(Soup one, const Soup& other);
Soup transformed(Soup soup, const Mat4& matrix);
Soup moved(const Soup& soup, const Vec3& by);
Soup insideOut(Soup soup);

/// Every corner is a vertex of its own, with all its digits.
std::string toObj(const Soup& soup);
Mesh readObjText(const std::string& text);
PreparedMesh prepared(const std::string& objText);
PreparedMesh prepared(const Soup& soup);

/// One view of a model on an A3 page.
struct Drawn {
    View view;
    Vec2 page{420, 297};
    Linework lines;

    Drawn(const PreparedMesh& mesh, const ViewSpec& spec, const LineOptions& options = {true},
          UpAxis up = UpAxis::Y);

    /// In model units on the view plane.
    double visible() const { return lengthOf(lines.visible) * view.window.size().x() / page.x(); }
    double hidden() const { return lengthOf(lines.hidden) * view.window.size().x() / page.x(); }
};

} // namespace epura::test
