#include "core/photo/camera_search.hpp"

#include "core/geometry/angles.hpp"
#include "core/photo/first_cameras.hpp"
#include "core/photo/vanishing_points.hpp"

namespace epura {
namespace {

/// In pixels: the least error that any clue is taken to have.
constexpr double leastError = 1e-6;

/// In pixels: clues that agree better were computed, and decide what a hand's would not.
constexpr double computedError = 0.02;

/// In squares of the error: a fit that costs this much more than another is worse beyond chance.
constexpr double significance = 9;

/// In sides of the picture: how far a principal point is expected from the middle. Clues that cannot tell it
/// better leave it there.
constexpr double usualShift = 0.1;

/// In pixels for each radian of roll. It is so small that it decides only what nothing else does.
constexpr double levellingWeight = 1e-2;

/// Each start is followed so far, before the best is taken to its end.
constexpr int stepsOfTrial = 40;

bool isCheaper(const CameraFit& one, const CameraFit& other) {
    return one.cost < other.cost;
}

class CameraSearch {
public:
    explicit CameraSearch(const CameraProblem& problem) : problem_(problem), clues_(problem.clues()) {}

    SolvedCamera solve(const std::vector<PhotoCamera>& starts, bool isFocalKnown) const {
        Freedom freedom{!isFocalKnown, problem_.isPlaced(), {}};
        if (mayShift(isFocalKnown))
            freedom.shifts = Freedom::anyShift();
        const CameraFit rough = bestOfStarts(starts, freedom);
        CameraFit free = fitCamera(residuals(), rough.camera, freedom);
        // With a far shift, the fit from the middle may end in a shallow minimum short of it.
        if (const auto linear =
                freedom.shifts.empty() || isFocalKnown ? std::nullopt : linearCamera(problem_))
            free = std::min(free, fitCamera(residuals(), *linear, freedom), isCheaper);
        const SolvedCamera solved{free, freedom, noiseOf(free, freedom)};
        return freedom.shifts.empty() ? solved : leastShifted(rough.camera, solved);
    }

    Spread spreadIn(const SolvedCamera& solved) const {
        Spread spread = spreadOf(residuals(), solved.camera, solved.freedom);
        const bool areComputed = solved.noise < computedError && redundancyOf(solved.freedom) > 1;
        for (double* deviation : {&spread.turn, &spread.focal, &spread.place})
            *deviation *= areComputed ? computedError : std::max(solved.noise, handError);
        return spread;
    }

private:
    Residuals residuals() const {
        return [this](const PhotoCamera& camera) {
            Eigen::VectorXd all = problem_.residualsOf(camera);
            if (problem_.isLevelled()) {
                all.conservativeResize(all.size() + 1);
                all[all.size() - 1] =
                    levellingWeight * camera.rotation(0, problem_.vanishing()[Upright] ? Deep : Upright);
            }
            return all;
        };
    }

    /// The same with a Gaussian prior on the principal point, which keeps a fit from wandering off.
    Residuals tethered() const {
        return [this, plain = residuals()](const PhotoCamera& camera) {
            Eigen::VectorXd all = plain(camera);
            all.conservativeResize(all.size() + 2);
            all.tail<2>() =
                (camera.principalPoint - middle()) * handError / (usualShift * clues_.size.maxCoeff());
            return all;
        };
    }

    Vec2 middle() const { return clues_.expectedPrincipalPoint(); }

    bool mayShift(bool isFocalKnown) const {
        const auto isParallel = [&](const std::optional<Vec3>& point) {
            return point && isFarOff(*point, clues_.size);
        };
        const bool hasParallels =
            std::any_of(problem_.vanishing().begin(), problem_.vanishing().end(), isParallel);
        const int known = 2 * (problem_.axisCount() + problem_.pointCount());
        const int unknown = Freedom{!isFocalKnown, true, Freedom::anyShift()}.count();
        return !clues_.principalPoint &&
               (problem_.axisCount() == 3 || (problem_.axisCount() == 2 && hasParallels) ||
                (problem_.pointCount() >= 3 && known > unknown));
    }

    int redundancyOf(const Freedom& freedom) const {
        return problem_.residualCount() + (problem_.isLevelled() ? 1 : 0) - freedom.count();
    }

