#pragma once

#include "core/base/text.hpp"
#include "core/document/json_archive.hpp"
#include "core/document/settings/notation.hpp"
#include "core/document/settings/topics.hpp"

namespace epura::settings {

template <class Owner, class Value>
Owner ownerOf(Value Owner::*);

/// The way through a chain of members, as in member<&Document::parts, &PartLayout::explode>().
template <auto First, auto... Rest>
auto member() {
    using Owner = decltype(ownerOf(First));
    using Value = std::remove_cvref_t<decltype(((std::declval<Owner&>().*First).*....*Rest))>;
    return Access<Owner, Value>{
        [](const Owner& owner) { return ((owner.*First).*....*Rest); },
        [](Owner& owner, Value value) { ((owner.*First).*....*Rest) = std::move(value); }};
}

/// The same way, with a check before each value is set.
template <class Owner, class Value, class Check>
Access<Owner, Value> checked(const Access<Owner, Value>& access, const Check& check) {
    return {access.get, [access, check](Owner& owner, Value value) {
                check(value);
                access.set(owner, std::move(value));
            }};
}

/// Keeps the value in a document as JsonArchive does for its type.
template <class Owner, class Value>
auto storing(const Access<Owner, Value>& access) {
    return [access](JsonArchive& archive, Owner& owner) {
        Value value = access.get(owner);
        archive.pass(value);
        archive.checkWith([&] { access.set(owner, std::move(value)); });
    };
}

template <class Owner>
Setting<Owner> toggle(const SettingInfo& info, const Access<Owner, bool>& access) {
    return {info, typename Setting<Owner>::Switch{access}, storing(access)};
}

/// `Value` is a double, an int or an optional double.
template <class Owner, class Value>
Setting<Owner> number(const SettingInfo& info, const Access<Owner, Value>& plain, const NumberRule& rule) {
    const auto check = [name = info.flag.empty() ? info.key : info.flag,
                        rule](const std::optional<double>& value) {
        if (value)
            rule.allowed.check(name, *value);
    };
    const Access<Owner, std::optional<double>> asDouble{
        plain.get, [plain](Owner& owner, std::optional<double> value) {
            plain.set(owner, static_cast<Value>(value.value()));
        }};
    return {info, typename Setting<Owner>::Number{checked(asDouble, check), rule},
            storing(checked(plain, check))};
}

/// How a value is written in flags and docks, where that is not how a document keeps it.
template <class Value>
struct Notation {
    std::string placeholder;
    std::function<Value(std::string_view)> parse; ///< Throws ParameterError.
    std::function<std::string(const Value&)> format;
    std::vector<Offer> offers{};
    Typing typing = Typing::Allowed;
    std::optional<std::string> (*doubtAbout)(std::string_view) = nullptr;
};

/// For a setting that has no key, or that a document keeps as this text.
template <class Owner, class Value>
typename Setting<Owner>::Text textIn(const Notation<Value>& notation, const Access<Owner, Value>& access) {
    return {{[access, format = notation.format](const Owner& owner) { return format(access.get(owner)); },
             [access, parse = notation.parse](Owner& owner, const std::string& text) {
                 access.set(owner, parse(text));
             }},
            notation.placeholder,
            notation.offers,
            notation.typing,
            notation.doubtAbout};
}

template <class Owner, class Value>
Setting<Owner> written(const SettingInfo& info, const Access<Owner, Value>& access,
                       const Notation<Value>& notation) {
    return {info, textIn(notation, access), storing(access)};
}

/// A document keeps its word, or null for an empty optional.
template <class Owner, class Value>
Setting<Owner> worded(const SettingInfo& info, const Access<Owner, Value>& access,
                      const Notation<Value>& notation) {
    const auto text = textIn(notation, access);
    const auto serialize = [access, text](JsonArchive& archive, Owner& owner) {
        std::optional<std::string> word = text.get(owner);
        if constexpr (requires(Value value) { value.has_value(); }) {
            if (!access.get(owner).has_value())
                word.reset();
            archive.pass(word);
        } else {
            archive.pass(word.value());
        }
        archive.checkWith([&] { word ? text.set(owner, *word) : access.set(owner, {}); });
    };
    return {info, text, serialize};
}

/// One of a list of EnumWord. A document keeps a choice between two that is a bool as one.
template <class Owner, class Value, class Words>
Setting<Owner> choice(const SettingInfo& info, const Access<Owner, Value>& access, const Words& words) {
    const std::vector<EnumWord<Value>> rows(words.begin(), words.end());
    Notation<Value> notation{{},
                             [rows, name = info.flag.empty() ? info.key : info.flag](std::string_view text) {
                                 return valueOfWord<Value>(name, text, rows);
                             },
                             [rows](const Value& value) {
                                 return std::string(
                                     std::find_if(rows.begin(), rows.end(), [&](const auto& row) {
                                         return row.value == value;
                                     })->word);
                             },
                             {},
                             Typing::Never};
    for (const EnumWord<Value>& row : rows) {
        notation.placeholder += (notation.placeholder.empty() ? "" : "|") + std::string(row.word);
        notation.offers.push_back(
            {std::string(row.word), std::string(*row.title != 0 ? row.title : row.word)});
    }
    if constexpr (std::is_same_v<Value, bool>)
        return written(info, access, notation);
    else
        return worded(info, access, notation);
}

/// A value that a document keeps, but that has no flag and no row of its own.
template <class Owner, class Value>
Setting<Owner> unlisted(std::string_view key, const Access<Owner, Value>& access) {
    return {{.key = key}, {}, storing(access)};
}

template <class Owner>
Setting<Owner> freeText(const SettingInfo& info, const Access<Owner, std::string>& access) {
    return written(info, access, {"TEXT", toUtf8, [](const std::string& text) { return text; }});
}

template <class Owner>
Setting<Owner> partNames(const SettingInfo& info, const Access<Owner, std::vector<std::string>>& access) {
    return {info, typename Setting<Owner>::Names{access}, storing(access)};
}

// Notations that the panes' page and the sheets share.

/// None for the largest standard scale that fits.
Notation<std::optional<double>> scaleNotation();
void checkScale(const std::optional<double>& scale);
Notation<Paper> paperNotation();
std::vector<EnumWord<std::optional<Unit>>> dimensionUnitWords();

} // namespace epura::settings
