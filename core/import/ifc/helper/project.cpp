#include "core/import/ifc/helper/project.hpp"

#include "core/base/text.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/import/ifc/helper/placements.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

/// In lower case, and without the blanks, digits and punctuation of ASCII.
std::string lettersOf(const std::string& text) {
    std::string letters = lowerCase(text);
    std::erase_if(letters, [](char letter) {
        return static_cast<unsigned char>(letter) <= '~' && (letter < 'a' || letter > 'z');
    });
    return letters;
}

/// Whether it is only a number, or what a template holds until somebody fills it in.
bool isPlaceholder(const std::string& name) {
    constexpr std::string_view placeholders = " project projectname projectnumber projectstatus myproject "
                                              "newproject defaultproject default undefined "
                                              "untitled unnamed unknown none notdefined na name ifcproject "
                                              "projekt projektname projektnummer projet "
                                              "nomduprojet proyecto nombredeproyecto progetto nomeprogetto "
                                              "projeto nomedoprojeto projectnaam building "
                                              "buildingname mybuilding defaultbuilding gebäude owner client "
                                              "clientname bauherr eigentümer propriétaire "
                                              "propietario proprietario ";
    const std::string letters = lettersOf(name);
    return letters.empty() || placeholders.find(" " + letters + " ") != std::string_view::npos;
}

std::string firstRealName(const std::vector<Value>& names) {
    for (const Value& name : names)
        if (!isPlaceholder(name.text()))
            return std::string(trimmed(name.text()));
    return {};
}

/// Revit puts the project's number into its name, and its name into its long name.
std::string projectNameOf(const ExchangeFile& file) {
    std::vector<Value> names;
    for (const Value& project : file.all("IFCPROJECT"))
        names.insert(names.end(), {project[5], project[2]});
    for (const Value& building : file.all("IFCBUILDING"))
        names.insert(names.end(), {building[2], building[7]});
    return firstRealName(names);
}

std::string clientNameOf(const ExchangeFile& file) {
    const auto isClient = [](const Value& roles) {
        const std::vector<Value> all = roles.items();
        return std::any_of(all.begin(), all.end(), [](const Value& role) {
            return role[0].word() == "CLIENT" || role[0].word() == "BUILDINGOWNER";
        });
    };
    std::vector<Value> names;
    for (const Value& entity : file.entities()) {
        if ((entity.is("IFCORGANIZATION") && isClient(entity[3])) ||
            (entity.is("IFCPERSON") && isClient(entity[6])))
            names.push_back(entity[1]);
        else if (entity.is("IFCPERSONANDORGANIZATION") && isClient(entity[2]))
            names.insert(names.end(), {entity[1][1], entity[0][1]});
        else if (entity.is("IFCPROPERTYSINGLEVALUE") && lettersOf(entity[0].text()) == "clientname")
            names.push_back(entity[2]);
    }
    return firstRealName(names);
}

std::optional<Eigen::Affine2d> mapFromModelOf(const ExchangeFile& file, const Measures& measures,
                                              double scale) {
    const auto found = std::find_if(file.entities().begin(), file.entities().end(), [](const Value& entity) {
        return entity.type().starts_with("IFCMAPCONVERSION");
    });
    if (found == file.entities().end())
        return std::nullopt;
    const Value& conversion = *found;
    const Value unit = conversion[1].is("IFCPROJECTEDCRS") ? conversion[1][6] : Value();
    // Its scale should hold the ratio of the two units, but many writers leave that out.
    constexpr double mostDistortion = 0.01;
    const auto isNearOne = [](double number) { return std::abs(number - 1) < mostDistortion; };
    const double stated = conversion[7].numberOr(1);
    const double unstatedUnit = isNearOne(stated / measures.metres) ? 1 : measures.metres;
    const double mapUnit = (unit ? sizeOfUnit(unit) : unstatedUnit) / measures.metres;
    const double distortion = isNearOne(stated) || stated <= 0 ? (stated > 0 ? stated : 1) : stated * mapUnit;
    const double angle = std::atan2(conversion[6].numberOr(0), conversion[5].numberOr(1));
    Eigen::Affine2d map = Eigen::Affine2d::Identity();
    map(0, 0) = map(1, 1) = distortion * std::cos(angle);
    map(1, 0) = distortion * std::sin(angle);
    map(0, 1) = -map(1, 0);
    map(0, 2) = conversion[2].number() * mapUnit * scale;
    map(1, 2) = conversion[3].number() * mapUnit * scale;
    return map;
}

