#pragma once

#include "core/base/units.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace epura {

enum class Command { Window, Draw, Info, Explain };

/// The flags of one command line, as typed. Each reader throws ParameterError, naming the flag.
class Options {
public:
    Command command = Command::Window;
    std::string file;

    void set(const std::string& flag, std::string value) { values_[flag] = std::move(value); }
    void setSwitch(const std::string& flag, bool on) { set(flag, on ? "on" : "off"); }

    bool has(const std::string& flag) const { return values_.contains(flag); }
    bool isOn(const std::string& flag) const { return text(flag) == "on"; }

    std::optional<std::string> text(const std::string& flag) const;
    std::optional<double> number(const std::string& flag) const;

    /// Exactly `count` numbers with `separator` between them.
    std::optional<std::vector<double>> numbers(const std::string& flag, std::size_t count,
                                               char separator = ',') const;

    /// The place of the value among `words`.
    std::optional<std::size_t> choice(const std::string& flag,
                                      const std::vector<std::string_view>& words) const;

    std::optional<UpAxis> up() const;
    std::optional<Unit> units() const;

private:
    std::map<std::string, std::string> values_;
};

} // namespace epura
