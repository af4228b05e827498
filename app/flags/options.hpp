#pragma once

#include "core/base/units.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace epura {

enum class Command { Window, Draw, Sheet, Render, Info, Explain };

/// The flags of one command line, as typed. Each reader throws ParameterError, naming the flag.
class Options {
public:
    Command command = Command::Window;
    std::string file;

    void set(const std::string& flag, std::string value) { values_[flag] = {std::move(value)}; }
    void add(const std::string& flag, std::string value) { values_[flag].push_back(std::move(value)); }
    void setSwitch(const std::string& flag, bool on) { set(flag, on ? "on" : "off"); }

    bool has(const std::string& flag) const { return values_.contains(flag); }
    bool isOn(const std::string& flag) const { return text(flag) == "on"; }

    std::optional<std::string> text(const std::string& flag) const;
    std::optional<double> number(const std::string& flag) const;
    std::optional<double> positive(const std::string& flag) const;

    /// Every value of a flag that repeats.
    std::vector<std::string> list(const std::string& flag) const;

    /// These leave `value` as it is if the flag is not given.
    void readSwitch(const std::string& flag, bool& value) const { value = has(flag) ? isOn(flag) : value; }

    template <class Enum, std::size_t Count>
    void readChoice(const std::string& flag, const std::array<std::string_view, Count>& words,
                    Enum& value) const {
        if (const auto place = choice(flag, {words.begin(), words.end()}))
            value = static_cast<Enum>(*place);
    }

    /// Exactly `count` numbers with `separator` between them.
    std::optional<std::vector<double>> numbers(const std::string& flag, std::size_t count,
                                               char separator = ',') const;

    /// The place of the value among `words`.
    std::optional<std::size_t> choice(const std::string& flag,
                                      const std::vector<std::string_view>& words) const;

    std::optional<UpAxis> up() const;
    std::optional<Unit> units(const std::string& flag) const;

private:
    std::map<std::string, std::vector<std::string>> values_;
};

} // namespace epura
