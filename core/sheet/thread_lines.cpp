#include "core/sheet/thread_lines.hpp"

#include "core/drawing/pens.hpp"
#include "core/geometry/angles.hpp"
#include "core/linework/merge.hpp"

namespace epura {
namespace {

// In millimetres.
constexpr double leastThreadGap = 0.7; ///< ISO 6410's, between the lines of a thread's crests and roots.
constexpr double onBore = 0.02;

/// Of the bore's radius: a plane that passes the axis by less shows the thread cut open.
constexpr double throughAxis = 0.3;

class ThreadTracer {
public:
    ThreadTracer(const PlacedView& view, const Vec2& paperSize)
        : view_(view), thin_(layerFor(LineClass::Thread, paperSize)), ends_(thin_),
          hidden_(layerFor(LineClass::Hidden, paperSize)) {
        ends_.width = layerFor(LineClass::Visible, paperSize).width;
    }

    void add(const DrilledHole& hole, const CutThread& thread) {
        const double radius = std::max(thread.major / 2 * view_.pagePerUnit,
                                       hole.diameter / 2 * view_.pagePerUnit + leastThreadGap);
        const Vec3 across = hole.direction().cross(view_.toViewer());
        if (across.norm() < radians(meantParallelDegrees))
            addFromEnd(hole, thread, radius);
        else if (isAcross(hole.direction(), view_.toViewer()))
            for (const double side : {1.0, -1.0})
                addFromSide(hole, thread, side * radius / view_.pagePerUnit * across);
    }

    std::vector<Layer> layers() const {
        std::vector<Layer> all{thin_, ends_, hidden_};
        std::erase_if(all, [](const Layer& layer) { return !layer.hasLines(); });
        return all;
    }

private:
    void addFromEnd(const DrilledHole& hole, const CutThread& thread, double radius) {
        const Vec2 centre = view_.onPaper(hole.line.from);
        const auto bore = std::find_if(view_.rounds.begin(), view_.rounds.end(), [&](const Round& round) {
            return (round.centre - centre).norm() +
                       std::abs(round.radius - hole.diameter / 2 * view_.pagePerUnit) <
                   onBore;
        });
        const bool isCutAway = !view_.keeps(thread.line.from) && !view_.keeps(thread.line.to);
        if (bore == view_.rounds.end() || isCutAway)
            return;
        const bool opensToViewer = (thread.line.to - thread.line.from).dot(view_.toViewer()) < 0 ||
                                   thread.runsThrough || !view_.keeps(thread.line.to);
        // It is open at the upper right, and ends off the centre lines.
        const Curve arc = Curve::of({centre, radius, radians(10), radians(270)});
        if (!bore->visible.empty() && opensToViewer)
            thin_.curves.push_back(arc);
        else if (view_.spec.hidden)
            hidden_.curves.push_back(arc);
    }

    /// One side of it, which lies `aside` from the axis. In a half section the two sides differ.
    void addFromSide(const DrilledHole& hole, const CutThread& thread, const Vec3& aside) {
        const Vec3 middle = (thread.line.from + thread.line.to) / 2 + aside;
        const ModelGeometry& there = view_.geometryAt(middle);
        const bool isCutOpen =
            there.cut && std::abs(there.cut->section.normal.dot(middle) - there.cut->section.offset) <
                             throughAxis * hole.diameter / 2;
        if ((!isCutOpen && (!view_.spec.hidden || there.hasCutAway(middle))) ||
            view_.cropsAway(view_.onPaper(middle)) || view_.shortening.hides(middle) ||
            thread.line.from == thread.line.to)
            return;
        const Vec2 end = view_.onPaper(thread.line.to + aside);
        addOnce({view_.onPaper(thread.line.from + aside), end}, isCutOpen ? thin_ : hidden_);
        if (!thread.runsThrough)
            addOnce({end, view_.onPaper(thread.line.to)}, isCutOpen ? ends_ : hidden_);
    }

    /// Holes may lie behind each other.
    static void addOnce(const Segment2& line, Layer& layer) {
        for (const auto& [from, to] : withoutOverlaps(std::vector{line}, layer.paths.segments(), onBore))
            layer.paths.add({from, to});
    }

    const PlacedView& view_;
    Layer thin_, ends_, hidden_;
};

} // namespace

std::vector<Layer> threadLayersOf(const PlacedView& view, const Definition& definition,
                                  const Vec2& paperSize) {
    ThreadTracer tracer(view, paperSize);
    for (const DrilledHole& hole : definition.holes)
        if (hole.thread && view.sightings)
            tracer.add(hole, *hole.thread);
    return tracer.layers();
}

} // namespace epura
