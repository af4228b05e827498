#pragma once

#include "core/model/mesh_parts.hpp"
#include "core/recognition/building/building_recognition.hpp"
#include "tests/support/shapes.hpp"

#include <gmock/gmock.h>

#include <sstream>

/// Buildings in metres, with z up.
namespace epura::test::houses {

using Named = std::vector<std::pair<std::string, Soup>>;

/// Regions lie on a grid of about a billionth of their field.
inline constexpr double exact = 1e-5;

inline Mesh meshOfNamed(const Named& parts) {
    std::ostringstream text;
    text.precision(17);
    for (const auto& [name, faces] : parts) {
        text << "o " << name << '\n';
        for (const Polygon& face : faces) {
            for (const Vec3& corner : face)
                text << "v " << corner.x() << ' ' << corner.y() << ' ' << corner.z() << '\n';
            text << 'f';
            for (std::size_t back = face.size(); back > 0; --back)
                text << " -" << back;
            text << '\n';
        }
    }
    return readObjText(text.str());
}

inline Mesh recognised(const Mesh& mesh, const BuildingOverrules& overrules = {}) {
    Progress progress;
    return recogniseBuilding(mesh, UpAxis::Z, 1000, overrules, progress);
}

inline Mesh recognised(const Named& parts, const BuildingOverrules& overrules = {}) {
    return recognised(meshOfNamed(parts), overrules);
}

/// Of one part that holds everything.
inline Building buildingIn(const Soup& soup) {
    return *recognised(Named{{"a", soup}}).building;
}

/// Four walls 0.2 thick round 6 × 4, so round a room of 5.6 × 3.6.
inline Soup fourWalls(double foot, double top) {
    return box({0, 0, foot}, {6, 0.2, top}) + box({0, 3.8, foot}, {6, 4, top}) +
           box({0, 0.2, foot}, {0.2, 3.8, top}) + box({5.8, 0.2, foot}, {6, 3.8, top});
}

inline Soup slabUnder(double height) {
    return box({0, 0, height - 0.2}, {6, 4, height});
}

/// A wall 0.1 thick from x = 3, across those four, with a doorway from y = 1 to 1.9 that is 2.1 high.
inline Soup partitionWithDoorway() {
    return box({3, 0.2, 0}, {3.1, 1, 3}) + box({3, 1.9, 0}, {3.1, 3.8, 3}) + box({3, 1, 2.1}, {3.1, 1.9, 3});
}

/// That of the part with just this box.
inline std::optional<PartKind> kindOfPartAt(const Mesh& mesh, const Box3& wanted) {
    const std::vector<PartExtent> extents = partExtentsOf(mesh);
    for (Index part = 0; part < mesh.parts.size(); ++part)
        if (extents[part].bounds.isApprox(wanted))
            return mesh.parts[part].kind;
    return std::nullopt;
}

inline std::vector<double> floorsIn(const Building& building) {
    std::vector<double> heights;
    for (const Floor& floor : building.floors)
        heights.push_back(floor.height);
    return heights;
}

/// From the least up.
inline std::vector<double> roomAreasIn(const Building& building) {
    std::vector<double> areas;
    for (const Room& room : building.rooms)
        areas.push_back(room.area);
    std::sort(areas.begin(), areas.end());
    return areas;
}

inline auto are(const std::vector<double>& values) {
    return testing::Pointwise(testing::DoubleNear(exact), values);
}

} // namespace epura::test::houses
