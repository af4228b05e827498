#include "core/section/reflection.hpp"

namespace epura {

Mesh reflectedIn(const Section& section, Mesh mesh) {
    for (Vec3& position : mesh.positions)
        position -= 2 * (section.normal.dot(position) - section.offset) * section.normal;
    const Vec3f across = section.normal.cast<float>();
    for (Vec3f& normal : mesh.normals)
        normal -= 2 * across.dot(normal) * across;
    for (std::vector<Triangle>* list : {&mesh.triangles, &mesh.normalCorners, &mesh.uvCorners})
        for (Triangle& corners : *list)
            std::swap(corners[1], corners[2]);
    // The faces that a file states lie where the mesh no longer does.
    mesh.faces.clear();
    mesh.faceOf.clear();
    return mesh;
}

} // namespace epura
