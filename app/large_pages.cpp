// Asks Linux to back large arrays with 2 MB pages. A million triangles touch some 100,000 small pages,
// and faulting those in can take as long as all the geometry.

#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__)

#include <malloc.h>
#include <sys/mman.h>

#include <cstddef>
#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t largePage = std::size_t{1} << 21U;

#ifdef __GLIBC__
/// Left to itself, glibc soon takes large arrays from its heap, and keeps the holes that they leave. Fixing
/// the one threshold stops the other from growing too, so that is set to spare the heap needless trimming.
[[gnu::constructor]] void giveLargeArraysBack() {
    mallopt(M_MMAP_THRESHOLD, largePage);
    mallopt(M_TRIM_THRESHOLD, 4 * largePage);
}
#endif

void* allocate(std::size_t size, std::size_t alignment) {
    const bool large = size >= largePage;
    void* memory = nullptr;
    if (!large && alignment <= alignof(std::max_align_t))
        memory = std::malloc(size > 0 ? size : 1);
    else if (posix_memalign(&memory, large ? largePage : alignment, size) == 0 && large)
        madvise(memory, size, MADV_HUGEPAGE); // Only advice: where it fails, small pages serve.
    if (memory == nullptr)
        throw std::bad_alloc();
    return memory;
}

} // namespace

void* operator new(std::size_t size) {
    return allocate(size, 1);
}

void* operator new(std::size_t size, std::align_val_t alignment) {
    return allocate(size, static_cast<std::size_t>(alignment));
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
    std::free(memory);
}

#endif
