#include "app/commands/feature_listing.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

Json featureAsJson(const Hole& hole) {
    Json stages = Json::array();
    for (const auto& [diameter, depths] : hole.stages)
        stages.push_back({{"diameter", diameter}, {"from", depths.from}, {"to", depths.to}});
    const auto& bore = hole.counterbore;
    const auto& sink = hole.countersink;
    return {{"diameter", hole.diameter},
            {"mouth", toJson(hole.mouth)},
            {"direction", toJson(hole.direction)},
            {"depth", hole.depth},
            {"through", hole.through},
            {"counterbore", bore ? Json{{"diameter", bore->diameter}, {"depth", bore->depth}} : Json()},
            {"countersink", sink ? Json{{"diameter", sink->diameter}, {"angle", sink->angle}} : Json()},
            {"point_angle", toJson(hole.pointAngle)},
            {"stages", std::move(stages)}};
}

Json featureAsJson(const Boss& boss) {
    return {{"diameter", boss.diameter},
            {"foot", toJson(boss.foot)},
            {"direction", toJson(boss.direction)},
            {"height", boss.height}};
}

Json featureAsJson(const Slot& slot) {
    return {{"width", slot.width},
            {"centres", Json::array({toJson(slot.centres[0]), toJson(slot.centres[1])})},
            {"direction", toJson(slot.direction)},
            {"depth", slot.depth},
            {"through", slot.through}};
}

Json featureAsJson(const Recess& recess) {
    return {{"centre", toJson(recess.centre)},
            {"direction", toJson(recess.direction)},
            {"lengthwise", toJson(recess.lengthwise)},
            {"length", recess.length},
            {"width", recess.width},
            {"depth", recess.depth}};
}

Json featureAsJson(const TurnedProfile& profile) {
    return {{"origin", toJson(profile.origin)},
            {"axis", toJson(profile.axis)},
            {"outside", toJson(profile.outside)},
            {"inside", toJson(profile.inside)}};
}

Json featureAsJson(const Pattern& pattern) {
    Json json{{"kind", nameOf(pattern.kind)}, {"holes", pattern.holes}, {"origin", toJson(pattern.origin)}};
    if (pattern.kind == Pattern::Circle)
        json["diameter"] = pattern.diameter;
    else
        json["step"] = toJson(pattern.step);
    if (pattern.kind == Pattern::Grid)
        json.update({{"row_step", toJson(pattern.rowStep)}, {"columns", pattern.columns}});
    return json;
}

Json cylinderAsJson(const Face& face) {
    return {{"radius", face.primitive.radius},
            {"start", toJson(face.onAxisAt(face.along.from))},
            {"end", toJson(face.onAxisAt(face.along.to))},
            {"degrees", degrees(face.sweep)},
            {"concave", face.concave}};
}

} // namespace

void addFeaturesToJson(const Mesh& mesh, const Faces& faces, const Features& features, Json& info) {
    for (const char* key : {"cylinders", "holes", "patterns", "bosses", "slots", "pockets", "steps",
                            "chamfers", "fillets", "turned", "symmetry"})
        info[key] = Json::array();
    const auto add = [&](const char* key, Json entry, Index part) {
        entry["part"] = part == noIndex ? Json() : Json(mesh.parts[part].id);
        info[key].push_back(std::move(entry));
    };
    for (const Face& face : faces.faces)
        if (face.primitive.kind == Primitive::Cylinder)
            add("cylinders", cylinderAsJson(face), face.part);
    for (const Hole& hole : features.holes)
        add("holes", featureAsJson(hole), hole.part);
    for (const Pattern& pattern : features.patterns)
        add("patterns", featureAsJson(pattern), features.holes[pattern.holes[0]].part);
    for (const Boss& boss : features.bosses)
        add("bosses", featureAsJson(boss), boss.part);
    for (const Slot& slot : features.slots)
        add("slots", featureAsJson(slot), slot.part);
    for (const Recess& recess : features.recesses)
        add(recess.isPocket ? "pockets" : "steps", featureAsJson(recess), recess.part);
    for (const Chamfer& chamfer : features.chamfers) {
        const Face& face = faces.faces[chamfer.face];
        add("chamfers",
            {{"legs", chamfer.legs}, {"angle", chamfer.angle()}, {"centre", toJson(face.centroid)}},
            face.part);
    }
    for (const auto& [number, radius] : features.fillets) {
        const Face& face = faces.faces[number];
        add("fillets", {{"radius", radius}, {"concave", face.concave}, {"centre", toJson(face.centroid)}},
            face.part);
    }
    for (const TurnedProfile& profile : features.turned)
        add("turned", featureAsJson(profile), profile.part);
    for (const auto& [normal, offset] : features.symmetries)
        info["symmetry"].push_back({{"normal", toJson(normal)}, {"offset", offset}});
    info["frame"] = toJson(Eigen::Matrix3d(features.frame.transpose()));
}

} // namespace epura
