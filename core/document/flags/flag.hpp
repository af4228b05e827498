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

    std::string name;
    std::string placeholder;
    std::string help;
    Form form = Value;
    std::vector<std::string> words{}; ///< For completion.
    bool canBeOff = false;            ///< Whether --no-NAME gives it the value "off".
    LengthsIn lengths = LengthsIn::None;

    Flag inModelUnits() && {
        lengths = LengthsIn::ModelUnits;
        return std::move(*this);
    }

    static LengthsIn lengthsOf(const Quantity& measured) {
        if (measured.isModelLength())
            return LengthsIn::ModelUnits;
        return std::string_view(measured.suffix) == quantity::millimetres.suffix ? LengthsIn::Millimetres
                                                                                 : LengthsIn::None;
    }

    static Flag toggle(std::string name, std::string help) {
        return {std::move(name), {}, std::move(help), Switch};
    }
};

using Flags = std::vector<Flag>;

} // namespace epura
