#include "core/photo/camera_solver.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"
#include "core/photo/camera_fit.hpp"
#include "core/photo/first_cameras.hpp"
#include "core/photo/vanishing_points.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// In pixels: how well a hand places a point, and the least error that any clue is taken to have.
constexpr double handError = 0.5, leastError = 1e-6;

/// In pixels: clues that agree better were computed, and decide what a hand's would not.
constexpr double computedError = 0.02;

/// In squares of the error: a fit that costs this much more than another is worse beyond chance.
constexpr double significance = 9;

/// In sides of the picture: how far a principal point is expected from the middle. Clues that cannot tell it
/// better leave it there.
constexpr double usualShift = 0.1;

/// Shares of the focal length. With more spread, the spare one is taken if it fits; a remark says that it is
/// loose; it counts as undecided.
constexpr double sureFocal = 0.05, looseFocal = 0.1, undecidedFocal = 0.35;

/// In radians, or shares of the distance.
constexpr double undecidedPose = 0.3;

/// Shares of the picture's diagonal: a clue that is off by more is remarked on, and clues that are so on
/// average fit no camera.
constexpr double doubtfulError = 0.004, hopelessError = 0.04;

/// In pixels for each radian of roll. It is so small that it decides only what nothing else does.
constexpr double levellingWeight = 1e-2;

/// Each start is followed so far, before the best is taken to its end.
constexpr int stepsOfTrial = 40;

/// A fit, with what was free in it.
struct Solved : CameraFit {
    Freedom freedom;
    double noise = handError; ///< The clues' error, as far as they show it.
    bool isFocalOpen = false; ///< Whether the spare focal length is all that there is to go by.
};

bool isCheaper(const CameraFit& one, const CameraFit& other) {
    return one.cost < other.cost;
}

/// For one pair and a known length that no camera places. The lines alone tell which of them is at fault.
[[noreturn]] void refuseOffGround(Clues clues) {
    const KnownLength known = clues.knownLength.value();
    clues.pairs.clear();
    clues.turn = 0;
    if (!eyeHeightFor(known, solveCamera(clues, UpAxis::Y, 0).camera, axisIndex(UpAxis::Y)))
        throw ParameterError(known.span.isUpright ? "height" : "length",
                             "the known length must stand on the ground, below the horizon");
    throw ParameterError("pair",
                         "the pinned point is on the wrong side of the horizon: what is lower than the eye "
                         "lies below it, and what is higher above");
}

class Solver {
public:
    explicit Solver(const CameraProblem& problem) : problem_(problem), clues_(problem.clues()) {}

    /// With the focal length fixed, if one is given.
    Solved solve(std::optional<double> focal) const {
        Freedom freedom{!focal, problem_.isPlaced(), {}};
        if (mayShift(focal.has_value()))
            freedom.shifts = Freedom::anyShift();
        const CameraFit rough = bestOfStarts(firstCameras(problem_, focal), freedom);
        CameraFit free = fitCamera(residuals(), rough.camera, freedom);
        // With a far shift, the fit from the middle may end in a shallow minimum short of it.
        if (const auto linear = freedom.shifts.empty() || focal ? std::nullopt : linearCamera(problem_))
            free = std::min(free, fitCamera(residuals(), *linear, freedom), isCheaper);
        const Solved solved{free, freedom, noiseOf(free, freedom)};
        return freedom.shifts.empty() ? solved : leastShifted(rough.camera, solved);
    }

    Spread spreadIn(const Solved& solved) const {
        Spread spread = spreadOf(residuals(), solved.camera, solved.freedom);
        const bool areComputed = solved.noise < computedError && redundancyOf(solved.freedom) > 1;
        for (double* deviation : {&spread.turn, &spread.focal, &spread.place})
            *deviation *= areComputed ? computedError : std::max(solved.noise, handError);
        return spread;
    }