    /// Few spare clues may agree by chance, so the error that they show is enlarged, up to that of a hand.
    double noiseOf(const CameraFit& fit, const Freedom& freedom) const {
        const int spare = redundancyOf(freedom);
        if (spare <= 0)
            return handError;
        const double shown = std::sqrt(fit.cost / spare);
        const double caution = 1 + 10.0 / (spare * spare);
        return std::clamp(shown * caution, leastError, std::max(shown, handError));
    }

    /// Of cameras that fit alike, one that is the right way up, and then the one on the expected side.
    double preferenceFor(const PhotoCamera& camera) const {
        const Vec3 expected(sinDegrees(clues_.azimuth), 0, cosDegrees(clues_.azimuth));
        const Vec3 backwards = camera.rotation.row(0).transpose().cross(Vec3::UnitY());
        const bool isUpright = camera.rotation(1, Upright) < 0;
        return (isUpright ? 4 : 0) + backwards.dot(expected);
    }

    CameraFit bestOfStarts(const std::vector<PhotoCamera>& starts, const Freedom& freedom) const {

        std::vector<CameraFit> fits;
        fits.reserve(starts.size());
        for (const PhotoCamera& start : starts)
            fits.push_back(fitCamera(tethered(), start, freedom, stepsOfTrial));
        CameraFit best = *std::min_element(fits.begin(), fits.end(), isCheaper);
        // Three points or more tell the ways of facing apart, however little.
        const double alike = problem_.pointCount() >= 3 && redundancyOf(freedom) > 0
                                 ? 0
                                 : best.cost + significance * handError * handError;
        const double most = best.cost + alike;
        for (const CameraFit& fit : fits)
            if (fit.cost <= most && preferenceFor(fit.camera) > preferenceFor(best.camera) + 1)
                best = fit;
        return fitCamera(tethered(), best.camera, freedom);
    }

    SolvedCamera fitShifting(PhotoCamera camera, const std::vector<Vec2>& shifts,
                             const SolvedCamera& free) const {
        Vec2 shift = Vec2::Zero();
        for (const Vec2& direction : shifts)
            shift += direction * direction.dot(camera.principalPoint - middle());
        camera.principalPoint = middle() + shift;
        Freedom freedom = free.freedom;
        freedom.shifts = shifts;
        return {fitCamera(residuals(), camera, freedom), freedom, free.noise};
    }

    /// Chooses among three models: the principal point is in the middle, on a line through that, or anywhere.
    /// With upright verticals, only the second is decided: it lies on the horizon.
    SolvedCamera leastShifted(const PhotoCamera& rough, const SolvedCamera& free) const {
        SolvedCamera onLine{{rough}, free.freedom};
        Spread spread;
        for (int round = 0; round < 2; ++round) { // The line's direction depends a little on the answer.
            spread = spreadOf(residuals(), onLine.camera, free.freedom);
            onLine = fitShifting(onLine.camera, {spread.surestShift}, free);
        }
        const auto decided =
            (free.noise * spread.shift.array() < usualShift * clues_.size.maxCoeff()).count();

        for (const SolvedCamera& held : {fitShifting(rough, {}, free), onLine}) {
            const bool holdsOnlyUndecided = std::ssize(held.freedom.shifts) >= decided;
            if (holdsOnlyUndecided
                    ? costsLittleMore(held, free, std::max(free.noise, handError))
                    : redundancyOf(free.freedom) > 0 && costsLittleMore(held, free, free.noise))
                return held;
        }
        return free;
    }

    const CameraProblem& problem_;
    const Clues& clues_;
};

} // namespace

bool costsLittleMore(const CameraFit& held, const CameraFit& free, double error) {
    return held.cost - free.cost <= significance * error * error;
}

SolvedCamera searchForCamera(const CameraProblem& problem, const std::vector<PhotoCamera>& starts,
                             bool isFocalKnown) {
    return CameraSearch(problem).solve(starts, isFocalKnown);
}

Spread spreadOfSolved(const CameraProblem& problem, const SolvedCamera& solved) {
    return CameraSearch(problem).spreadIn(solved);
}

} // namespace epura
