#include "app/commands/feature_listing.hpp"

#include "core/geometry/angles.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

namespace epura {
namespace {

/// A longer list would bury the rest. It says how many more there are.
constexpr std::size_t mostKindsListed = 30;

using Rows = std::vector<std::pair<std::string, std::string>>;

/// To the digits that a fit is sure of.
std::string sizeText(double length) {
    return fmt::format("{:.5g}", length);
}

std::string wordsFor(const Hole& hole) {
    std::string words =
        "Ø" + sizeText(hole.diameter) + (hole.through ? " through" : ", " + sizeText(hole.depth) + " deep");
    if (hole.pointAngle)
        words += fmt::format(", {:.4g}° point", *hole.pointAngle);
    if (hole.counterbore)
        words += ", counterbore Ø" + sizeText(hole.counterbore->diameter) + ", " +
                 sizeText(hole.counterbore->depth) + " deep";
    if (hole.countersink)
        words += fmt::format(", countersink Ø{} × {:.4g}°", sizeText(hole.countersink->diameter),
                             hole.countersink->angle);
    for (std::size_t i = 1; i < hole.stages.size(); ++i)
        if (const Hole::Stage& stage = hole.stages[i]; stage.diameter > hole.diameter + hole.precision)
            words += ", then Ø" + sizeText(stage.diameter) + " for " +
                     sizeText(stage.depths.to - stage.depths.from);
    return words;
}

std::string wordsFor(const Pattern& pattern, const Hole& hole) {
    const std::string holes = fmt::format("{}× Ø{}", pattern.holes.size(), sizeText(hole.diameter));
    if (pattern.kind == Pattern::Circle)
        return holes + " equally spaced on Ø" + sizeText(pattern.diameter);
    if (pattern.kind == Pattern::Row)
        return holes + " in a row, " + sizeText(pattern.step.norm()) + " apart";
    return fmt::format("{} in a grid of {} × {}, {} and {} apart", holes, pattern.columns,
                       pattern.holes.size() / pattern.columns, sizeText(pattern.step.norm()),
                       sizeText(pattern.rowStep.norm()));
}

/// Each text once, in the order of its first use, with how often it is used.
std::vector<std::pair<std::string, std::size_t>> tallied(const std::vector<std::string>& texts) {
    std::vector<std::pair<std::string, std::size_t>> tally;
    std::map<std::string, std::size_t> places;
    for (const std::string& text : texts) {
        const auto [place, isNew] = places.try_emplace(text, tally.size());
        if (isNew)
            tally.emplace_back(text, 0);
        ++tally[place->second].second;
    }
    return tally;
}

void addListing(const char* label, const std::vector<std::string>& lines, Rows& rows) {
    for (std::size_t i = 0; i < std::min(lines.size(), mostKindsListed); ++i)
        rows.emplace_back(i == 0 ? label : "", lines[i]);
    if (lines.size() > mostKindsListed)
        rows.emplace_back("", fmt::format("and {} more, which --json lists", lines.size() - mostKindsListed));
}

/// As "2 planes, 1 torus", without those that there are none of.
std::string countsText(std::initializer_list<std::tuple<std::size_t, const char*, const char*>> counts) {
    std::vector<std::string> parts;
    for (const auto& [count, one, several] : counts)
        if (count > 0)
            parts.push_back(fmt::format("{} {}", count, count == 1 ? one : several));
    return parts.empty() ? "none" : fmt::format("{}", fmt::join(parts, ", "));
}

} // namespace

Rows featureRows(const Faces& faces, const Features& features) {
    std::map<Primitive::Kind, std::size_t> kinds;
    for (const Face& face : faces.faces)
        ++kinds[face.primitive.kind];
    Rows rows{{"faces", countsText({{kinds[Primitive::Plane], "plane", "planes"},
                                    {kinds[Primitive::Cylinder], "cylinder", "cylinders"},
                                    {kinds[Primitive::Cone], "cone", "cones"},
                                    {kinds[Primitive::Sphere], "sphere", "spheres"},
                                    {kinds[Primitive::Torus], "torus", "tori"},
                                    {kinds[Primitive::FreeForm], "free-form", "free-form"}})}};
    std::vector<std::string> holes;
    holes.reserve(features.holes.size());
    for (const Hole& hole : features.holes)
        holes.push_back(wordsFor(hole));
    std::vector<std::string> lines;
    for (const auto& [words, count] : tallied(holes))
        lines.push_back(fmt::format("{}× {}", count, words));
    addListing("holes", lines.empty() ? std::vector<std::string>{"none"} : lines, rows);
    lines.clear();
    for (const Pattern& pattern : features.patterns)
        lines.push_back(wordsFor(pattern, features.holes[pattern.holes[0]]));
    addListing("patterns", lines, rows);

    const auto pockets = static_cast<std::size_t>(
        std::count_if(features.recesses.begin(), features.recesses.end(), std::mem_fn(&Recess::isPocket)));
    rows.emplace_back("features",
                      countsText({{features.turned.size(), "turned profile", "turned profiles"},
                                  {features.bosses.size(), "boss", "bosses"},
                                  {features.slots.size(), "slot", "slots"},
                                  {pockets, "pocket", "pockets"},
                                  {features.recesses.size() - pockets, "step", "steps"},
                                  {features.chamfers.size(), "chamfer", "chamfers"},
                                  {features.fillets.size(), "fillet", "fillets"},
                                  {features.symmetries.size(), "plane of symmetry", "planes of symmetry"}}));
    if (!features.frame.isIdentity(0))
        rows.emplace_back("tilted", fmt::format("by {:.3g}° from its own square frame",
                                                degrees(Eigen::AngleAxisd(features.frame).angle())));
    return rows;
}

} // namespace epura
