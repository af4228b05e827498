#include "core/export/dxf/dxf_writer.hpp"

#include "core/drawing/opaque_layer.hpp"
#include "core/drawing/pens.hpp"
#include "core/drawing/typeface.hpp"
#include "core/export/dxf/dxf_dimension.hpp"
#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// The value of a TEXT entity's group 72.
int justificationOf(Text::Align align) {
    switch (align) {
    case Text::Left:
        return 0;
    case Text::Middle:
        return 1;
    case Text::Right:
        return 2;
    }
    unreachable();
}

/// ANSI31 is the one pattern that every CAD program has: lines at this angle, and this many millimetres
/// apart.
constexpr HatchPattern ansi31{45, 3.175};

/// The nearest grey of AutoCAD's palette, for readers without true colours. It is never the darkest, over
/// which lines would not show.
int paletteGreyOf(const Colour& colour) {
    constexpr int firstGrey = 250; // Six of them, from dark to white.
    constexpr int levelsPerGrey = 41;
    const int level = (colour[0] + colour[1] + colour[2]) / 3;
    return firstGrey + std::clamp(5 - (255 - level + levelsPerGrey / 2) / levelsPerGrey, 1, 4);
}

/// LibreCAD ends a loop at any corner that falls on the pixel where it began, and fills across from what is
/// left to the next loop. The middle of the longest side is well away from the corners.
Ring begunMidwayAlongLongestSide(Ring ring) {
    const auto lengthOfSideTo = [&](std::size_t corner) {
        return (ring[corner] - ring[(corner + ring.size() - 1) % ring.size()]).norm();
    };
    std::size_t longest = 0;
    for (std::size_t corner = 1; corner < ring.size(); ++corner)
        if (lengthOfSideTo(corner) > lengthOfSideTo(longest))
            longest = corner;
    std::rotate(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(longest), ring.end());
    ring.insert(ring.begin(), Vec2((ring.front() + ring.back()) / 2));
    return ring;
}

/// Writes entities to model space, or into a dimension's block.
class EntityWriter {
public:
    EntityWriter(DxfSkeleton& skeleton, double paperHeight, const SurveyFrame& frame)
        : skeleton_(skeleton), origin_(frame.origin), height_(paperHeight),
          enlargement_(frame.perMillimetre) {}

    void add(const Layer& layer) {
        layer_ = &layer;
        layerName_ = skeleton_.layerOf(layer);
        weight_ = DxfSkeleton::weightOf(layer.width);
        layerWeight_ = weights_.try_emplace(layerName_, weight_).first->second;
        addInk(layer);
        for (const DrawnDimension& dimension : layer.dimensions) {
            if (dimension.entity == DrawnDimension::Note)
                addInk(dimension.ink);
            else
                addDimension(dimension);
        }
    }

    const DxfTags& modelSpace() const { return model_; }

private:
    Vec2 placed(const Vec2& point) const {
        return origin_ + enlargement_ * Vec2(point.x(), height_ - point.y());
    }

    DxfTags& begin(const char* type) { return begin(type, weight_); }

    DxfTags& begin(const char* type, int weight) {
        out_->begin(type, skeleton_.newHandle(), owner_).subclass("AcDbEntity").text(8, layerName_);
        out_->text(6, DxfSkeleton::lineTypeOf(*layer_));
        return weight == layerWeight_ ? *out_ : out_->whole(370, weight);
    }

    void addInk(const Ink& ink) {
        for (const Area& area : ink.areas)
            addArea(area);
        for (std::size_t i = 0; i < ink.paths.size() && layer_->lineClass != LineClass::Hatch; ++i)
            addPolyline(ink.paths[i], {});
        for (const Curve& curve : ink.curves)
            addCurve(curve);
        for (const EllipseArc& arc : ink.ellipses)
            addEllipse(arc);
        for (const Text& text : ink.texts)
            if (!text.isStroked)
                addText(text);
    }

