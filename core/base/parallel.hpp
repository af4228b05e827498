#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace epura {

/// Runs `job(0)` to `job(count - 1)` on all threads, and rethrows what any of them throws.
void parallelJobs(std::size_t count, const std::function<void(std::size_t)>& job);

/// The same for jobs that may fail for reasons of their own. All are run, and what the first in order has
/// thrown is rethrown, so the error does not depend on the number of threads.
void parallelAttempts(std::size_t count, const std::function<void(std::size_t)>& job);

/// For work that holds a lock. While its thread waits in a parallel loop, it takes on no other job, since
/// that might want the same lock.
void runIsolated(const std::function<void()>& work);

/// Runs `body(begin, end)` over blocks of [0, count). The blocks do not depend on the number of threads.
template <class Body>
void parallelBlocks(std::size_t count, std::size_t blockSize, const Body& body) {
    parallelJobs((count + blockSize - 1) / blockSize, [&](std::size_t block) {
        body(static_cast<std::uint32_t>(block * blockSize),
             static_cast<std::uint32_t>(std::min(count, (block + 1) * blockSize)));
    });
}

/// For steps that take nanoseconds each.
template <class Body>
void parallelFor(std::size_t count, const Body& body) {
    parallelBlocks(count, 8192, [&](std::uint32_t begin, std::uint32_t end) {
        for (std::uint32_t i = begin; i < end; ++i)
            body(i);
    });
}

template <class Item>
void append(std::vector<Item>& to, const std::vector<Item>& more) {
    to.insert(to.end(), more.begin(), more.end());
}

/// Joins the lists in order, freeing each as it goes.
template <class Item>
std::vector<Item> concatenate(std::vector<std::vector<Item>> lists) {
    std::size_t total = 0;
    for (const auto& list : lists)
        total += list.size();
    std::vector<Item> all;
    all.reserve(total);
    for (auto& list : lists) {
        append(all, list);
        list = std::vector<Item>();
    }
    return all;
}

/// Gathers what `body(begin, end, found)` appends, in block order, so the same on any number of threads.
template <class Item, class Body>
std::vector<Item> parallelCollect(std::size_t count, std::size_t blockSize, const Body& body) {
    std::vector<std::vector<Item>> blocks((count + blockSize - 1) / blockSize);
    parallelBlocks(count, blockSize, [&](std::uint32_t begin, std::uint32_t end) {
        std::vector<Item> found; // Local, so that threads do not write to one cache line.
        body(begin, end, found);
        blocks[begin / blockSize] = std::move(found);
    });
    return concatenate(std::move(blocks));
}

/// Passes numbered slots through three steps until `fill` returns false. `fill` and `drain` run one at a
/// time and in order, `work` on all threads. A slot is filled again only after it was drained.
void parallelPipeline(std::size_t slots, const std::function<bool(std::size_t)>& fill,
                      const std::function<void(std::size_t)>& work,
                      const std::function<void(std::size_t)>& drain);

std::size_t threadCount();

/// Holds for the rest of the process.
void limitThreads(std::size_t count);

} // namespace epura
