#include "core/sheet/building/building_set.hpp"

#include "core/sheet/building/building_captions.hpp"
#include "core/sheet/building/section_choice.hpp"
#include "core/sheet/page_fitting.hpp"
#include "core/sheet/sheet_frame.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

constexpr std::array setPapers{"A3", "A2", "A1", "A0"};

/// The largest scale at which architects draw a whole building, and the smallest at which a plan still shows
/// its doors and rooms well.
constexpr double largestSetScale = 1.0 / 48;
constexpr double smallestGoodScale = 1.0 / 100;
constexpr int scalesTriedForSet = 8;

// A set's merit is the share of its paper that its views fill, and these.
constexpr std::array forPapers{0.0, -0.08, -0.21, -0.4};
constexpr double perDoubledScale = 0.02; ///< Over the smallest good one,
constexpr double perHalvedScale = -0.22; ///< and under it.
constexpr double perFurtherSheet = -0.012;
constexpr double forCrampedRooms = -0.3; ///< Times their share.

/// In square millimetres: a smaller room has hardly space for its name beside a door and a basin.
constexpr double crampedRoom = 500;

constexpr std::size_t mostGroupsOnSheet = 2;

/// In metres.
constexpr double leastBehindSection = 0.01;

/// Views that belong on one sheet, if they fit.
struct ViewGroup {
    std::string title;
    std::vector<SheetView> views;
};

SheetView planViewOf(const Building& building, Index floor) {
    const Section section = planSectionOf(building, floor);
    return {.name = fmt::format("plan-{}", floor), .facing = section.normal, .section = section};
}

/// The sheet's own upright ones, or else the two that tell most.
std::vector<SheetView> sectionViewsOf(const Framer& framer, SheetSpec sheet) {
    const Building& building = *framer.model().whole->building;
    const Eigen::Matrix3d axes = framer.context().axesOf(sheet);
    const auto isNoSection = [](const SheetView& view) { return !view.section || view.letter.empty(); };
    std::erase_if(sheet.views, isNoSection);
    for (const int axis : sheet.views.empty() ? std::vector{2, 0} : std::vector<int>()) {
        // A lone facade has nothing behind a plane that runs along it.
        const Section section = chooseSection(building, axes.col(axis));
        const auto isBehind = [&](const Vec3& point) {
            return section.normal.dot(point) < section.offset - leastBehindSection * building.metre;
        };
        if (const std::vector<Vec3>& points = framer.subjectHull().points();
            std::any_of(points.begin(), points.end(), isBehind))
            sheet.addSection(section, axes);
    }
    for (SheetView& view : sheet.views) {
        view.place.reset();
        view.moved.setZero();
    }
    return sheet.views;
}

/// The entrance floor, unless that is only a stump of the building.
Index cutawayFloorOf(const Building& building) {
    constexpr double leastShare = 0.7;
    double largest = 0;
    for (Index floor = building.entrance; floor < building.floors.size(); ++floor)
        largest = std::max(largest, areaOf(building.floors[floor].outline));
    Index floor = building.entrance;
    while (areaOf(building.floors[floor].outline) < leastShare * largest)
        ++floor;
    return floor;
}

std::vector<ViewGroup> viewGroupsOf(const Framer& framer, const SheetSpec& lead) {
    const Building& building = *framer.model().whole->building;
    ViewGroup plans{"plans", {}};
    for (Index floor = 0; floor < building.floors.size(); ++floor)
        plans.views.push_back(planViewOf(building, floor));
    return {
        plans,
        {"sections", sectionViewsOf(framer, lead)},
        {"elevations", {{"front"}, {"right"}, {"back"}, {"left"}}},
        {"cutaway", {{.name = "military", .section = planSectionOf(building, cutawayFloorOf(building))}}}};
}

/// Deals views out to sheets of one paper and scale, in order.
class Dealer {
public:
    Dealer(Framer& framer, SheetSpec blank) : framer_(framer), blank_(std::move(blank)) {}

    /// Returns whether each view fits on a sheet.
    bool deal(const ViewGroup& group) {
        if (group.views.empty())
            return true;
        if (!sheets.empty() && groupsOnLast_.size() < mostGroupsOnSheet &&
            addToLast(group.views, group.title))
            return true;
        // Two and two are better than three and one.
        Dealer greedy = *this;
        if (!greedy.dealOnNewSheets(group, group.views.size()))
            return false;
        const std::size_t needed = greedy.sheets.size() - sheets.size();
        return dealOnNewSheets(group, (group.views.size() + needed - 1) / needed);
    }

