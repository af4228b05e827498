#include "core/drawing/building/line_weights.hpp"

#include "core/drawing/building/blots.hpp"
#include "core/drawing/building/doorways.hpp"
#include "core/drawing/building/glazing.hpp"
#include "core/drawing/building/joints.hpp"
#include "core/drawing/fills/face_regions.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/chain.hpp"
#include "core/linework/merge.hpp"
#include "core/section/building_cut.hpp"

#include <map>

namespace epura {
namespace {

/// Near, middle and far.
constexpr int depthBands = 3;

// In metres.
constexpr double leastOutlineRange = 18; ///< A shallower outline does not reach the lightest pen,
constexpr double leastInnerRange = 6;    ///< nor do shallower lines within it, or in a plan.
constexpr double profileStep = 0.45;     ///< A profile has something so much further away beside it.

/// In millimetres.
constexpr double thinnestPen = 0.1;

/// If less of a cut's lines than this share bound a fill, its walls have no thickness.
constexpr double leastFilledShare = 0.25;

// Of a profile's weight.
constexpr double innerShare = 0.36;
constexpr double beyondCutShare = 0.5; ///< So that nothing vies with the cut.
constexpr double fittingShare = 0.26;  ///< Seen from the side, the lines of a frame lie close together.
constexpr double tangentShare = 0.26;

bool isFitting(PartKind kind) {
    return kind == PartKind::Door || kind == PartKind::Window || kind == PartKind::Furniture ||
           kind == PartKind::Railing || kind == PartKind::Site;
}

struct LineDepth {
    double depth = HUGE_VAL;
    double step = 0; ///< From its nearer side to its further.
    bool isIndoors = false;
};

/// `reach` is how far to each side of it to look.
LineDepth depthOf(const Segment2& line, double reach, const DepthProbe& probe) {
    const Vec2 middle = (line.from + line.to) / 2;
    const Vec2 aside = reach * quarterTurned(line.to - line.from).normalized();
    const auto [near, far] = std::minmax({probe.depthAt(middle + aside), probe.depthAt(middle - aside)});
    return {near, std::isfinite(near) ? far - near : 0};
}

/// Of the nearest corner of any floor's outer walls. Less than any depth if there are none.
double depthOfFacade(const Building& building, const DepthProbe& probe) {
    double nearest = HUGE_VAL;
    for (const Floor& floor : building.floors)
        for (const Ring& ring : floor.outline)
            for (const Vec2& corner : ring)
                nearest = std::min(nearest, probe.depthOf(building.frame.lifted(corner, floor.height)));
    return std::isfinite(nearest) ? nearest : -HUGE_VAL;
}

class Weigher {
public:
    Weigher(const BuildingView& view, double tolerance)
        : view_(view), style_(view.style), tolerance_(tolerance) {}

    void add(const SourcedSegment2& line, LineClass lineClass, double width) {
        const double pen = std::max(std::round(100 * width) / 100, std::min(thinnestPen, style_.farWeight));
        sorted_[{lineClass, pen, kindOf(line)}].push_back(line);
    }

    /// Where a frame touches a wall, the line that they share is the wall's.
    void addCut(const std::vector<SourcedSegment2>& lines, const Region& filled) {
        const bool inPlan =
            view_.geometry.cut && std::abs(view_.building->frame.heightOf(view_.geometry.cut->plane.normal)) >
                                      tolerance::alongAxisCosine;
        std::vector<SourcedSegment2> heavy;
        std::vector<SourcedSegment2> light;
        double heavyLength = 0;
        for (const SourcedSegment2& line : lines) {
            const bool isHeavy = isCutHeavily(kindOf(line), inPlan);
            (isHeavy ? heavy : light).push_back(line);
            heavyLength += isHeavy ? (line.to - line.from).norm() : 0;
        }
        // Without a fill, only its weight tells a cut from what lies beyond it.
        const bool isBare = perimeterOf(filled) < leastFilledShare * heavyLength;
        for (const SourcedSegment2& line : heavy)
            add(line, LineClass::Cut, isBare ? heaviestWeightOf(style_) : style_.nearWeight);
        std::vector<Segment2> walls;
        addSides(filled, walls);
        const std::vector<SourcedSegment2> clear = withoutOverlaps(light, walls, 2 * tolerance_);
        for (const SourcedSegment2& line : clear)
            if (!isBrokenOff(line, view_))
                add(line, LineClass::Cut, thinWeightOf(style_));
        for (const SourcedSegment2& line :
             withoutOverlaps(light, {clear.begin(), clear.end()}, tolerance_ / 4))
            sorted_[{LineClass::Cut, style_.nearWeight, PartKind::Wall}].push_back(line);
    }

