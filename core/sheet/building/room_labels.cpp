#include "core/sheet/building/room_labels.hpp"

#include "core/base/text.hpp"
#include "core/drawing/typeface.hpp"
#include "core/sheet/placing/occupancy.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

// In millimetres.
constexpr std::array labelHeights{2.5, 2.0, 1.6, 1.3};
constexpr double aroundLabel = 0.6;
constexpr double finestTrial = 0.6;

constexpr double areaShare = 0.8;  ///< Of the name's height.
constexpr double labelPitch = 1.5; ///< In heights of a line.
constexpr int mostTrialsAcross = 40;

// What a label costs, in millimetres off its room's middle over the room's width.
constexpr double costOfCrossing = 6; ///< For each length of line through it that equals its own height.
constexpr double costOfSmallerLetters = 0.45;
constexpr double costOfTurning = 0.8;
constexpr double costOfWrapping = 0.25;
constexpr double costOfNoArea = 30;
constexpr double costOfNoName = 90;

/// One way to letter a room, about its own middle.
struct Lettering {
    std::vector<Text> texts;
    Box2 box;
    double cost;
};

Lettering letteringOf(const std::vector<std::string>& names, const std::string& area, double height,
                      double cost) {
    Lettering lettering{{}, {}, cost};
    double baseline = 0;
    for (const std::string& name : names)
        lettering.texts.push_back({name, {0, baseline += labelPitch * height}, height, Text::Middle});
    if (!area.empty()) {
        const double own = std::max(areaShare * height, labelHeights.back());
        lettering.texts.push_back({area, {0, baseline + labelPitch * own + aroundLabel}, own, Text::Middle});
    }
    for (const Text& text : lettering.texts)
        lettering.box.extend(boundsOf(text));
    for (Text& text : lettering.texts)
        text.place -= lettering.box.center();
    lettering.box = grown(lettering.box.translated(-lettering.box.center()), aroundLabel);
    return lettering;
}

/// To be read from the right.
Lettering turned(Lettering lettering) {
    for (Text& text : lettering.texts) {
        text.place = -quarterTurned(text.place);
        text.degrees = 90;
    }
    lettering.box = Box2(lettering.box.min().reverse(), lettering.box.max().reverse());
    lettering.cost += costOfTurning;
    return lettering;
}

/// In two lines, broken at the blank that is nearest to its middle. None if it has no blank.
std::vector<std::string> wrapped(const std::string& name) {
    std::size_t best = std::string::npos;
    const auto offMiddle = [&](std::size_t place) { return std::max(place, name.size() - place); };
    for (std::size_t place = 0; place < name.size(); ++place)
        if (name[place] == ' ' && (best == std::string::npos || offMiddle(place) < offMiddle(best)))
            best = place;
    return best == std::string::npos ? std::vector<std::string>()
                                     : std::vector{name.substr(0, best), name.substr(best + 1)};
}

/// The cheapest first.
std::vector<Lettering> letteringsOf(const std::string& name, const std::string& number,
                                    const std::string& area) {
    std::vector<Lettering> all;
    double cost = 0;
    for (const double height : labelHeights) {
        for (const std::string& below : {area, std::string()}) {
            const double own = cost + (below.empty() ? costOfNoArea : 0);
            all.push_back(letteringOf({name}, below, height, own));
            if (const std::vector<std::string> lines = wrapped(name); !lines.empty())
                all.push_back(letteringOf(lines, below, height, own + costOfWrapping));
        }
        all.push_back(letteringOf({number}, "", height, cost + costOfNoName));
        cost += costOfSmallerLetters;
    }
    for (const Lettering& level : std::vector(all))
        all.push_back(turned(level));
    std::stable_sort(all.begin(), all.end(), [](const auto& a, const auto& b) { return a.cost < b.cost; });
    return all;
}

/// The places for a label in one room.
class RoomOnPaper {
public:
    RoomOnPaper(Region outline, Vec2 middle, const std::vector<Segment2>& lines,
                const std::vector<Box2>& labels)
        : outline_(std::move(outline)), bounds_(boundsOf(outline_)), middle_(std::move(middle)),
          labels_(labels) {
        addSides(outline_, sides_);
        std::copy_if(lines.begin(), lines.end(), std::back_inserter(lines_),
                     [&](const Segment2& line) { return bounds_.intersects(boxOf(line)); });
        if (fits(Box2(bounds_.center())))
            middle_ = bounds_.center();
    }

