#include "core/sheet/standards/threads.hpp"

#include "core/sheet/standards/thread_tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace epura {
namespace screw {
namespace {

/// In millimetres: it covers a diameter rounded to two decimals, and keeps 4 from the root of M5.
constexpr double boreSlack = 0.012;
/// In pitches, how far the minor diameter lies below the major: of a 60° nut, of its screw's root, and of a
/// Whitworth thread.
constexpr double nutDepth = 1.082532, rootDepth = 1.226869, whitworthDepth = 1.280654;

enum Series { Coarse, Fine, ForPipes };

struct Listed {
    ThreadSize thread;
    std::vector<double> bores; ///< What its hole may be modelled as, other than the major diameter.
    bool isInch;
    Series series;
    Use use;
};

std::vector<Listed> allListed() {
    std::vector<Listed> all;
    const auto addMetric = [&](const Metric& size, Series series) {
        const auto less = [&](double pitches) { return size.major - pitches * size.pitch; };
        all.push_back({metricThread(size.major, size.pitch, series == Coarse),
                       {size.drill, less(1), less(nutDepth), less(rootDepth)},
                       false,
                       series,
                       size.use});
    };
    const auto addUnified = [&](const Unified& size, double perInch, double drill, Series series) {
        if (perInch > 0)
            all.push_back({inchThread(size.size, size.major, perInch, series == Coarse ? "UNC" : "UNF"),
                           {drill * inch, (size.major - nutDepth / perInch) * inch},
                           true,
                           series,
                           size.use});
    };
    for (const Metric& size : metricCoarse)
        addMetric(size, Coarse);
    for (const Metric& size : metricFine)
        addMetric(size, Fine);
    for (const Unified& size : unified) {
        addUnified(size, size.coarsePerInch, size.coarseDrill, Coarse);
        addUnified(size, size.finePerInch, size.fineDrill, Fine);
    }
    for (const Pipe& pipe : parallelPipes) {
        const double pitch = inch / pipe.perInch;
        all.push_back({{fmt::format("G{}", pipe.size), pipe.major, pitch},
                       {pipe.drill, pipe.major - whitworthDepth * pitch},
                       false,
                       ForPipes,
                       Usual});
    }
    return all;
}

} // namespace
} // namespace screw

std::vector<ThreadSize> threadsForBore(double boreMillimetres, bool inchFirst) {
    static const std::vector<screw::Listed> all = screw::allListed();
    const auto isBore = [&](double diameter) {
        return std::abs(diameter - boreMillimetres) <= screw::boreSlack;
    };
    const auto isTapped = [&](const screw::Listed& listed) {
        return std::any_of(listed.bores.begin(), listed.bores.end(), isBore);
    };
    const auto rankOf = [&](const screw::Listed* listed) {
        return std::tuple(listed->use == screw::Rare, listed->isInch != inchFirst, !isTapped(*listed),
                          listed->series, listed->use);
    };
    std::vector<const screw::Listed*> found;
    for (const screw::Listed& listed : all)
        if (isTapped(listed) || isBore(listed.thread.major))
            found.push_back(&listed);
    std::stable_sort(found.begin(), found.end(),
                     [&](auto* one, auto* other) { return rankOf(one) < rankOf(other); });
    std::vector<ThreadSize> threads;
    threads.reserve(found.size());
    for (const screw::Listed* listed : found)
        threads.push_back(listed->thread);
    return threads;
}

} // namespace epura