    void addPolyline(std::span<const Vec2> points, std::span<const double> bulges) {
        if (points.size() == 2) {
            begin("LINE").subclass("AcDbLine").point(10, placed(points[0])).point(11, placed(points[1]));
            return;
        }
        constexpr int patternRunsOn = 128;
        const std::size_t count = points.size() - (isClosed(points) ? 1 : 0);
        begin("LWPOLYLINE")
            .subclass("AcDbPolyline")
            .whole(90, static_cast<long>(count))
            .whole(70, patternRunsOn + (isClosed(points) ? 1 : 0));
        for (std::size_t i = 0; i < count; ++i) {
            out_->flat(10, placed(points[i]));
            if (i < bulges.size() && bulges[i] != 0)
                out_->real(42, -bulges[i]);
        }
    }

    void addCurve(const Curve& curve) {
        const std::optional<Arc> arc = curve.asArc();
        if (!arc) {
            addPolyline(curve.points, curve.bulges);
            return;
        }
        const bool whole = isClosed(curve.points);
        begin(whole ? "CIRCLE" : "ARC")
            .subclass("AcDbCircle")
            .point(10, placed(arc->centre))
            .real(40, enlargement_ * arc->radius);
        const auto angle = [&](double along) {
            return 180 + wrapDegrees(-degrees(arc->start + along) - 180);
        };
        if (!whole)
            out_->subclass("AcDbArc")
                .real(50, angle(std::max(arc->sweep, 0.0)))
                .real(51, angle(std::min(arc->sweep, 0.0)));
    }

    /// The page's y is down, so an arc runs the other way round in the file.
    void addEllipse(const EllipseArc& arc) {
        constexpr double turn = 2 * std::numbers::pi;
        const auto wrapped = [&](double angle) { return angle - turn * std::floor(angle / turn); };
        begin("ELLIPSE")
            .subclass("AcDbEllipse")
            .point(10, placed(arc.centre))
            .point(11, placed(arc.centre + arc.major) - placed(arc.centre))
            .real(40, arc.minor.norm() / arc.major.norm())
            .real(41, arc.isWhole() ? 0 : wrapped(-arc.start - arc.sweep))
            .real(42, arc.isWhole() ? turn : wrapped(-arc.start));
    }

    void addArea(const Area& area) {
        if (area.region.empty())
            return;
        begin("HATCH");
        if (const auto [red, green, blue] = area.colour; area.colour != Colour{}) {
            const int darker =
                area.colour == Colour{255, 255, 255} ? 1 : 0; // LibreCAD prints pure white as black.
            out_->whole(62, paletteGreyOf(area.colour))
                .whole(420, (red << 16) + (green << 8) + blue - darker);
        }
        out_->subclass("AcDbHatch").point(10, {0, 0}).flat(210, {0, 0}).real(230, 1);
        out_->text(2, area.hatch ? "ANSI31" : "SOLID")
            .whole(70, area.hatch ? 0 : 1)
            .whole(71, 0)
            .whole(91, countOf(area.region));
        for (const Ring& stated : area.region) {
            const Ring ring = area.region.size() > 1 ? begunMidwayAlongLongestSide(stated) : stated;
            out_->whole(92, areaOf(ring) > 0 || area.region.size() == 1 ? 3 : 2)
                .whole(72, 0)
                .whole(73, 1)
                .whole(93, countOf(ring));
            for (const Vec2& corner : ring)
                out_->flat(10, placed(corner));
            out_->whole(97, 0);
        }
        out_->whole(75, 0).whole(76, 1);
        if (area.hatch) {
            const double angle = area.hatch->degrees;
            const double spacing = enlargement_ * area.hatch->spacing;
            out_->real(52, angle - ansi31.degrees)
                .real(41, spacing / ansi31.spacing)
                .whole(77, 0)
                .whole(78, 1)
                .real(53, angle)
                .real(43, placed({0, 0}).x())
                .real(44, placed({0, 0}).y());
            out_->real(45, -spacing * sinDegrees(angle)).real(46, spacing * cosDegrees(angle)).whole(79, 0);
        }
        out_->whole(98, 0);
    }