    double fill() const {
        double sum = 0;
        for (const double area : covered_)
            sum += area;
        return sum / (static_cast<double>(sheets.size()) * roomOn(blank_.paper).frame.volume());
    }

    std::vector<SheetSpec> sheets;

private:
    bool dealOnNewSheets(const ViewGroup& group, std::size_t mostOnEach) {
        bool isFirst = true;
        for (const SheetView& view : group.views) {
            if (!std::exchange(isFirst, false) && sheets.back().views.size() < mostOnEach &&
                addToLast({view}, group.title))
                continue;
            sheets.push_back(blank_);
            covered_.push_back(0);
            groupsOnLast_.clear();
            if (!addToLast({view}, group.title))
                return false;
        }
        return true;
    }

    bool addToLast(const std::vector<SheetView>& views, const std::string& title) {
        SheetSpec sheet = sheets.back();
        append(sheet.views, views);
        const std::optional<SheetViews> fitted = fitAtOwnScale(framer_, sheet);
        if (!fitted)
            return false;
        covered_.back() = 0;
        for (const PlacedView& view : fitted->views)
            covered_.back() += grown(view.box, blank_.automaticDimensions ? marksAround : 0).volume();
        if (groupsOnLast_.empty() || groupsOnLast_.back() != title)
            groupsOnLast_.push_back(title);
        const PlacedView& first = fitted->views.front();
        sheet.title.title = fitted->views.size() == 1 ? buildingCaptionOf(first.spec, *first.building,
                                                                          first.toViewer(), framer_.context())
                                                      : fmt::format("{}", fmt::join(groupsOnLast_, ", "));
        // A cutaway on a sheet of its own may be smaller, and the title block says so.
        sheet.scale = first.scale;
        sheets.back() = std::move(sheet);
        return true;
    }

    /// In millimetres: about what chains and captions add to each side of a view.
    static constexpr double marksAround = 12;

    Framer& framer_;
    SheetSpec blank_;
    std::vector<double> covered_; ///< Of each sheet.
    std::vector<std::string> groupsOnLast_;
};

SheetSpec blankSheetOfSet(const SheetSpec& lead) {
    SheetSpec blank = newSheet(Preset::Building, lead.method, "");
    blank.adoptDefaultsOf(lead);
    blank.views.clear();
    blank.axes = lead.axes;
    blank.fitArcs = lead.fitArcs;
    blank.automaticDimensions = lead.automaticDimensions;
    blank.isOfSet = true;
    blank.hasRoomTable = lead.hasRoomTable;
    blank.title = lead.title;
    blank.title.project = lead.title.project.empty() ? lead.title.title : lead.title.project;
    blank.title.title.clear();
    return blank;
}

std::vector<double> scalesForSet(const SheetSpec& lead, const SheetContext& context) {
    if (lead.scale)
        return {*lead.scale};
    const Unit units = context.unitsOf(lead);
    std::vector<double> scales{roundDownScale(largestSetScale, units)};
    while (scales.size() < scalesTriedForSet)
        scales.push_back(nextSmallerScale(scales.back(), units));
    return scales;
}

double shareOfCrampedRooms(const Building& building, double pagePerUnit) {
    const auto cramped = std::count_if(building.rooms.begin(), building.rooms.end(), [&](const Room& room) {
        return room.area * pagePerUnit * pagePerUnit < crampedRoom;
    });
    return cramped == 0 ? 0 : static_cast<double>(cramped) / static_cast<double>(building.rooms.size());
}

void numberSheets(const SheetSpec& lead, std::vector<SheetSpec>& sheets) {
    for (std::size_t number = 0; number < sheets.size(); ++number) {
        TitleBlock& title = sheets[number].title;
        title.title[0] = static_cast<char>(std::toupper(title.title[0]));
        title.number =
            fmt::format("{}-{:02}", lead.title.number.empty() ? "A" : lead.title.number, number + 1);
    }
}

/// That holds the sheet at its own scale, or else at the smallest good one.
Paper smallestPaperFor(Framer& framer, SheetSpec sheet) {
    sheet.scale = sheet.scale.value_or(smallestGoodScale);
    for (const char* name : setPapers) {
        sheet.paper = parsePaper(name);
        if (fitAtOwnScale(framer, sheet))
            break;
    }
    return sheet.paper;
}