    void addFlat(const std::vector<SourcedSegment2>& outline, const std::vector<SourcedSegment2>& inner) {
        for (const SourcedSegment2& line : outline)
            isFitting(kindOf(line)) ? add(line, LineClass::Visible, thinWeightOf(style_))
                                    : add(line, LineClass::Outline, style_.nearWeight);
        for (const SourcedSegment2& line : inner)
            add(line, LineClass::Visible, thinWeightOf(style_));
    }

    void addByDepth(const std::vector<SourcedSegment2>& outline, const std::vector<SourcedSegment2>& inner,
                    const DepthProbe& probe) {
        const std::vector<SourcedSegment2> lines = concatenate<SourcedSegment2>({outline, inner});
        std::vector<LineDepth> depths(lines.size());
        parallelFor(lines.size(), [&](Index i) {
            // Far away, a skylight that hardly shows over a parapet must not thin the outline.
            const LineDepth own = depthOf(lines[i], besideLine, probe);
            depths[i] = {i < outline.size()
                             ? std::min(own.depth, depthOf(lines[i], style_.nearWeight, probe).depth)
                             : own.depth,
                         own.step};
        });
        const Glazing glazing(view_, probe);
        for (std::size_t i = outline.size(); i < lines.size(); ++i)
            depths[i].isIndoors = glazing.liesBehind(lines[i], depths[i].depth);
        Interval range{HUGE_VAL, -HUGE_VAL};
        for (const LineDepth& line : depths)
            if (std::isfinite(line.depth) && !line.isIndoors)
                range = {std::min(range.from, line.depth), std::max(range.to, line.depth)};
        // A garden wall must not push the house into the distance.
        if (view_.type == DrawingType::Elevation)
            range.from = std::max(range.from, depthOfFacade(*view_.building, probe));
        const double metre = view_.building->metre;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            if (depths[i].isIndoors)
                continue;
            const double leastRange =
                i < outline.size() && !view_.isPlan() ? leastOutlineRange : leastInnerRange;
            const double bandDepth = std::max(range.to - range.from, leastRange * metre) / depthBands;
            // A line of the file's own, or the edge of clear glass, has no face beside it.
            const double band = std::isfinite(depths[i].depth)
                                    ? std::clamp(std::floor((depths[i].depth - range.from) / bandDepth), 0.0,
                                                 depthBands - 1.0)
                                    : 0;
            const double profile =
                style_.nearWeight * std::pow(style_.farWeight / style_.nearWeight, band / (depthBands - 1));
            const bool hasStep =
                depths[i].step > profileStep * metre && !glazing.isFramedBy(lines[i], depths[i].depth);
            addAtDepth(lines[i], profile, i < outline.size(), hasStep);
        }
    }

    /// Only those of fittings go, whose frames have more lines than a small scale can part.
    void dropBlots() {
        std::vector<PennedLine> all;
        for (const auto& [pen, lines] : sorted_)
            for (const SourcedSegment2& line : lines)
                all.push_back({line, std::get<1>(pen),
                               isFitting(std::get<2>(pen)) && std::get<0>(pen) != LineClass::Outline});
        const std::vector<bool> blots = findBlots(all);
        auto isBlot = blots.begin();
        for (auto& [pen, lines] : sorted_)
            for (const SourcedSegment2& line : std::exchange(lines, {}))
                if (!*isBlot++)
                    lines.push_back(line);
        std::erase_if(sorted_, [](const auto& entry) { return entry.second.empty(); });
    }

