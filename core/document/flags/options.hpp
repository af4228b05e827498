#pragma once

#include "core/document/flags/flag.hpp"
#include "core/document/settings/notation.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace epura {

enum class Command { Window, Draw, Sheet, Render, Info, Explain, Match };

/// What to do about a flag that means nothing for the view, or says the same as another.
enum class Misfits { Refuse, Ignore };

/// The flags of one command line as typed, or what a caller of the library asks for in the same words.
/// Each reader throws ParameterError, naming the flag.
class Options {
public:
    Command command = Command::Window;
    std::string file;
    Misfits misfits = Misfits::Refuse;

    void set(const std::string& flag, std::string value) { values_[flag] = {std::move(value)}; }
    void add(const std::string& flag, std::string value) { values_[flag].push_back(std::move(value)); }

    /// Of flags that were given twice where only the last counts.
    const std::vector<std::string>& warnings() const { return warnings_; }

    /// With each length that is typed with a unit turned into a bare number, given the length of the model's
    /// unit.
    Options withBareLengths(double unitMillimetres) const;

    /// For a value that the user has typed: records it as `flag` wants it, with its words in any case.
    void take(const Flag& flag, const std::string& typed);

    void erase(const std::string& flag) { values_.erase(flag); }

    bool has(const std::string& flag) const { return values_.contains(flag); }
    bool isOn(const std::string& flag) const { return text(flag) == "on"; }

    std::optional<std::string> text(const std::string& flag) const;
    std::optional<double> number(const std::string& flag, const Bounds& allowed = {}) const;

    /// Every value of a flag that repeats.
    std::vector<std::string> list(const std::string& flag) const;

    template <class Enum, std::size_t Count>
    std::optional<Enum> choice(const std::string& flag,
                               const std::array<EnumWord<Enum>, Count>& words) const {
        const std::optional<std::string> word = text(flag);
        return word ? std::optional(valueOfWord<Enum>(flag, *word, words)) : std::nullopt;
    }

    /// Exactly `count` numbers with commas between them.
    std::optional<std::vector<double>> numbers(const std::string& flag, std::size_t count) const;

private:
    std::map<std::string, std::vector<std::string>> values_;
    std::map<std::string, Flag> withLengths_;
    std::vector<std::string> warnings_;
};

} // namespace epura