    void addText(const Text& text) {
        constexpr int fittedBetweenPoints = 5;
        const Vec2 run = widthOf(text.text, text.height) * pageDirection(text.degrees);
        const Vec2 start = text.place - text.shareBefore() * run;
        constexpr double strokeOfHeight = 0.1; // ISO 3098's, for programs whose fonts are strokes.
        begin("TEXT", DxfSkeleton::weightOf(strokeOfHeight * text.height))
            .subclass("AcDbText")
            .point(10, placed(start))
            .real(40, enlargement_ * text.height)
            .text(1, escapedForText(text.text));
        out_->real(50, text.degrees)
            .text(7, "Standard")
            .whole(72, text.isTight ? fittedBetweenPoints : justificationOf(text.align))
            .point(11, placed(text.isTight ? Vec2(start + run) : text.place))
            .subclass("AcDbText");
    }

    void addDimension(const DrawnDimension& dimension) {
        DxfSkeleton::Block& block = skeleton_.newDimensionBlock();
        out_ = &block.entities;
        owner_ = block.record;
        addInk(dimension.ink);
        out_ = &model_;
        owner_ = DxfSkeleton::modelSpace;

        DrawnDimension inFile = dimension;
        std::transform(inFile.points.begin(), inFile.points.end(), inFile.points.begin(),
                       [&](const Vec2& point) { return placed(point); });
        inFile.linePlace = placed(inFile.linePlace);
        begin("DIMENSION").subclass("AcDbDimension").text(2, block.name);
        defineDimension(inFile, placed(boundsOf(dimension.ink.texts.front()).center()),
                        dxfStyleOf(dimension, enlargement_), skeleton_, model_);
        // LibreCAD draws no leader, and would leave the text adrift. Elsewhere this lies on the block's own.
        if (measuresCircle(dimension) && !dimension.ink.paths.empty())
            addPolyline(std::array{dimension.points[1], dimension.linePlace}, {});
        // It draws no ordinate at all. A layer of their own lets others switch the copies off.
        if (dimension.entity == DrawnDimension::Ordinate) {
            const std::string own = std::exchange(layerName_, skeleton_.layerOf(*layer_, "_COPY"));
            addInk(dimension.ink);
            layerName_ = own;
        }
    }

    DxfSkeleton& skeleton_;
    Vec2 origin_;
    double height_, enlargement_;
    DxfTags model_;
    DxfTags* out_ = &model_;
    unsigned owner_ = DxfSkeleton::modelSpace;
    const Layer* layer_ = nullptr;
    std::string layerName_;
    std::map<std::string, int> weights_; ///< Of each DXF layer: that of the first pen on it.
    int weight_ = 0, layerWeight_ = 0;
};

} // namespace

std::string toDxf(const Drawing& drawing, double enlargement) {
    const SurveyFrame frame =
        drawing.survey.value_or(SurveyFrame{Vec2::Zero(), enlargement, Unit::Millimetre});
    DxfSkeleton skeleton(drawing.size, frame);
    EntityWriter writer(skeleton, drawing.size.y(), frame);
    if (const auto style = commonestStyleOf(drawing, frame.perMillimetre))
        skeleton.styleOf(*style);
    // Many readers know no transparency, and would paint a shadow black.
    for (const DrawnView& view : drawing.views)
        for (const Layer& layer : view.layers)
            layer.opacity < 1 ? writer.add(madeOpaque(layer, view, drawing.size)) : writer.add(layer);
    for (const Layer& layer : drawing.frame)
        writer.add(layer);
    return skeleton.fileWith(writer.modelSpace());
}

} // namespace epura
