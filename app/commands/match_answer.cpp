#include "app/commands/match_answer.hpp"

#include "app/commands/json.hpp"
#include "core/projection/camera.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// That of the model's x, y or z, turned as the lines are.
std::optional<Vec2> vanishingAlong(int axis, const PhotoMatch& match, const PhotoCamera& camera) {
    return camera.vanishingPointOf(modelFromSquared(match.up, match.clues.turn).col(axis).head<3>());
}

char letterOf(const GuideLine& line, UpAxis up) {
    return "xyz"[swappedAxis(line.axis, up)];
}

const char* sourceOfFocal(const Clues& clues, const CameraSolution& solution) {
    if (clues.focal)
        return "stated";
    return solution.usesSpareFocal && clues.isSpareFromExif ? "exif" : "picture";
}

} // namespace

std::string matchAsJson(const PhotoMatch& match, const CameraSolution& solution) {
    const PhotoCamera& camera = solution.camera;
    constexpr std::array kinds{"line", "pair", "length"};
    Json json{{"size", {std::lround(camera.size.x()), std::lround(camera.size.y())}},
              {"focal_pixels", camera.focal},
              {"lens", equivalentLensOf(camera.focal, camera.size)},
              {"focal_from", sourceOfFocal(match.clues, solution)},
              {"principal_point", toJson(camera.principalPoint)},
              {"vanishing_points", Json::array()},
              {"rotation", toJson(camera.rotation)},
              {"eye", solution.isPlaced ? toJson(camera.eye) : Json()},
              {"model_to_pixel", solution.isPlaced ? toJson(camera.pixelFromModel()) : Json()},
              {"error_pixels", solution.error},
              {"worst", nullptr},
              {"lines", Json::array()},
              {"warnings", solution.remarks}};
    for (int axis = 0; axis < 3; ++axis)
        json["vanishing_points"].push_back(toJson(vanishingAlong(axis, match, camera)));
    if (const std::optional<WorstClue>& worst = solution.worst)
        json["worst"] = {{"kind", kinds[worst->kind]}, {"index", worst->number}, {"pixels", worst->pixels}};
    for (const GuideLine& line : match.clues.lines)
        json["lines"].push_back({{"axis", std::string(1, letterOf(line, match.up))},
                                 {"from", toJson(line.from)},
                                 {"to", toJson(line.to)}});
    return toText(json);
}

std::string matchAsText(const Document& document, const CameraSolution& solution, const PhotoGround& ground) {
    const PhotoMatch& match = document.photo.value();
    const PhotoCamera& camera = solution.camera;
    std::string text;
    const auto row = [&](const char* label, const std::string& value) {
        text += fmt::format("{:<18}{}\n", label, value);
    };
    const auto pixel = [](const Vec2& place) { return fmt::format("{:.1f}, {:.1f}", place.x(), place.y()); };
    row("Picture", fmt::format("{} x {} pixels", camera.size.x(), camera.size.y()));
    row("Focal length",
        fmt::format("{:.1f} pixels, as {:.1f} mm on a frame of 36 x 24{}", camera.focal,
                    equivalentLensOf(camera.focal, camera.size),
                    solution.usesSpareFocal && match.clues.isSpareFromExif ? ", from EXIF" : ""));
    row("Principal point", pixel(camera.principalPoint));
    for (int axis = 0; axis < 3; ++axis) {
        const std::optional<Vec2> point = vanishingAlong(axis, match, camera);
        row(axis == 0 ? "Vanishing points" : "",
            fmt::format("{} at {}", "xyz"[axis], point ? pixel(*point) : "infinity"));
    }
    row("Eye", solution.isPlaced
                   ? fmt::format("{:.6g}, {:.6g}, {:.6g}", camera.eye.x(), camera.eye.y(), camera.eye.z())
                   : "unknown");
    if (match.hasScale())
        row("Eye height",
            fmt::format("{:.4g} {}", document.modelScale * (camera.eye[ground.upAxis] - ground.height),
                        symbolOf(document.units)));
    const std::optional<WorstClue>& worst = solution.worst;
    row("Error",
        fmt::format("{:.2f} pixels{}", solution.error,
                    worst ? fmt::format("; the worst is {}, at {:.2f}", worst->name(), worst->pixels) : ""));
    for (const GuideLine& line : match.clues.lines)
        row(&line == match.clues.lines.data() ? "Lines" : "",
            fmt::format("--line {}:{:.2f},{:.2f},{:.2f},{:.2f}", letterOf(line, match.up), line.from.x(),
                        line.from.y(), line.to.x(), line.to.y()));
    return text;
}

} // namespace epura
