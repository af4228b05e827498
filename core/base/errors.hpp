#pragma once

#include "core/base/assertion.hpp"

#include <stdexcept>
#include <string>
#include <utility>

namespace epura {

/// A file that cannot be read or written. The message names it, and the line where there is one.
class FileError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A request that cannot be met, such as a view that does not exist or a scale that does not fit.
class ParameterError : public std::runtime_error {
public:
    ParameterError(std::string parameter, const std::string& reason)
        : std::runtime_error(parameter + ": " + reason), parameter_(std::move(parameter)) {}

    /// Spelled as its command-line flag, without the dashes.
    const std::string& parameter() const { return parameter_; }
    std::string reason() const { return what() + parameter_.size() + 2; }

private:
    std::string parameter_;
};

inline void require(bool holds, const char* parameter, const char* reason) {
    if (!holds)
        throw ParameterError(parameter, reason);
}

/// Unwinds work whose Progress was cancelled.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

} // namespace epura
