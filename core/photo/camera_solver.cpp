#include "core/photo/camera_solver.hpp"

#include "core/base/errors.hpp"
#include "core/photo/camera_search.hpp"
#include "core/photo/first_cameras.hpp"
#include "core/photo/vanishing_points.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// Shares of the focal length. With more spread, the spare one is taken if it fits; a remark says that it is
/// loose; it counts as undecided.
constexpr double sureFocal = 0.05, looseFocal = 0.1, undecidedFocal = 0.35;

/// In radians, or shares of the distance.
constexpr double undecidedPose = 0.3;

/// Shares of the picture's diagonal: a clue that is off by more is remarked on, and clues that are so on
/// average fit no camera.
constexpr double doubtfulError = 0.004, hopelessError = 0.04;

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

/// Without a focal length, that is sought too.
SolvedCamera solveWithFocal(const CameraProblem& problem, std::optional<double> focal) {
    const std::vector<PhotoCamera> starts = firstCameras(problem, focal);
    if (starts.empty() && problem.pointCount() == 1)
        refuseOffGround(problem.clues());
    require(!starts.empty(), "pair", "no camera sees the model's points at those places");
    return searchForCamera(problem, starts, focal.has_value());
}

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
SolvedCamera solveWithAnyFocal(const CameraProblem& problem) {
    const Clues& clues = problem.clues();
    const std::optional<SolvedCamera> free =
        mayGiveFocal(problem) ? std::optional(solveWithFocal(problem, {})) : std::nullopt;
    const double spread =
        free && isUsableLens(free->camera) ? spreadOfSolved(problem, *free).focal : HUGE_VAL;
    const bool isDecided = spread < undecidedFocal;
    if (clues.spareFocal && !(spread <= sureFocal)) {
        SolvedCamera spare = solveWithFocal(problem, clues.spareFocal);
        spare.isFocalOpen = !isDecided;
        const double error = isDecided ? std::max(free->noise, handError) : 0;
        if (!isDecided || costsLittleMore(spare, *free, error))
            return spare;
    }
    if (isDecided)
        return *free;
    if (hasNarrowAxes(problem, clues.expectedPrincipalPoint()))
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

    const SolvedCamera solved =
        clues.focal ? solveWithFocal(problem, clues.focal) : solveWithAnyFocal(problem);
    const Spread spread = spreadOfSolved(problem, solved);
    require(problem.isLevelled() || std::max(spread.turn, spread.place) < undecidedPose,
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
    if (problem.isLevelled())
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