    std::vector<WeightedLines> chained() const {
        std::vector<WeightedLines> all;
        for (const auto& [pen, lines] : sorted_)
            all.push_back(
                {std::get<0>(pen), std::get<1>(pen), std::get<2>(pen), chainSegments(lines, tolerance_)});
        return all;
    }

private:
    /// `profile` is the weight of a profile at its depth.
    void addAtDepth(const SourcedSegment2& line, double profile, bool isOutline, bool hasStep) {
        const bool isBeyondCut = view_.isPlan() || view_.type == DrawingType::Section;
        // A skylight or a door's trim must not break an elevation's outline.
        const bool closesOutline = isOutline && view_.type == DrawingType::Elevation &&
                                   (kindOf(line) == PartKind::Window || kindOf(line) == PartKind::Door);
        if (isFitting(kindOf(line)) && !closesOutline)
            add(line, LineClass::Visible, (view_.isLevel() ? fittingShare : innerShare) * profile);
        else if (isOutline || hasStep)
            add(line, isOutline ? LineClass::Outline : LineClass::Visible,
                (isBeyondCut ? beyondCutShare : 1) * profile);
        else
            add(line, LineClass::Visible, innerShare * profile);
    }

    PartKind kindOf(const SourcedSegment2& line) const {
        return epura::kindOf(*view_.geometry.mesh, line.source.part);
    }

    const BuildingView& view_;
    const BuildingStyle& style_;
    double tolerance_;
    std::map<std::tuple<LineClass, double, PartKind>, std::vector<SourcedSegment2>> sorted_;
};

} // namespace

bool isBrokenOff(const SourcedSegment2& cutLine, const BuildingView& view) {
    return view.type == DrawingType::FloorPlan &&
           kindOf(*view.geometry.mesh, cutLine.source.part) == PartKind::Stair;
}

double heaviestWeightOf(const BuildingStyle& style) {
    constexpr double heaviestShare = 1.6;
    return heaviestShare * style.nearWeight;
}

double thinWeightOf(const BuildingStyle& style) {
    return std::round(100 * innerShare * style.nearWeight) / 100;
}

std::vector<WeightedLines> weighLines(const Linework& lines, const BuildingView& view,
                                      const ViewVolume& volume, const DepthProbe* probe) {
    const ModelGeometry& geometry = view.geometry;
    const double tolerance = volume.pageTolerance;
    const Region silhouette =
        facesSection(geometry, volume) ? Region() : silhouetteOf(*geometry.prepared, volume);
    std::vector<Segment2> border;
    for (const Ring& ring : silhouette)
        if (areaOf(ring) > 0)
            addSides({ring}, border);
    // The border also runs along the page's edge, and past crumbs: only lines that are drawn get wider.
    std::vector<SourcedSegment2> visible = lines.visible.sourcedSegments();
    if (probe != nullptr && view.type == DrawingType::FloorPlan && !view.style.showsJoints)
        visible = withoutThresholds(visible, view, *probe);
    std::vector<SourcedSegment2> inner = withoutOverlaps(visible, border, 2 * tolerance);
    const std::vector<SourcedSegment2> outline =
        withoutOverlaps(visible, {inner.begin(), inner.end()}, tolerance / 4);

    if (probe != nullptr && !view.style.showsJoints)
        inner = withoutJoints(std::move(inner), view, *probe);

    Weigher weigher(view, tolerance);
    weigher.addCut(lines.cut.sourcedSegments(),
                   geometry.cut ? cutRegionOnPage(geometry.cut->faces.whole, geometry, volume) : Region());
    if (probe != nullptr && view.type != DrawingType::Pictorial)
        weigher.addByDepth(outline, inner, *probe);
    else
        weigher.addFlat(outline, inner);
    if (!view.style.showsFineLines)
        weigher.dropBlots();
    for (const SourcedSegment2& line : lines.tangent.sourcedSegments())
        weigher.add(line, LineClass::Tangent, tangentShare * view.style.nearWeight);
    for (const SourcedSegment2& line : lines.hidden.sourcedSegments())
        weigher.add(line, LineClass::Hidden, thinWeightOf(view.style));
    return weigher.chained();
}

} // namespace epura
