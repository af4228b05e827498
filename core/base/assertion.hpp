#pragma once

#include <stdexcept>

namespace epura {

/// A fault in Epura itself. It is thrown, so that a window outlives it and loses no work.
class InternalError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

[[noreturn]] void failAssertion(const char* condition, const char* file, int line);

/// Follows a switch that has returned for every value of its enumeration.
[[noreturn]] void unreachable(const char* file = __builtin_FILE(), int line = __builtin_LINE());

/// Whether the environment has EPURA_AUDIT, as that of every test does.
bool isAuditing();

} // namespace epura

/// An invariant that is cheap to check. It is checked in every build.
#define EPURA_ASSERT(condition) ((condition) ? void() : epura::failAssertion(#condition, __FILE__, __LINE__))

/// An invariant whose check walks a whole mesh or drawing. It is checked only while auditing.
#define EPURA_AUDIT(condition) (epura::isAuditing() ? EPURA_ASSERT(condition) : void())
