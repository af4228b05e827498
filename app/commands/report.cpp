#include "app/commands/report.hpp"

#include "core/base/files.hpp"
#include "core/drawing/view_drawing.hpp"
#include "core/projection/classification.hpp"

namespace epura {

void Report::lap(const char* step) {
    const auto before = std::exchange(last_, std::chrono::steady_clock::now());
    seconds_[step] = seconds_[step].get<double>() + std::chrono::duration<double>(last_ - before).count();
}

void Report::write(const Options& options, const Document& document,
                   const std::vector<ViewFacts>& views) const {
    const auto path = options.text("report");
    if (!path)
        return;
    Json json{{"views", Json::array()}, {"seconds", seconds_}, {"sun", nullptr}};
    for (const ViewFacts& view : views)
        json["views"].push_back(
            {{"name", view.name},
             {"classification",
              nameOf(
                  classify(view.paperFromModel * modelFromSquared(document.up, document.turn), document.up))},
             {"scale", toJson(view.scale)},
             {"model_to_page", toJson(view.paperFromModel)},
             {"cut_area", toJson(view.cutArea)}});
    if (const SunAngles sun = document.sun.position(); document.sun.on)
        json["sun"] = {{"azimuth", sun.azimuth}, {"altitude", sun.altitude}};
    writeAtomically(*path, toText(json));
}

} // namespace epura