    /// The cheapest place for a box about its middle, with its cost, if that is under `limit`.
    std::optional<std::pair<Vec2, double>> placeFor(const Box2& label, double limit) const {
        const Vec2 step = (bounds_.sizes() / mostTrialsAcross).cwiseMax(finestTrial);
        const Eigen::Vector2i reach = bounds_.sizes().cwiseQuotient(step).cast<int>();
        std::optional<std::pair<Vec2, double>> best;
        for (int row = -reach.y(); row <= reach.y(); ++row) {
            for (int column = -reach.x(); column <= reach.x(); ++column) {
                const Vec2 place = middle_ + step.cwiseProduct(Vec2(column, row));
                const Box2 box = label.translated(place);
                double cost = (place - middle_).cwiseQuotient(bounds_.sizes()).norm();
                if (cost >= limit || !bounds_.contains(box) || !fits(box))
                    continue;
                cost += costOfCrossing * crossingsOf(box);
                if (cost < limit)
                    best = {place, limit = cost};
            }
        }
        return best;
    }

private:
    bool fits(const Box2& box) const {
        return windingAbout(outline_, box.center()) != 0 &&
               std::none_of(sides_.begin(), sides_.end(),
                            [&](const Segment2& side) { return stretchWithin(box, side).has_value(); }) &&
               std::none_of(labels_.begin(), labels_.end(),
                            [&](const Box2& other) { return other.intersects(box); });
    }

    double crossingsOf(const Box2& box) const {
        double length = 0;
        for (const Segment2& line : lines_)
            if (const std::optional<Interval> inside = stretchWithin(box, line))
                length += (inside->to - inside->from) * (line.to - line.from).norm();
        return std::sqrt(length / box.sizes().minCoeff());
    }

    Region outline_;
    Box2 bounds_;
    Vec2 middle_;
    const std::vector<Box2>& labels_;
    std::vector<Segment2> sides_, lines_;
};

/// With its number if another room of its floor has the same name, so that the table of rooms tells them
/// apart.
std::string distinctNameOf(const Building& building, const Room& room) {
    const bool hasNamesake =
        std::any_of(building.rooms.begin(), building.rooms.end(), [&](const Room& other) {
            return &other != &room && other.floor == room.floor && other.name == room.name;
        });
    return printable(room.name) + (hasNamesake ? " (" + numberOfRoom(building, room) + ")" : "");
}

/// Returns whether any of them fits.
bool addCheapest(const std::vector<Lettering>& letterings, const RoomOnPaper& room, std::vector<Box2>& labels,
                 Ink& ink) {
    const Lettering* best = nullptr;
    Vec2 place = Vec2::Zero();
    double least = HUGE_VAL;
    for (const Lettering& lettering : letterings) {
        if (const auto found = lettering.cost < least ? room.placeFor(lettering.box, least - lettering.cost)
                                                      : std::nullopt) {
            best = &lettering;
            place = found->first;
            least = lettering.cost + found->second;
        }
    }
    if (best == nullptr)
        return false;
    labels.push_back(best->box.translated(place));
    for (const Text& text : best->texts)
        ink.texts.emplace_back(text).place += place;
    return true;
}

} // namespace

std::string areaText(double area, double unitMillimetres, const LengthFormat& format) {
    const bool imperial = format.unit == Unit::Foot || format.unit == Unit::Inch;
    const double side = unitMillimetres / millimetresIn(imperial ? Unit::Foot : Unit::Metre);
    return imperial ? fmt::format("{:.0f} sq ft", area * side * side)
                    : format.separated(fmt::format("{:.2f} m²", area * side * side));
}

std::string numberOfRoom(const Building& building, const Room& room) {
    return room.number.empty() ? std::to_string(&room - building.rooms.data() + 1) : printable(room.number);
}

Layer roomLabelsOf(const BuildingView& plan, const Mat4& paperFromModel, const std::vector<Layer>& layers,
                   double unitMillimetres, const LengthFormat& format, std::vector<std::string>& tooSmall) {
    const Building& building = *plan.building;
    Layer labels{{}, LineClass::Dimension, 0.18};
    labels.kind = nameOf(PartKind::Space);
    std::vector<Segment2> lines;
    for (const Layer& layer : layers)
        if (layer.lineClass > LineClass::Hatch)
            append(lines, segmentsOf(layer));
    const auto onPaper = [&](const Vec2& point) -> Vec2 {
        return project(paperFromModel, building.frame.lifted(point, 0)).head<2>();
    };
    std::vector<Box2> taken;
    for (const Room& room : building.rooms) {
        if (room.floor != plan.floor || room.outline.empty())
            continue;
        Region outline = room.outline;
        for (Ring& ring : outline)
            std::transform(ring.begin(), ring.end(), ring.begin(), onPaper);
        if (!addCheapest(letteringsOf(distinctNameOf(building, room), numberOfRoom(building, room),
                                      areaText(room.area, unitMillimetres, format)),
                         {outline, onPaper(building.frame.planOf(room.point)), lines, taken}, taken, labels))
            tooSmall.push_back(printable(room.name));
    }
    return labels;
}

std::vector<std::string> warningsOfUnlabelled(const std::vector<std::string>& rooms) {
    if (rooms.empty())
        return {};
    return {fmt::format("these rooms are too small for a label at this scale: {}", fmt::join(rooms, ", "))};
}

} // namespace epura