    /// One axis leaves the camera free to roll about it, unless pairs hold it.
    bool isLevelled() const { return problem_.axisCount() == 1 && problem_.pointCount() < 3; }

private:
    Residuals residuals() const {
        return [this](const PhotoCamera& camera) {
            Eigen::VectorXd all = problem_.residualsOf(camera);
            if (isLevelled()) {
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

    Vec2 middle() const { return clues_.principalPoint.value_or(clues_.size / 2); }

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
        return problem_.residualCount() + (isLevelled() ? 1 : 0) - freedom.count();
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
        if (starts.empty() && problem_.pointCount() == 1)
            refuseOffGround(clues_);
        require(!starts.empty(), "pair", "no camera sees the model's points at those places");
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

    Solved fitShifting(PhotoCamera camera, const std::vector<Vec2>& shifts, const Solved& free) const {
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
    Solved leastShifted(const PhotoCamera& rough, const Solved& free) const {
        Solved onLine{{rough}, free.freedom};
        Spread spread;
        for (int round = 0; round < 2; ++round) { // The line's direction depends a little on the answer.
            spread = spreadOf(residuals(), onLine.camera, free.freedom);
            onLine = fitShifting(onLine.camera, {spread.surestShift}, free);
        }
        const auto decided =
            (free.noise * spread.shift.array() < usualShift * clues_.size.maxCoeff()).count();
        const auto fitsWithin = [&](const Solved& held, double error) {
            return held.cost - free.cost <= significance * error * error;
        };
        for (const Solved& held : {fitShifting(rough, {}, free), onLine}) {
            const bool holdsOnlyUndecided = std::ssize(held.freedom.shifts) >= decided;
            if (holdsOnlyUndecided ? fitsWithin(held, std::max(free.noise, handError))
                                   : redundancyOf(free.freedom) > 0 && fitsWithin(held, free.noise))
                return held;
        }
        return free;
    }

    const CameraProblem& problem_;
    const Clues& clues_;
};

bool isUsableLens(const PhotoCamera& camera) {
    const double focal = camera.focal / camera.size.maxCoeff();
    return focal > 2 * focalRange.from && focal < focalRange.to / 2;
}

/// Whether there are enough clues to try for the focal length too.
bool mayGiveFocal(const CameraProblem& problem) {
    const int points = problem.pointCount();
    return problem.axisCount() >= 2 || (problem.axisCount() == 1 && points >= 3) ||
           points >= (problem.isFlat() ? 4 : 6);
}

[[noreturn]] void refuseOpenFocal(const CameraProblem& problem) {
    if (problem.axisCount() > 0)
        throw ParameterError("lens",
                             "the focal length is undecided, since the lines of only one axis, at most, "
                             "meet clearly; state the lens, or add lines that meet along another axis");
    throw ParameterError(
        "lens", mayGiveFocal(problem)
                    ? "the focal length is undecided, since the points show too little depth; "
                      "state the lens, or add a point nearer or further away"
                    : "points that are not in one plane need six pairs; add more, or state the lens");
}

/// Whether two vanishing points lie on the same side of the principal point, as square axes never do.
bool hasNarrowAxes(const CameraProblem& problem, const Vec2& principalPoint) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::optional<Vec3>& one = problem.vanishing()[axis];
        const std::optional<Vec3>& other = problem.vanishing()[(axis + 1) % 3];
        const Vec2& size = problem.clues().size;
        if (one && other && !isFarOff(*one, size) && !isFarOff(*other, size) &&
            !focalBetween(*one, *other, principalPoint))
            return true;
    }
    return false;
}

[[noreturn]] void refuseNarrowAxes() {
    throw ParameterError("line",
                         "no camera sees square axes so: two vanishing points lie on the same side of "
                         "the picture's middle; check that each line runs along its axis");
}

void addErrors(const CameraProblem& problem, const PhotoCamera& camera, CameraSolution& solution) {
    const Eigen::VectorXd residuals = problem.residualsOf(camera);
    const Clues& clues = problem.clues();
    Eigen::Index next = 0;
    int count = 0;
    const auto add = [&](WorstClue::Kind kind, std::size_t howMany, Eigen::Index width) {
        for (std::size_t number = 0; number < howMany; ++number, ++count, next += width)
            if (const double pixels = residuals.segment(next, width).norm();
                !solution.worst || pixels > solution.worst->pixels)
                solution.worst = {kind, number, pixels};
    };
    add(WorstClue::Line, clues.lines.size(), 1);
    add(WorstClue::Pair, problem.isPlaced() ? clues.pairs.size() : 0, 2);
    add(WorstClue::Length, problem.isPlaced() && clues.knownLength ? 1 : 0, 1);
    solution.error = std::sqrt(residuals.squaredNorm() / std::max(count, 1));
}

/// From the clues if they decide it, and else the spare one.
Solved solveWithAnyFocal(const CameraProblem& problem, const Solver& solver) {
    const Clues& clues = problem.clues();
    const std::optional<Solved> free = mayGiveFocal(problem) ? std::optional(solver.solve({})) : std::nullopt;
    const double spread = free && isUsableLens(free->camera) ? solver.spreadIn(*free).focal : HUGE_VAL;
    const bool isDecided = spread < undecidedFocal;
    if (clues.spareFocal && !(spread <= sureFocal)) {
        Solved spare = solver.solve(clues.spareFocal);
        spare.isFocalOpen = !isDecided;
        const double error = isDecided ? std::max(free->noise, handError) : 0;
        if (!isDecided || spare.cost - free->cost <= significance * error * error)
            return spare;
    }
    if (isDecided)
        return *free;
    if (hasNarrowAxes(problem, clues.principalPoint.value_or(clues.size / 2)))
        refuseNarrowAxes();
    refuseOpenFocal(problem);
}

} // namespace

std::string WorstClue::name() const {
    return kind == Length ? "the known length"
                          : fmt::format("{} {}", kind == Line ? "line" : "pair", number + 1);
}

std::string remarkOnGuessedLens(const PhotoCamera& camera) {
    return fmt::format(
        "the lines hardly tell the focal length, so {:.0f} mm is a guess; state the lens if you know it",
        equivalentLensOf(camera.focal, camera.size));
}

CameraSolution solveCamera(const Clues& clues, UpAxis up, double groundHeight) {
    const CameraProblem problem(clues, up, groundHeight);
    require(problem.axisCount() > 0 || problem.pointCount() >= 4, clues.lines.empty() ? "pair" : "line",
            "the camera is undecided: it needs two lines along one axis at least, or four pairs of points");
    const Solver solver(problem);
    const Solved solved = clues.focal ? solver.solve(clues.focal) : solveWithAnyFocal(problem, solver);
    const Spread spread = solver.spreadIn(solved);
    require(solver.isLevelled() || std::max(spread.turn, spread.place) < undecidedPose,
            problem.isPlaced() ? "pair" : "line",
            "the camera is undecided, since the points or lines lie too close together, or on one line");

    CameraSolution solution{problem.inModel(solved.camera), problem.isPlaced(),
                            !clues.focal && !solved.freedom.focal};
    addErrors(problem, solved.camera, solution);
    const WorstClue worst = solution.worst.value();
    const double diagonal = clues.size.norm();
    const bool isDoubtful = worst.pixels > doubtfulError * diagonal;
    if (isDoubtful && hasNarrowAxes(problem, solved.camera.principalPoint))
        refuseNarrowAxes();
    const std::string misfit = fmt::format("{} is off by {:.0f} pixels", worst.name(), worst.pixels);
    if (!(solution.error < hopelessError * diagonal))
        throw ParameterError(worst.kind == WorstClue::Line ? "line" : "pair",
                             "no camera fits them all; at best, " + misfit);
    if (isDoubtful)
        solution.remarks.push_back(
            misfit + (worst.kind == WorstClue::Line && problem.pointCount() > 1
                          ? "; or else the pinned points disagree with each other, or with the known length"
                          : ""));
    if (spread.focal > looseFocal)
        solution.remarks.push_back(
            fmt::format("the focal length is uncertain by {:.0f}%; longer lines, further "
                        "apart, would fix it better",
                        100 * spread.focal));
    if (solved.isFocalOpen && !clues.isSpareFromExif)
        solution.remarks.push_back(remarkOnGuessedLens(solved.camera));
    if (solver.isLevelled())
        solution.remarks.emplace_back(problem.vanishing()[Upright]
                                          ? "with upright lines alone, the camera is taken to face the front"
                                          : "with lines along one axis, the horizon is taken to be level");
    return solution;
}

CameraSolution assessCamera(const PhotoCamera& camera, const Clues& clues, UpAxis up, double groundHeight) {
    const CameraProblem problem(clues, up, groundHeight);
    CameraSolution solution{camera, problem.isPlaced(), !clues.focal && clues.spareFocal == camera.focal};
    addErrors(problem, problem.inSite(camera), solution);
    return solution;
}

} // namespace epura
