#pragma once

#include "app/flags/options.hpp"

#include <CLI/CLI.hpp>

namespace epura {

/// Declares the flags of one command, group by group. Values are kept as text; Options reads them.
class Flags {
public:
    Flags(CLI::App& app, Options& options) : app_(app), options_(options) {}

    Flags& model();
    Flags& view();
    Flags& lines();
    Flags& arcs();
    Flags& section();
    Flags& sun();
    Flags& page();
    Flags& drawing();
    Flags& sheet();
    Flags& titleBlock();
    Flags& still();
    Flags& other();
    Flags& strictness();
    Flags& results();

    void output(const std::string& placeholder, const std::string& help);
    CLI::Option* value(const std::string& name, const std::string& placeholder, const std::string& help,
                       const std::string& letter = "");

    /// A switch with its --no- form; the last one given counts.
    void toggle(const std::string& name, const std::string& help);

private:
    void forms();
    void repeated(const std::string& name, const std::string& placeholder, const std::string& help);
    void setter(const std::string& flag, const std::string& name, bool on, const std::string& help);

    CLI::App& app_;
    Options& options_;
    std::string group_ = "Options";
};

} // namespace epura