/// All that a single sheet may show besides the entrance floor and the front, the most wanted first.
std::vector<SheetView> furtherViewsOf(const Framer& framer, const SheetSpec& sheet) {
    const Building& building = *framer.model().whole->building;
    std::vector<SheetView> wanted{{sideViewOf(sheet.method)}, {"military"}};
    const std::vector<SheetView> sections = sectionViewsOf(framer, sheet);
    const auto second = sections.begin() + (sections.empty() ? 0 : 1);
    wanted.insert(wanted.end(), sections.begin(), second);
    for (Index floor = 0; floor < building.floors.size(); ++floor)
        if (floor != building.entrance)
            wanted.push_back(planViewOf(building, floor));
    wanted.insert(wanted.end(), second, sections.end());
    wanted.insert(wanted.end(), {{"back"}, {"left"}, {"right"}});
    return wanted;
}

} // namespace

Section planSectionOf(const Building& building, Index floor) {
    return {building.frame.lifted(Vec2::Zero(), 1), building.floors[floor].cutHeight, CutFill::Solid};
}

std::vector<SheetSpec> buildingSetOf(const ModelGeometry& model, const SheetSpec& lead,
                                     const SheetContext& context, Progress& progress) {
    SheetSpec blank = blankSheetOfSet(lead);
    Framer framer(model, blank, context, progress);
    const Building& building = *framer.model().whole->building;
    const std::vector<ViewGroup> groups = viewGroupsOf(framer, lead);
    const bool choosesPaper = lead.paper.name == automaticPaper;
    std::vector<SheetSpec> best;
    double most = -HUGE_VAL;
    for (std::size_t size = 0; size < (choosesPaper ? setPapers.size() : 1); ++size) {
        blank.paper = choosesPaper ? parsePaper(setPapers[size]) : lead.paper;
        for (const double scale : scalesForSet(lead, context)) {
            progress.throwIfCancelled();
            blank.scale = scale;
            Dealer dealer(framer, blank);
            if (!std::all_of(groups.begin(), groups.end(),
                             [&](const ViewGroup& group) { return dealer.deal(group); }))
                continue;
            const double merit =
                dealer.fill() + forPapers[size] +
                (scale > smallestGoodScale ? perDoubledScale : perHalvedScale) *
                    std::abs(std::log2(smallestGoodScale / scale)) +
                perFurtherSheet * static_cast<double>(dealer.sheets.size()) +
                forCrampedRooms * shareOfCrampedRooms(building, scale * context.unitMillimetres());
            if (merit > most) {
                most = merit;
                best = std::move(dealer.sheets);
            }
            if (scale <= smallestGoodScale) // A smaller one would only fill less.
                break;
        }
    }
    require(!best.empty(), lead.scale ? "scale" : "paper",
            lead.scale ? "the set's views do not fit on its paper at this scale"
                       : "the set's views do not fit on it at any scale");
    numberSheets(lead, best);
    return best;
}

SheetSpec settledBuildingSheet(const ModelGeometry& model, SheetSpec sheet, const SheetContext& context,
                               Progress& progress) {
    const bool choosesViews = std::exchange(sheet.open, {}).views;
    Framer framer(model, sheet, context, progress);
    if (sheet.paper.name == automaticPaper)
        sheet.paper = smallestPaperFor(framer, sheet);
    if (!choosesViews)
        return sheet;
    const auto scaleOf = [&](const SheetSpec& trial) {
        return fitPage(framer, trial, progress, Overflow::Show).views.scale;
    };
    const std::optional<double> stated = sheet.scale;
    const std::vector<SheetView> wanted = furtherViewsOf(framer, sheet);
    SheetSpec fewest = sheet;
    for (const char* name : {sideViewOf(sheet.method), "military"})
        fewest.removeView(name);
    sheet.scale = scaleOf(sheet);
    // A plan that can be read is worth more than further views.
    if (!stated && *sheet.scale < smallestGoodScale && scaleOf(fewest) > *sheet.scale) {
        fewest.scale = scaleOf(fewest);
        sheet = fewest;
    }
    bool lacksPlan = false; // No floor is skipped.
    for (const SheetView& view : wanted) {
        const bool isPlan = view.section && view.letter.empty();
        if (sheet.find(view.name) != nullptr || (isPlan && lacksPlan))
            continue;
        sheet.views.push_back(view);
        if (!fitAtOwnScale(framer, sheet)) {
            sheet.views.pop_back();
            lacksPlan = lacksPlan || isPlan;
        }
    }
    sheet.scale = stated;
    return sheet;
}

} // namespace epura
