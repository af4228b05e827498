#include "core/sheet/building/room_labels.hpp"

#include "core/base/text.hpp"
#include "core/drawing/building/footprints.hpp"
#include "core/drawing/typeface.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/sheet/ink_geometry.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace epura {
namespace {

// In millimetres.
constexpr std::array labelHeights{2.5, 2.0, 1.6, 1.3};
constexpr double aroundLabel = 0.6;
constexpr double finestTrial = 0.6;

// In metres.
constexpr double tallestLabelInMetres =
    0.21; ///< So that at a small scale most rooms still hold the same letters.
constexpr Interval namesInSection{0.3, 2.4}; ///< Over the floor.
constexpr double lowestCeiling = 2.4;
constexpr double largestFurniture = 4; ///< A larger part is several pieces.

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

/// In two lines, broken before its number or else at the blank that is nearest to its middle. None if it has
/// no blank.
std::vector<std::string> wrapped(const std::string& name) {
    if (const std::size_t bracket = name.rfind(" ("); bracket != std::string::npos)
        return {name.substr(0, bracket), name.substr(bracket + 1)};
    std::size_t best = std::string::npos;
    const auto offMiddle = [&](std::size_t place) { return std::max(place, name.size() - place); };
    for (std::size_t place = 0; place < name.size(); ++place)
        if (name[place] == ' ' && (best == std::string::npos || offMiddle(place) < offMiddle(best)))
            best = place;
    return best == std::string::npos ? std::vector<std::string>()
                                     : std::vector{name.substr(0, best), name.substr(best + 1)};
}

/// The cheapest first. `number` and `area` may be empty.
std::vector<Lettering> letteringsOf(const std::string& name, const std::string& number,
                                    const std::string& area, double tallest) {
    std::vector<Lettering> all;
    double cost = 0;
    for (const double height : labelHeights) {
        if (height > tallest)
            continue;
        for (const std::string& below : std::set{area, std::string()}) {
            const double own = cost + (below == area ? 0 : costOfNoArea);
            all.push_back(letteringOf({name}, below, height, own));
            if (const std::vector<std::string> lines = wrapped(name); !lines.empty())
                all.push_back(letteringOf(lines, below, height, own + costOfWrapping));
        }
        if (!number.empty())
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
        constexpr double nearlyBox = 0.8;
        if (std::abs(areaOf(outline_)) > nearlyBox * bounds_.volume() && fits(Box2(bounds_.center())))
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
    if (room.name == "Room")
        return printable("Room " + room.number);
    const bool hasNamesake =
        std::any_of(building.rooms.begin(), building.rooms.end(), [&](const Room& other) {
            return &other != &room && other.floor == room.floor && other.name == room.name;
        });
    return printable(room.name + (hasNamesake ? " (" + room.number + ")" : ""));
}

/// Those of its own floor, and on split levels those beside them through which its cut passes too.
bool isInPlan(const Room& room, const BuildingView& plan) {
    const Building& building = *plan.building;
    const double over =
        (building.frame.heightOf(plan.geometry.cut->plane.origin) - building.frame.heightOf(room.point)) /
        building.metre;
    return room.floor == plan.floor ||
           (over > 0 && over < lowestCeiling &&
            std::none_of(building.rooms.begin(), building.rooms.end(), [&](const Room& other) {
                return other.floor == plan.floor &&
                       windingAbout(other.outline, building.frame.planOf(room.point)) != 0;
            }));
}

class Labeller {
public:
    Labeller(const BuildingView& view, const Mat4& paperFromModel, const std::vector<Layer>& layers)
        : view_(view), building_(*view.building), paperFromModel_(paperFromModel),
          tallest_(std::max(tallestLabelInMetres * building_.metre * paperFromModel.block<1, 3>(0, 0).norm(),
                            labelHeights[2])) {
        labels.kind = nameOf(PartKind::Space);
        for (const Layer& layer : layers)
            if (layer.lineClass > LineClass::Hatch)
                append(lines_, segmentsOf(layer));
        if (view.type == DrawingType::FloorPlan)
            crossOutFurniture();
    }

    /// Returns whether it fits.
    bool labelInPlan(const Room& room, const std::string& area) {
        return addCheapest(
            letteringsOf(distinctNameOf(building_, room), printable(room.number), area, tallest_),
            onPaper(room.outline), onPaper(room.point), HUGE_VAL);
    }

    void labelVoid(const Region& each) {
        const Region outline = onPaper(each);
        addCheapest(letteringsOf("Open to below", "", "", std::min(tallest_, labelHeights[1])), outline,
                    boundsOf(outline).center(), HUGE_VAL);
    }

    /// In the longest stretch of the room that the plane cuts.
    void labelInSection(const Room& room) {
        const PlanFrame& frame = building_.frame;
        const PlaneFrame& plane = view_.geometry.cut->plane;
        const Vec2 origin = frame.planOf(plane.origin);
        const Vec2 along = quarterTurned(frame.planOf(plane.normal));
        Interval longest{0, 0};
        for (const Interval& stretch : stretchesWithin(room.outline, origin, along))
            longest = stretch.to - stretch.from > longest.to - longest.from ? stretch : longest;
        const Floor& floor = building_.floors[room.floor];
        if (longest.from == longest.to || floor.cutHeight > view_.top)
            return;
        const auto cornerAt = [&](double place, double height) {
            return onPaper(
                frame.lifted(origin + place * along, frame.heightOf(room.point) + height * building_.metre));
        };
        const Box2 box =
            Box2(cornerAt(longest.from, namesInSection.from)).extend(cornerAt(longest.to, namesInSection.to));
        const std::string name = room.name == "Room" ? distinctNameOf(building_, room) : printable(room.name);
        addCheapest(letteringsOf(name, "", "", std::min(tallest_, labelHeights[1])), {ringOf(box)},
                    box.center(), costOfTurning);
    }

    Layer labels{{}, LineClass::Dimension, 0.18};

private:
    Vec2 onPaper(const Vec3& point) const { return project(paperFromModel_, point).head<2>(); }

    Region onPaper(Region plan) const {
        for (Ring& ring : plan)
            for (Vec2& corner : ring)
                corner = onPaper(building_.frame.lifted(corner, 0));
        return plan;
    }

    /// So that a label does not find the top of a table clear.
    void crossOutFurniture() {
        const Mesh& mesh = *view_.geometry.mesh;
        const std::vector<PartExtent> extents = partExtentsOf(mesh);
        for (Index part = 0; part < mesh.parts.size(); ++part) {
            const Box3& box = extents[part].bounds;
            if (kindOf(mesh, part) != PartKind::Furniture || box.isEmpty() ||
                box.diagonal().norm() > largestFurniture * building_.metre)
                continue;
            const Ring corners = onPaper(Region{ringOf(planOf(box, building_.frame))}).front();
            lines_.insert(lines_.end(), {{corners[0], corners[2]}, {corners[1], corners[3]}});
        }
    }

    /// Returns whether any of them fits, at a cost under the limit.
    bool addCheapest(const std::vector<Lettering>& letterings, Region outline, const Vec2& middle,
                     double limit) {
        const RoomOnPaper room(std::move(outline), middle, lines_, taken_);
        const Lettering* best = nullptr;
        Vec2 place = Vec2::Zero();
        for (const Lettering& lettering : letterings) {
            if (const auto found = lettering.cost < limit
                                       ? room.placeFor(lettering.box, limit - lettering.cost)
                                       : std::nullopt) {
                best = &lettering;
                place = found->first;
                limit = lettering.cost + found->second;
            }
        }
        if (best == nullptr)
            return false;
        taken_.push_back(best->box.translated(place));
        for (const Text& text : best->texts)
            labels.texts.emplace_back(text).place += place;
        return true;
    }

    const BuildingView& view_;
    const Building& building_;
    Mat4 paperFromModel_;
    double tallest_; ///< Of letters, in millimetres.
    std::vector<Segment2> lines_;
    std::vector<Box2> taken_;
};

} // namespace

std::string areaText(double area, double unitMillimetres, const LengthFormat& format) {
    const bool imperial = format.unit == Unit::Foot || format.unit == Unit::Inch;
    const double side = unitMillimetres / millimetresIn(imperial ? Unit::Foot : Unit::Metre);
    return imperial ? fmt::format("{:.0f} sq ft", area * side * side)
                    : format.separated(fmt::format("{:.2f} m²", area * side * side));
}

Layer roomLabelsOf(const BuildingView& view, const Mat4& paperFromModel, const std::vector<Layer>& layers,
                   double unitMillimetres, const LengthFormat& format, std::vector<std::string>& tooSmall) {
    Labeller labeller(view, paperFromModel, layers);
    const Building& building = *view.building;
    for (const Region& each : view.voids)
        labeller.labelVoid(each);
    for (const Room& room : building.rooms) {
        if (view.type == DrawingType::Section)
            labeller.labelInSection(room);
        else if (view.isPlan() && isInPlan(room, view) && !room.outline.empty() &&
                 !labeller.labelInPlan(room, areaText(room.area, unitMillimetres, format)))
            tooSmall.push_back(printable(room.name));
    }
    return std::move(labeller.labels);
}

std::vector<std::string> warningsOfUnlabelled(const std::vector<std::string>& rooms) {
    if (rooms.empty())
        return {};
    return {fmt::format("these rooms are too small for a label at this scale: {}", fmt::join(rooms, ", "))};
}

} // namespace epura
