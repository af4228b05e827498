#pragma once

#include "core/base/units.hpp"
#include "core/geometry/arcs.hpp"
#include "core/geometry/ellipse.hpp"
#include "core/geometry/regions.hpp"

#include <memory>
#include <string>

namespace epura {

/// From the bottom of a view up.
enum class LineClass {
    Fill,
    Shadow,
    Hatch,
    Centre,
    Tangent,
    Thread,
    Hidden,
    Visible,
    Outline,
    Cut,
    Dimension,
    Frame
};

constexpr std::string_view nameOf(LineClass lineClass) {
    switch (lineClass) {
    case LineClass::Fill:
        return "fill";
    case LineClass::Shadow:
        return "shadow";
    case LineClass::Hatch:
        return "hatch";
    case LineClass::Centre:
        return "centre";
    case LineClass::Tangent:
        return "tangent";
    case LineClass::Thread:
        return "thread";
    case LineClass::Hidden:
        return "hidden";
    case LineClass::Visible:
        return "visible";
    case LineClass::Outline:
        return "outline";
    case LineClass::Cut:
        return "cut";
    case LineClass::Dimension:
        return "dimension";
    case LineClass::Frame:
        return "frame";
    }
    unreachable();
}

using Colour = std::array<std::uint8_t, 3>; ///< sRGB.

/// Parallel lines, one of them through the paper's corner.
struct HatchPattern {
    double degrees; ///< Anticlockwise, as seen.
    double spacing;
};

/// A filled region, or the region of a hatch whose lines are among the layer's paths.
struct Area {
    Region region;
    Colour colour{};
    std::optional<HatchPattern> hatch{};
};

/// One line of plain text, in the typeface that typeface.hpp measures.
struct Text {
    enum Align { Left, Middle, Right };

    /// The share of its width that lies before its place.
    double shareBefore() const { return align == Left ? 0 : (align == Middle ? 0.5 : 1); }

    std::string text;
    Vec2 place;          ///< On its baseline.
    double height = 3.5; ///< Of a capital.
    Align align = Left;
    double degrees = 0;   ///< Anticlockwise, as seen.
    bool isTight = false; ///< It about fills its room, so a program with a wider font must squeeze it.
    /// A symbol whose strokes are among the paths. It is not lettered, and is here only to be searched for.
    bool isStroked = false;
};

struct Ink {
    Paths paths{};
    std::vector<Curve> curves{};
    std::vector<Area> areas{};
    std::vector<Text> texts{};
    std::vector<EllipseArc> ellipses{};

    bool hasLines() const { return !paths.empty() || !curves.empty() || !ellipses.empty(); }
};

/// A dimension's ink, and what a CAD program needs to measure it again.
struct DrawnDimension {
    /// What CAD programs know it as. A note measures nothing, and is only its ink.
    enum Entity { Note, Rotated, Aligned, Diametric, Radial, Angular, Ordinate };

    Entity entity = Note;
    double degrees = 0; ///< That a rotated one or an ordinate measures along: anticlockwise, as seen.
    /// Two ends, the datum first; a centre and a point of the rim; or a vertex and a point on each arm.
    std::vector<Vec2> points;
    Vec2 linePlace = Vec2::Zero(); ///< A point of its line or arc.
    double value = 0;              ///< As it reads.
    double factor = 1;             ///< What it reads for each millimetre of the page.
    int decimals = 2;
    bool keepsZeros = false;   ///< Whether it has all its decimals, as 6.00 does.
    std::string before, after; ///< Around the number.
    bool showsValue = true;    ///< Otherwise its text stands in place of the number.
    std::string words;         ///< All that is lettered, in lines.
    Ink ink;
    std::string doubt{};    ///< Why it is not lettered as it was asked to be.
    bool isSlashed = false; ///< As a building's are, in place of arrowheads.
};

/// What is drawn with one pen. All lengths are page millimetres.
struct Layer : Ink {
    LineClass lineClass = LineClass::Visible;
    double width = 0.5;
    std::vector<double> dashes{}; ///< Dash, gap, and so on; empty for a full line.
    double opacity = 1;           ///< Of its areas.
    std::vector<DrawnDimension> dimensions{};
    /// In a building's view, what it shows, as "door". It divides a class, and may be empty.
    std::string_view kind{};
};

struct DrawnView {
    std::string name;
    std::vector<Layer> layers; ///< From the bottom up.
};

/// Where a plan's paper lies in the coordinates of a survey, whose y is up the page.
struct SurveyFrame {
    Vec2 origin;          ///< Of the paper's bottom left corner.
    double perMillimetre; ///< Of the page.
    Unit unit;
};

/// A photograph under all lines.
struct Backdrop {
    std::shared_ptr<const std::string> bytes; ///< Of a JPEG or a PNG that holds nothing but its pixels.
    bool isPng = false;
    Vec2 pixels = Vec2::Ones(); ///< Its size as it is stored.
    Eigen::Affine2d pageFromPixel = Eigen::Affine2d::Identity();
    Region inFront; ///< Tidy. Within this it lies over the lines too.

    /// Wider lines in white, which lie under the black ones so that those show on a dark picture.
    std::vector<Layer> casing;
    static constexpr double casingOpacity = 0.8;
};

/// A display list in page millimetres, y down. Writers walk it and decide nothing.
struct Drawing {
    std::string title;
    Vec2 size = Vec2::Zero();
    std::vector<DrawnView> views;
    std::vector<Layer> frame{};          ///< What belongs to no view.
    std::optional<SurveyFrame> survey{}; ///< For formats that can keep it.
    std::optional<Backdrop> backdrop{};  ///< Likewise.
};

/// Calls `visit(layer)` for every layer, from the bottom up. `AnyDrawing` may be const.
template <class AnyDrawing, class Visit>
void forEachLayer(AnyDrawing& drawing, const Visit& visit) {
    for (auto& view : drawing.views)
        for (auto& layer : view.layers)
            visit(layer);
    for (auto& layer : drawing.frame)
        visit(layer);
}

/// Those of dimensions too.
template <class AnyDrawing, class Visit>
void forEachText(AnyDrawing& drawing, const Visit& visit) {
    forEachLayer(drawing, [&](auto& layer) {
        std::for_each(layer.texts.begin(), layer.texts.end(), visit);
        for (auto& dimension : layer.dimensions)
            std::for_each(dimension.ink.texts.begin(), dimension.ink.texts.end(), visit);
    });
}

} // namespace epura
