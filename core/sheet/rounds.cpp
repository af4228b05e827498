#include "core/sheet/rounds.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/point_welder.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/part/sweep.hpp"

namespace epura {
namespace {

/// In millimetres: a lesser radius is a dot on the page.
constexpr double smallestRadius = 0.35;

/// In degrees: less of a circle is a mere bend in an outline.
constexpr double leastDegrees = 55;

/// In millimetres, of centre and radius together: circles that differ by less are one on the page.
constexpr double sameCircle = 0.01;

/// Gathers the model's circles by their pictures, so that the rims and the wall of a hole make one round.
class RoundGatherer {
public:
    RoundGatherer(const Faces& faces, const Mat4& paperFromModel)
        : matrix_(paperFromModel),
          toViewer_(matrix_.block<1, 3>(0, 0).cross(matrix_.block<1, 3>(1, 0)).normalized()),
          pagePerUnit_(matrix_.block<1, 3>(0, 0).norm()),
          welder_(sameCircle, faces.faces.size() + faces.arcs.size()) {
        for (const Face& face : faces.faces)
            addFace(face);
        for (const Arc3& arc : faces.arcs)
            if (isEndOn(arc.normal))
                roundAt(arc.centre, arc.radius);
    }

    std::vector<Round> take() { return std::move(rounds_); }

private:
    bool isEndOn(const Vec3& axis) const {
        return axis.cross(toViewer_).norm() < radians(tolerance::flatDegrees) / 10;
    }

    Index roundAt(const Vec3& centre, double radius) {
        const Vec2 place = project(matrix_, centre).head<2>();
        const Index number = welder_.add({place.x(), place.y(), pagePerUnit_ * radius});
        if (number == rounds_.size())
            rounds_.push_back({place, pagePerUnit_ * radius, {}});
        return number;
    }

    void addFace(const Face& face) {
        const Primitive& surface = face.primitive;
        if (surface.kind == Primitive::Sphere)
            roundAt(surface.origin, surface.radius);
        if (!surface.hasAxis() || !isEndOn(surface.axis))
            return;
        if (surface.kind == Primitive::Torus) {
            roundAt(surface.origin, surface.radius + surface.tubeRadius);
            roundAt(surface.origin, std::abs(surface.radius - surface.tubeRadius));
        } else if (surface.kind == Primitive::Cylinder) {
            const Index round = roundAt(surface.origin, surface.radius);
            rounds_[round].isOfCylinder = true;
        }
    }

    Mat4 matrix_;
    Vec3 toViewer_; ///< Or just away from the viewer, which serves as well.
    double pagePerUnit_;
    PointWelder<3> welder_;
    std::vector<Round> rounds_;
};

} // namespace

std::vector<Round> findRounds(const TracedView& traced, const Faces& faces, const Mat4& paperFromModel) {
    const std::vector<Arc> arcs = concatenate<Arc>({traced.visibleArcs, traced.hiddenArcs});
    std::vector<Box2> centres;
    centres.reserve(arcs.size());
    for (const Arc& arc : arcs)
        centres.emplace_back(arc.centre);
    const BoxGrid grid(std::move(centres));

    std::vector<Round> rounds = RoundGatherer(faces, paperFromModel).take();
    for (Round& round : rounds) {
        // An arc that was fitted on the page is less sure than one that came from a face.
        const double reach = std::max(sameCircle, 2 * radialTolerance(round.radius));
        std::vector<Sweep> drawn;
        for (const Index number : grid.meeting(boxAround(round.centre, reach))) {
            const Arc& arc = arcs[number];
            if (std::abs(arc.radius - round.radius) > reach)
                continue;
            drawn.push_back({std::min(arc.start, arc.start + arc.sweep), std::abs(arc.sweep)});
            if (number < traced.visibleArcs.size())
                round.visible.push_back({round.centre, round.radius, arc.start, arc.sweep, arc.step});
        }
        round.degrees = std::round(degrees(angleCoveredBy(std::move(drawn))));
    }
    std::erase_if(rounds, [](const Round& round) {
        return round.radius < smallestRadius || round.degrees < leastDegrees;
    });
    std::stable_sort(rounds.begin(), rounds.end(), [](const Round& a, const Round& b) {
        const auto keyOf =
            [](const Round& round) { // In floats, so that the last digits of a fit do not count.
                return std::tuple(static_cast<float>(-round.radius), static_cast<float>(round.centre.x()),
                                  static_cast<float>(round.centre.y()));
            };
        return keyOf(a) < keyOf(b);
    });
    return rounds;
}

} // namespace epura
