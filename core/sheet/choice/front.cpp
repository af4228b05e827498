#include "core/sheet/choice/front.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/sheet/sheet_frame.hpp"

namespace epura {
namespace {

// What speaks for an orientation, beside the share of the definition that its three views show.
constexpr double ofTellingFront = 0.5;
constexpr double ofTellingPictorial = 0.2;
constexpr double ofLargeFront = 0.15;
constexpr double ofFittingTwice = 0.25;
constexpr double ofStandingUpright = 0.05;
constexpr double ofModelsFront = 0.04;
constexpr double ofUsualSide = 0.005;

/// In millimetres, across and up: what dimensions take of the room for views.
const Vec2 roomForDimensions(90, 70);

class OrientationJudge {
public:
    OrientationJudge(const Framer& framer, const SheetSpec& sheet)
        : definition_(*framer.definition()),
          standing_(standingAxes(framer.context().up, framer.context().turn)),
          room_(roomOn(sheet.paper).frame.sizes() - roomForDimensions) {
        for (const Statement& statement : definition_.statements) {
            unsigned sides = 0;
            for (int side = 0; side < 6; ++side)
                if (framer.sight().showingOf(statement, definition_, {towards(side)}) <= Showing::InSight)
                    sides |= 1U << side;
            shownFrom_.push_back(sides);
            whole_ += weightOf(statement);
        }
    }

    /// Sides are numbered by their axis, twice, and one more for its negative end.
    Vec3 towards(int side) const { return (side % 2 == 0 ? 1 : -1) * definition_.axes[side / 2]; }

    int sideAlong(const Vec3& direction) const {
        int side = 0;
        while (towards(side).dot(direction) < 0.5)
            ++side;
        return side;
    }

    double meritOf(int front, int top, int side) const {
        const int right = sideAlong(towards(top).cross(towards(front)));
        const Vec3 sizes = definition_.extent.sizes().cwiseMax(tolerance::leastExtent *
                                                               definition_.extent.diagonal().norm());
        const auto [width, height, depth] = std::tuple(sizes[right / 2], sizes[top / 2], sizes[front / 2]);
        if (const auto& spindle = definition_.spindle;
            spindle && isAcross(spindle->direction(), towards(right)))
            return -HUGE_VAL;
        const double fit = std::min(room_.x() / (width + depth), room_.y() / (height + depth));
        return shareShown({front, top, side}) + ofTellingFront * shareShown({front}) +
               ofTellingPictorial * shareShown({front, top, right}) +
               ofLargeFront * sizes.minCoeff() / depth + ofFittingTwice * std::log2(fit) +
               ofStandingUpright * towards(top).dot(standing_.col(1)) +
               ofModelsFront * towards(front).dot(standing_.col(2));
    }

private:
    /// Every side shows the overall sizes, so they tell nothing.
    static double weightOf(const Statement& statement) { return statement.isOverall ? 0 : statement.weight; }

    double shareShown(std::initializer_list<int> sides) const {
        double shown = 0;
        for (std::size_t i = 0; i < shownFrom_.size(); ++i)
            if (std::any_of(sides.begin(), sides.end(),
                            [&](int side) { return (shownFrom_[i] >> side) % 2 != 0; }))
                shown += weightOf(definition_.statements[i]);
        return shown / whole_;
    }

    const Definition& definition_;
    Eigen::Matrix3d standing_;
    Vec2 room_;
    std::vector<unsigned> shownFrom_; ///< For each statement, a bit for each side.
    double whole_ = tolerance::tiny;
};

} // namespace

Orientation chooseOrientation(const Framer& framer, const SheetSpec& sheet) {
    const Eigen::Matrix3d standing = standingAxes(framer.context().up, framer.context().turn);
    const std::string usual = sideViewOf(sheet.method);
    const Definition& definition = *framer.definition();
    const OrientationJudge judge(framer, sheet);
    // A plain block, which has nothing to tell but its overall sizes, stays as it stands.
    const bool isPlain =
        !definition.spindle && std::all_of(definition.statements.begin(), definition.statements.end(),
                                           std::mem_fn(&Statement::isOverall));
    Orientation best{standing, usual};
    double most = -HUGE_VAL;
    for (int pair = 0; pair < 6 * 6; ++pair) {
        const auto [front, top] = std::pair(pair / 6, pair % 6);
        if (front / 2 == top / 2)
            continue;
        Eigen::Matrix3d axes;
        axes << judge.towards(top).cross(judge.towards(front)), judge.towards(top), judge.towards(front);
        for (const std::string side : {"left", "right"}) {
            const int number = judge.sideAlong(axes.col(0) * (side == "left" ? -1 : 1));
            const double merit =
                (isPlain ? (standing.transpose() * axes).trace() : judge.meritOf(front, top, number)) +
                (side == usual ? ofUsualSide : 0);
            if (merit > most + sameWorth) {
                most = merit;
                best = {axes, side};
            }
        }
    }
    return best;
}

} // namespace epura
