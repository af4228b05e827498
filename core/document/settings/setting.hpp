#pragma once

#include "core/base/setting_info.hpp"

#include <functional>
#include <optional>
#include <variant>
#include <vector>

namespace epura {

class JsonArchive;

/// The way to a value within what owns it: a Document, a Section, a SheetSpec, a pane or its view.
template <class Owner, class Value>
struct Access {
    std::function<Value(const Owner&)> get;
    std::function<void(Owner&, Value)> set; ///< Throws ParameterError for a value that is not allowed.
};

/// A value that is offered to choose.
struct Offer {
    std::string word;  ///< In flags.
    std::string title; ///< In the window.
};

/// Whether the window takes only the values that it offers.
enum class Typing { Never, Allowed };

/// Something that the user can set. Its flag, help, range check, key in a document, row in a dock, completion
/// and entry in the man page all come from here. setting_makers.hpp makes them, and topics.hpp lists them.
template <class Owner>
struct Setting {
    struct Switch : Access<Owner, bool> {};
    struct Number : Access<Owner, std::optional<double>> {
        NumberRule rule;
    };
    /// A choice, free text, or a value in a notation of its own, such as a scale.
    struct Text : Access<Owner, std::string> {
        std::string placeholder;
        std::vector<Offer> offers;
        Typing typing;
        /// A warning for a text that is taken, but may have been meant otherwise. May be null.
        std::optional<std::string> (*doubtAbout)(std::string_view) = nullptr;
    };
    /// Of parts.
    struct Names : Access<Owner, std::vector<std::string>> {};

    SettingInfo info;
    std::variant<Switch, Number, Text, Names> value;
    /// Passes the value at its key. A setting without a key needs none.
    std::function<void(JsonArchive&, Owner&)> serialize{};
    std::function<bool(const Owner&)> isRowShown{};
    std::function<void(Owner&)> afterRowEdit{};
    /// A word that its flag takes in place of a value, and that is left to the code that has the model.
    std::string_view keyword{};

    std::string_view placeholder{}; ///< In its flag's help, if not the usual one.
    bool hasModelLengths = false;   ///< Whether the numbers in its text may be typed with a unit.
    bool repeats = false; ///< Its flag may be given again. Its text then has blanks between the values.

    Setting withPlaceholder(std::string_view text) && {
        placeholder = text;
        return std::move(*this);
    }

    Setting inModelUnits() && {
        hasModelLengths = true;
        return std::move(*this);
    }

    Setting repeated() && {
        repeats = true;
        return std::move(*this);
    }

    Setting shownIf(std::function<bool(const Owner&)> condition) && {
        isRowShown = std::move(condition);
        return std::move(*this);
    }

    /// What else changes when it is edited in a dock.
    Setting followedBy(std::function<void(Owner&)> change) && {
        afterRowEdit = std::move(change);
        return std::move(*this);
    }

    Setting orKeyword(std::string_view word) && {
        keyword = word;
        return std::move(*this);
    }
};

/// Settings that go together, in the order of their flags and rows.
template <class Owner>
using Topic = std::vector<Setting<Owner>>;

} // namespace epura
