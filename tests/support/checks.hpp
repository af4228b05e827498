#pragma once

#include "core/base/errors.hpp"

#include <gmock/gmock.h>

namespace epura::test {

using testing::HasSubstr;

/// For Eigen vectors and matrices, entry by entry.
#define EXPECT_CLOSE(actual, expected, tolerance)                                                            \
    EXPECT_LE(((actual) - (expected)).cwiseAbs().maxCoeff(), tolerance) << (actual) << "\nis not\n"          \
                                                                        << (expected)

/// The parameter that the work refuses; empty if it refuses none.
template <class Work>
std::string refusedParameter(const Work& work) {
    try {
        work();
    } catch (const ParameterError& error) {
        return error.parameter();
    }
    return {};
}

/// The message of the FileError that the work throws; empty if it throws none.
template <class Work>
std::string fileErrorOf(const Work& work) {
    try {
        work();
    } catch (const FileError& error) {
        return error.what();
    }
    return {};
}

} // namespace epura::test
