#include "core/recognition/part/sweep.hpp"

#include <algorithm>
#include <numbers>

namespace epura {
namespace {

constexpr double turn = 2 * std::numbers::pi;

/// What the sweeps leave open.
std::vector<Sweep> gapsBetween(std::vector<Sweep> sweeps) {
    double reached = -HUGE_VAL;
    for (Sweep& sweep : sweeps) {
        sweep.start -= turn * std::floor(sweep.start / turn);
        reached = std::max(reached, sweep.start + sweep.angle - turn); // By those that wrap round.
    }
    std::sort(sweeps.begin(), sweeps.end(), [](const Sweep& a, const Sweep& b) { return a.start < b.start; });
    std::vector<Sweep> gaps;
    for (const Sweep& sweep : sweeps) {
        if (sweep.start > reached)
            gaps.push_back({reached, sweep.start - reached});
        reached = std::max(reached, sweep.start + sweep.angle);
    }
    return gaps;
}

} // namespace

Sweep sweepOver(std::vector<Sweep> sweeps, double slack) {
    if (sweeps.empty())
        return {};
    Sweep widest;
    for (const Sweep& gap : gapsBetween(std::move(sweeps)))
        widest = gap.angle > widest.angle ? gap : widest;
    return widest.angle <= slack ? Sweep{0, turn} : Sweep{widest.start + widest.angle, turn - widest.angle};
}

double angleCoveredBy(std::vector<Sweep> sweeps) {
    double covered = sweeps.empty() ? 0 : turn;
    for (const Sweep& gap : gapsBetween(std::move(sweeps)))
        covered -= gap.angle;
    return covered;
}

} // namespace epura