/// A map's north stands in where true north is not stated, or is left at the y axis.
std::optional<double> northOf(const ExchangeFile& file, const std::optional<Eigen::Affine2d>& map) {
    std::optional<double> north;
    for (const Value& context : file.all("IFCGEOMETRICREPRESENTATIONCONTEXT")) {
        if (!context[5] || (north && lowerCase(context[1].text()) != "model"))
            continue;
        const Vec3 ratios = coordinatesOf(context[5][0]);
        // Some versions of Revit write the direction's dimension before it.
        north = degrees(ratios.x() == 2 && context[5][0][2] ? std::atan2(ratios.y(), ratios.z())
                                                            : std::atan2(ratios.x(), ratios.y()));
    }
    if (north && std::abs(*north) < tolerance::direction)
        north = 0;
    if (map && north.value_or(0) == 0)
        north = degrees(std::atan2((*map)(1, 0), (*map)(0, 0)));
    return north;
}

/// A storey lies where it is placed. Its elevation counts from the building's own zero, and serves only where
/// the placements say nothing.
void addStoreys(const ExchangeFile& file, const Measures& measures, double scale, Project& project) {
    const std::vector<Value> storeys = file.all("IFCBUILDINGSTOREY");
    const std::vector<Value> buildings = file.all("IFCBUILDING");
    const auto heightOf = [&](const Value& product) { return originOf(worldFrom(product[5], measures)).z(); };
    const bool areLevel =
        storeys.size() > 1 && std::all_of(storeys.begin(), storeys.end(), [&](const Value& storey) {
            return std::abs(heightOf(storey) - heightOf(storeys[0])) < measures.tolerance();
        });
    std::vector<std::pair<double, Index>> order;
    for (const Value& storey : storeys) {
        const bool byElevation = (areLevel || !storey[5]) && storey[9];
        order.emplace_back(byElevation ? storey[9].number() + (buildings.empty() ? 0 : heightOf(buildings[0]))
                                       : heightOf(storey),
                           countOf(order));
    }
    std::sort(order.begin(), order.end());
    for (const auto& [height, number] : order) {
        const Value& storey = storeys[number];
        project.storeys[storey.id()] = countOf(project.building.storeys);
        project.building.storeys.push_back({storey[storey[2].text().empty() ? 7 : 2].text(),
                                            std::abs(height) < measures.tolerance() ? 0 : height * scale});
    }
}

} // namespace

Project projectOf(const ExchangeFile& file, const Measures& measures, double scale,
                  std::vector<Unbuildable>& damage) {
    Project project;
    StatedBuilding& building = project.building;
    const auto attempt = [&](const char* what, const auto& read) {
        try {
            read();
        } catch (const Unbuildable& failure) {
            damage.emplace_back(std::string(what) + " cannot be read: " + failure.what(), failure.where);
        }
    };
    attempt("its storeys", [&] { addStoreys(file, measures, scale, project); });
    attempt("its place on the map", [&] { building.mapFromModel = mapFromModelOf(file, measures, scale); });
    attempt("its north", [&] { building.north = northOf(file, building.mapFromModel); });
    attempt("its name", [&] { building.project = projectNameOf(file); });
    attempt("its client", [&] { building.client = clientNameOf(file); });
    return project;
}

} // namespace epura::ifc
