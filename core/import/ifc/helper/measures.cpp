#include "core/import/ifc/helper/measures.hpp"

#include "core/base/units.hpp"
#include "core/geometry/angles.hpp"
#include "core/import/limits.hpp"

namespace epura::ifc {
namespace {

double sizeOfPrefix(const Value& prefix) {
    constexpr std::array<std::pair<std::string_view, double>, 8> prefixes{{{"", 1},
                                                                           {"KILO", 1e3},
                                                                           {"HECTO", 1e2},
                                                                           {"DECA", 10},
                                                                           {"DECI", 0.1},
                                                                           {"CENTI", 1e-2},
                                                                           {"MILLI", 1e-3},
                                                                           {"MICRO", 1e-6}}};
    for (const auto& [word, size] : prefixes)
        if (prefix.word() == word)
            return size;
    prefix.fail("the prefix " + std::string(prefix.word()) + " of a unit is not read");
}

bool isInchOrFoot(double metres) {
    constexpr double surveyFootMargin = 1e-4;
    const auto isNear = [&](Unit unit) {
        return std::abs(1000 * metres / millimetresIn(unit) - 1) < surveyFootMargin;
    };
    return isNear(Unit::Inch) || isNear(Unit::Foot);
}

} // namespace

int Measures::chordsOfArc(double radius, double sweep) const {
    constexpr double sagMetres = 0.002;
    constexpr double finest = epura::radians(2);
    constexpr double coarsest = epura::radians(15);
    constexpr double roundingMargin = 1e-3;
    const double step = std::sqrt(8 * sagMetres / std::max(std::abs(radius) * metres, sagMetres));
    const double turn = std::min(std::abs(sweep), fullTurn);
    return std::max(1,
                    static_cast<int>(std::ceil(turn / std::clamp(step, finest, coarsest) - roundingMargin)));
}

double sizeOfUnit(const Value& unit) {
    const Nesting nesting(unit);
    if (unit.is("IFCSIUNIT"))
        return sizeOfPrefix(unit[2]);
    if (!unit.type().starts_with("IFCCONVERSIONBASEDUNIT"))
        unit.failAsUnread();
    const double size = unit[3][0].number() * sizeOfUnit(unit[3][1]);
    constexpr double widestRatio = 1e7;
    if (size < 1 / widestRatio || size > widestRatio)
        unit.fail("a unit's size is out of range");
    return size;
}

Measures measuresOf(const ExchangeFile& file) {
    const std::vector<Value> projects = file.all("IFCPROJECT");
    const std::vector<Value> assignments =
        !projects.empty() && projects[0][8] ? std::vector{projects[0][8]} : file.all("IFCUNITASSIGNMENT");
    Measures measures;
    if (assignments.empty())
        return measures;
    for (const Value& unit : assignments[0][0].items()) {
        if (unit[1].word() == "LENGTHUNIT") {
            measures.metres = sizeOfUnit(unit);
            measures.isStated = true;
            measures.isImperial = isInchOrFoot(measures.metres);
        } else if (unit[1].word() == "PLANEANGLEUNIT") {
            // A degree is often stated to a few digits only, which would leave full turns open.
            constexpr double degreeMargin = 5e-3;
            const double size = sizeOfUnit(unit);
            measures.radians = std::abs(degrees(size) - 1) < degreeMargin ? radians(1) : size;
        }
    }
    return measures;
}

Nesting::Nesting(const Value& entity) {
    if (depth >= limits::nesting)
        entity.fail("it contains itself, or is nested more than " + std::to_string(limits::nesting) +
                    " deep");
    ++depth;
}

} // namespace epura::ifc
