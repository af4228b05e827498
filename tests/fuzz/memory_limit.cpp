#include "tests/fuzz/targets.hpp"

#include <cstdio>
#include <new>

namespace epura::fuzzing {
namespace {

/// In bytes. No input of a few kilobytes needs as much at once.
constexpr std::size_t largestWithinLimit = std::size_t{8} << 20U;

bool isLimited = false;

void* allocate(std::size_t bytes) {
    if (isLimited && bytes > largestWithinLimit)
        throw std::bad_alloc();
    void* memory = std::malloc(bytes);
    if (memory == nullptr) {
        std::fprintf(stderr, "A parser asked for %zu bytes at once.\n", bytes);
        std::abort();
    }
    return memory;
}

} // namespace

MemoryLimit::MemoryLimit() {
    isLimited = true;
}

MemoryLimit::~MemoryLimit() {
    isLimited = false;
}

} // namespace epura::fuzzing

// The sanitizer's own operator new never throws. It still watches malloc and free, which Eigen calls itself.

extern "C" const char* __asan_default_options() { // NOLINT: the sanitizer looks for this name.
    return "allocator_may_return_null=1:max_allocation_size_mb=256:alloc_dealloc_mismatch=0:"
           "quarantine_size_mb=32:malloc_context_size=2";
}

void* operator new(std::size_t bytes) {
    return epura::fuzzing::allocate(bytes);
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*bytes*/) noexcept {
    std::free(memory);
}
