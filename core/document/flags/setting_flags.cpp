#include "core/document/flags/setting_flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

/// Fills in what depends on the kind of value, and returns the value as text.
template <class Owner>
std::string fillInValue(const Setting<Owner>& setting, const Owner& owner, Flag& flag) {
    using Kinds = Setting<Owner>;
    if (const auto* toggle = std::get_if<typename Kinds::Switch>(&setting.value)) {
        flag.form = Flag::Switch;
        return toggle->get(owner) ? "on" : "";
    }
    if (const auto* number = std::get_if<typename Kinds::Number>(&setting.value)) {
        flag.placeholder = number->rule.quantity.placeholder;
        flag.lengths = Flag::lengthsOf(number->rule.quantity);
        const std::optional<double> value = number->get(owner);
        return value ? fmt::format("{}", *value) : "";
    }
    if (const auto* text = std::get_if<typename Kinds::Text>(&setting.value)) {
        flag.placeholder = text->placeholder;
        for (const Offer& offer : text->offers)
            flag.words.push_back(offer.word);
        return text->get(owner);
    }
    flag.form = Flag::Repeated;
    flag.placeholder = "PART";
    return {};
}

template <class Owner>
Flag flagOf(const Setting<Owner>& setting) {
    const SettingInfo& info = setting.info;
    Flag flag{std::string(info.flag), {}, *info.help != 0 ? info.help : info.label};
    const std::string initial = fillInValue(setting, Owner(), flag);
    if (const std::string byDefault = info.byDefault != nullptr ? info.byDefault : initial;
        !byDefault.empty())
        flag.help += " (" + byDefault + ")";
    if (!setting.placeholder.empty())
        flag.placeholder = setting.placeholder;
    if (setting.hasModelLengths)
        flag.lengths = LengthsIn::ModelUnits;
    if (setting.repeats)
        flag.form = Flag::Repeated;
    if (!setting.keyword.empty()) {
        flag.words.emplace_back(setting.keyword);
        flag.placeholder += "|" + flag.words.back();
        flag.canBeOff = setting.keyword == "off";
    }
    return flag;
}

} // namespace

template <class Owner>
Flags flagsOf(const Topic<Owner>& topic) {
    Flags flags;
    for (const Setting<Owner>& setting : topic)
        if (!setting.info.flag.empty())
            flags.push_back(flagOf(setting));
    return flags;
}

template <class Owner>
void applyFlags(const Options& options, const Topic<Owner>& topic, Owner& owner) {
    using Kinds = Setting<Owner>;
    for (const Setting<Owner>& setting : topic) {
        const std::string flag(setting.info.flag);
        const std::optional<std::string> typed = options.text(flag);
        if (!typed || (!setting.keyword.empty() && *typed == setting.keyword))
            continue;
        if (const auto* toggle = std::get_if<typename Kinds::Switch>(&setting.value))
            toggle->set(owner, options.isOn(flag));
        else if (const auto* number = std::get_if<typename Kinds::Number>(&setting.value))
            number->set(owner, options.number(flag));
        else if (const auto* text = std::get_if<typename Kinds::Text>(&setting.value))
            text->set(owner,
                      setting.repeats ? fmt::format("{}", fmt::join(options.list(flag), " ")) : *typed);
        else
            std::get<typename Kinds::Names>(setting.value).set(owner, options.list(flag));
    }
}

template Flags flagsOf(const Topic<Document>&);
template void applyFlags(const Options&, const Topic<Document>&, Document&);
template Flags flagsOf(const Topic<SheetSpec>&);
template void applyFlags(const Options&, const Topic<SheetSpec>&, SheetSpec&);
template Flags flagsOf(const Topic<Section>&);
template void applyFlags(const Options&, const Topic<Section>&, Section&);
template Flags flagsOf(const Topic<ViewSpec>&);
template void applyFlags(const Options&, const Topic<ViewSpec>&, ViewSpec&);

} // namespace epura
