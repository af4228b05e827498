#pragma once

#include "app/commands/invocation.hpp"
#include "app/commands/json.hpp"
#include "core/drawing/view_drawing.hpp"

#include <chrono>

namespace epura {

struct Metering;
struct Sheet;

/// Times a command's steps, and writes them with its views if --report asks for that.
class Report {
public:
    /// Adds the time since the last step to this one.
    void lap(const char* step);

    /// What it states, and what it leaves undefined, and what it lists. `number` is its place in the
    /// document.
    void add(const Sheet& sheet, std::size_t number);

    /// How a still has been exposed.
    void add(const Metering& metering, const Development& development);

    void write(const Options& options, const Document& document, const std::vector<ViewFacts>& views) const;

private:
    Json ofOutput_ = Json::object();
    Json seconds_{{"read", 0.0}, {"prepare", 0.0}, {"lines", 0.0}, {"write", 0.0}};
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

} // namespace epura
