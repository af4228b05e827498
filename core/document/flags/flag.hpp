#pragma once

#include "core/base/setting_info.hpp"

#include <vector>

namespace epura {

/// A flag as the parser, --help, the man page and the shell's completion need it. A setting gives its own;
/// any other is declared beside the code that reads it.
struct Flag {
    enum Form {
        Value,    ///< The last one given counts.
        Repeated, ///< Each one given counts.
        Switch,   ///< It has no value, and a --no- form.
    };

    /// What its lengths are in when they are typed without a unit.
    enum Lengths { NoLengths, ModelUnits, Millimetres };

    std::string name;
    std::string placeholder;
    std::string help;
    Form form = Value;
    std::vector<std::string> words{}; ///< For completion.
    bool canBeOff = false;            ///< Whether --no-NAME gives it the value "off".
    Lengths lengths = NoLengths;

    Flag inModelUnits() && {
        lengths = ModelUnits;
        return std::move(*this);
    }

    static Lengths lengthsOf(const Quantity& measured) {
        if (measured.isModelLength())
            return ModelUnits;
        return std::string_view(measured.suffix) == quantity::millimetres.suffix ? Millimetres : NoLengths;
    }

    static Flag toggle(std::string name, std::string help) {
        return {std::move(name), {}, std::move(help), Switch};
    }
};

using Flags = std::vector<Flag>;

} // namespace epura
