#include "app/commands/report.hpp"

#include "core/base/files.hpp"
#include "core/drawing/view_drawing.hpp"
#include "core/projection/classification.hpp"
#include "core/sheet/sheet.hpp"
#include "core/still/film/development.hpp"

namespace epura {

void Report::lap(const char* step) {
    const auto before = std::exchange(last_, std::chrono::steady_clock::now());
    seconds_[step] = seconds_[step].get<double>() + std::chrono::duration<double>(last_ - before).count();
}

void Report::add(const Sheet& sheet, std::size_t number) {
    if (ofOutput_.empty())
        ofOutput_ = {
            {"dimensions", Json::array()}, {"undefined", Json::array()}, {"parts_list", Json::array()}};
    for (const StatedFact& fact : sheet.facts)
        ofOutput_["dimensions"].push_back({{"view", fact.view},
                                           {"kind", fact.kind},
                                           {"text", fact.text},
                                           {"points", toJson(fact.tie.points)},
                                           {"along", toJson(fact.tie.along)},
                                           {"sheet", number + 1}});
    for (const Undefined& each : sheet.undefined)
        ofOutput_["undefined"].push_back(
            {{"what", each.what}, {"point", toJson(each.point)}, {"sheet", number + 1}});
    // Several sheets of one assembly have one list.
    for (const ListedPart& row :
         ofOutput_["parts_list"].empty() ? sheet.partsList : std::vector<ListedPart>())
        ofOutput_["parts_list"].push_back(
            {{"item", row.item}, {"name", row.name}, {"quantity", row.quantity}});
}

void Report::add(const Metering& metering, const Development& development) {
    ofOutput_["still"] = {{"ev100", ev100Of(middleGreyOf(metering, development))},
                          {"adaptation", adaptationOf(metering, development)}};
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
    json.update(ofOutput_);
    writeAtomically(*path, toText(json));
}

} // namespace epura
