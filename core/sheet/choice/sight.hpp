#pragma once

#include "core/model/ray_caster.hpp"
#include "core/sheet/definition/definition.hpp"

#include <functional>

namespace epura {

/// How a view shows something, from the best to the worst.
enum class Showing {
    InProfile, ///< Its shape shows: against the sky, in a cut, or as a circle.
    InSight,
    Indirectly, ///< In sight, but only by a target that is second best.
    Hidden,
    Not
};

struct Sighting {
    Showing showing = Showing::Not;
    std::vector<Vec3> points{}; ///< All that are in sight, or else all that are hidden.
};

/// An orthographic view, whatever its scale.
struct Viewpoint {
    Vec3 toViewer;
    std::optional<Section> section{};
};

/// Tells what a view would show of a part's places, by casting rays, before any view is drawn.
class Sight {
public:
    explicit Sight(const ModelGeometry& model);

    Sighting of(const Place& place, const Viewpoint& view) const;

    /// Quicker, since it stops at the first witness in sight.
    Showing showingOf(const Place& place, const Viewpoint& view) const;

    /// The best that a view does for any way of making a statement.
    Showing showingOf(const Statement& statement, const Definition& definition, const Viewpoint& view) const;

private:
    /// Calls `visit(point, showing)` for the ends of each witness, until it returns false.
    void look(const Place& place, const Viewpoint& view,
              const std::function<bool(const Vec3&, Showing)>& visit) const;
    Showing showingAt(const Witness& witness, const Vec3& point, const Viewpoint& view) const;

    Vec3 origin_;
    double slack_;
    RayCaster caster_;
};

/// Given how its place shows. One that is second best is of no use on hidden lines.
Showing showingOf(const Target& target, Showing ofPlace);

/// What a statement is worth, of its weight, if it is made so.
double worthOf(Showing showing);

/// Sums of weights and worths that differ by less are equal, so the first choice wins whatever rounding does.
inline constexpr double sameWorth = 1e-6;

/// Whether a view shows lengths along a direction true.
bool isAcross(const Vec3& direction, const Vec3& toViewer);

} // namespace epura
