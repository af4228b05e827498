// Writes the faces, the ground and the light of a building's still, so that another renderer gets the same.
//
// usage: still_scene_for_peer MODEL SUN_AZIMUTH SUN_ALTITUDE OUT.json
//
// The model is taken to have Z up, and to be in metres.
#include "core/base/files.hpp"
#include "core/base/text.hpp"
#include "core/document/document.hpp"
#include "core/document/laid_out.hpp"
#include "core/document/read_model.hpp"
#include "core/geometry/angles.hpp"
#include "core/still/light/site.hpp"
#include "core/still/light/sky.hpp"
#include "core/still/materials/scene_material.hpp"

#include <nlohmann/json.hpp>

#include <iostream>

namespace epura {
namespace {

using nlohmann::json;

template <class Vector>
json listOf(const Vector& vector) {
    return std::vector<double>(vector.begin(), vector.end());
}

json runsOf(const Mesh& mesh) {
    json runs = json::array();
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        const SceneMaterial material(materialOf(mesh, mesh.runs[run]), {});
        Spot spot;
        material.dress(spot, {}, {}, false);
        json corners = json::array();
        for (Index triangle = mesh.runs[run].firstTriangle; triangle < mesh.endOfRun(run); ++triangle)
            for (const Index corner : mesh.triangles[triangle])
                corners.push_back(listOf(mesh.positions[corner]));
        runs.push_back(
            {{"colour", listOf(spot.colour)}, {"glass", material.isGlass()}, {"corners", corners}});
    }
    return runs;
}

/// In Blender's equirectangular layout: rows from the nadir up, each from -x round through +y.
json panoramaOf(const Sky& sky) {
    constexpr int rows = 128;
    json panorama = json::array();
    for (int row = 0; row < rows; ++row) {
        const double altitude = 180 * (row + 0.5) / rows - 90;
        json& pixels = panorama.emplace_back(json::array());
        for (int column = 0; column < 2 * rows; ++column) {
            const double turn = 180 - 180 * (column + 0.5) / rows;
            const Vec3 way(cosDegrees(altitude) * cosDegrees(turn), cosDegrees(altitude) * sinDegrees(turn),
                           sinDegrees(altitude));
            pixels.push_back(listOf(sky.luminance(way.cast<float>())));
        }
    }
    return panorama;
}

json sceneOf(const char* path, const SunAngles& angles) {
    constexpr double metre = 1000;
    Progress progress;
    const auto mesh = laidOut(
        understood(std::make_shared<Mesh>(readModel(path, progress)), std::nullopt, progress), {}, progress);
    const Site site = siteOf(geometryOf(mesh, progress), UpAxis::Z, metre, progress);
    const Sky sky({SkyKind::Clear, 2, directionOf(angles, 0, UpAxis::Z), true});
    json holes = json::array();
    for (const Ring& ring : site.dugAway) {
        json& points = holes.emplace_back(json::array());
        for (const Vec2& point : ring)
            points.push_back(listOf(point));
    }
    const DistantLight& sun = sky.sun().value();
    return {
        {"runs", runsOf(*mesh)},
        {"ground", {{"height", site.ground}, {"colour", listOf(sky.groundColour())}, {"holes", holes}}},
        {"sun",
         {{"direction", listOf(sun.direction)}, {"radius", sun.radius}, {"lux", listOf(sun.illuminance)}}},
        {"sky", panoramaOf(sky)}};
}

} // namespace
} // namespace epura

int main(int count, char** arguments) try {
    using namespace epura;
    if (count != 5)
        throw std::runtime_error("usage: still_scene_for_peer MODEL SUN_AZIMUTH SUN_ALTITUDE OUT.json");
    writeAtomically(
        arguments[4],
        sceneOf(arguments[1], {parseNumber(arguments[2]).value(), parseNumber(arguments[3]).value()}).dump());
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
