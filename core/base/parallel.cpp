#include "core/base/parallel.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <optional>

namespace epura {

void parallelJobs(std::size_t count, const std::function<void(std::size_t)>& job) {
    if (count == 1) {
        job(0);
        return;
    }
    // Isolated, because a nested loop of a cancelled group would return early with its work half done.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_for(std::size_t{0}, count, job, context);
}

void parallelAttempts(std::size_t count, const std::function<void(std::size_t)>& job) {
    std::vector<std::exception_ptr> errors(count);
    parallelJobs(count, [&](std::size_t i) {
        try {
            job(i);
        } catch (...) {
            errors[i] = std::current_exception();
        }
    });
    for (const std::exception_ptr& error : errors)
        if (error)
            std::rethrow_exception(error);
}

void runIsolated(const std::function<void()>& work) {
    tbb::this_task_arena::isolate(work);
}

void parallelPipeline(std::size_t slots, const std::function<bool(std::size_t)>& fill,
                      const std::function<void(std::size_t)>& work,
                      const std::function<void(std::size_t)>& drain) {
    using enum tbb::filter_mode;
    std::size_t filled = 0;
    const auto first = [&](tbb::flow_control& control) {
        const std::size_t slot = filled++ % slots;
        if (!fill(slot))
            control.stop();
        return slot;
    };
    const auto second = [&](std::size_t slot) {
        work(slot);
        return slot;
    };
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_pipeline(slots,
                           tbb::make_filter<void, std::size_t>(serial_in_order, first) &
                               tbb::make_filter<std::size_t, std::size_t>(parallel, second) &
                               tbb::make_filter<std::size_t, void>(serial_in_order, drain),
                           context);
}

std::size_t threadCount() {
    return tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
}

void limitThreads(std::size_t count) {
    static std::optional<tbb::global_control> limit;
    limit.emplace(tbb::global_control::max_allowed_parallelism, count);
}

} // namespace epura
