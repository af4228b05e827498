#include "core/drawing/fills/face_paints.hpp"

#include "core/model/mesh_parts.hpp"
#include "core/recognition/part/found_face.hpp"

namespace epura {
namespace {

/// The sine under which the sun runs along a face, and leaves it in shade.
constexpr double grazingSun = 1e-6;

/// Light comes in steps, so that the facets of a curved surface join into bands.
constexpr double toneSteps = 12;

PageLabel labelOfTone(const Material& material, double lit) {
    const Vec3 colour =
        mix<Vec3>(Vec3::Ones(), material.colour.value_or(Vec3f::Constant(0.98F)).cast<double>(),
                  std::max(material.opacity, 0.3F)) *
        (0.76 + 0.24 * std::sqrt(lit));
    const auto byte = [&](int i) {
        return static_cast<PageLabel>(std::lround(255 * std::clamp(colour[i], 0.0, 1.0)));
    };
    return anyFace | byte(0) << 16U | byte(1) << 8U | byte(2);
}

/// The sun, or else a light over the viewer's left shoulder.
Vec3 lightOf(const ViewVolume& volume, const std::optional<Daylight>& daylight) {
    const auto gradient = [&](int row) -> Vec3 {
        return volume.pageFromSurface.block<1, 3>(row, 0).normalized();
    };
    return daylight
               ? daylight->toSun
               : (0.7 * volume.toViewer(Vec3::Zero()).normalized() - 0.35 * gradient(0) - 0.65 * gradient(1))
                     .normalized();
}

bool isWoundToViewer(const Mesh& mesh, const PageSight& sight, Index triangle) {
    return (sight.facings[triangle] == Facing::Front) != isWoundAgainstFile(mesh, sight.surface, triangle);
}

Index polygonInSight(const Mesh& mesh, const PageSight& sight, Index triangle) {
    const Surface& surface = sight.surface;
    const bool showsBack = surface.backToBack[triangle] != 0 && !isWoundToViewer(mesh, sight, triangle);
    return showsBack ? surface.polygonBehind(surface.polygons[triangle]) : surface.polygons[triangle];
}

/// It counts runs and not polygons, since those of one run look alike and need no border between them.
Index rankAmongFlush(const Mesh& mesh, const PageSight& sight, Index triangle) {
    const bool showsBack = sight.surface.backToBack[triangle] == 0 && !isWoundToViewer(mesh, sight, triangle);
    const auto run =
        static_cast<Index>(&runOf(mesh, polygonInSight(mesh, sight, triangle)) - mesh.runs.data());
    return showsBack ? countOf(mesh.runs) + run : run;
}

} // namespace

Colour colourOfLabel(PageLabel label) {
    return {static_cast<std::uint8_t>(label >> 16U), static_cast<std::uint8_t>(label >> 8U),
            static_cast<std::uint8_t>(label)};
}

std::vector<FacePaint> paintsOf(const Mesh& mesh, const PageSight& sight, FaceFill fill,
                                const std::optional<Daylight>& daylight) {
    const Vec3 toLight = lightOf(sight.volume, daylight);
    const bool mayDifferInColour = fill != FaceFill::None && !mesh.materials.empty() && mesh.runs.size() > 1;
    std::vector<FacePaint> paints(sight.facings.size());
    parallelFor(paints.size(), [&](Index triangle) {
        if (!occludes(sight.facings[triangle]))
            return;
        const double rise = normalInSight(sight, triangle).dot(toLight);
        const double lit =
            fill == FaceFill::Shaded ? std::round(toneSteps * std::max(rise, 0.0)) / toneSteps : 1;
        if (fill != FaceFill::None)
            paints[triangle].label =
                labelOfTone(materialOfPolygon(mesh, polygonInSight(mesh, sight, triangle)), lit);
        if (daylight && rise < grazingSun)
            paints[triangle].label |= inShade;
        if (mayDifferInColour)
            paints[triangle].rank = rankAmongFlush(mesh, sight, triangle);
    });
    return paints;
}

Vec3 normalInSight(const PageSight& sight, Index triangle) {
    return signOf(sight.facings[triangle]) * sight.surface.areaNormalOf(triangle).normalized();
}

const Material& materialOfPolygon(const Mesh& mesh, Index polygon) {
    return materialOf(mesh, mesh.materials.empty() ? Run() : runOf(mesh, polygon));
}

} // namespace epura
