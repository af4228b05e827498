#pragma once

#include "core/base/enum_words.hpp"
#include "core/base/units.hpp"

#include <QSettings>

namespace epura {

enum class MouseConvention { Epura, Cad, Blender };
enum class Theme { System, Light, Dark };

// The words are what the file of preferences holds.

inline constexpr auto mouseWords = enumWords(
    EnumWord(MouseConvention::Epura, "0", QT_TRANSLATE_NOOP("Actions", "&Epura: the middle button pans")),
    EnumWord(MouseConvention::Cad, "1",
             QT_TRANSLATE_NOOP("Actions", "&CAD: the middle button pans, and with Shift turns")),
    EnumWord(MouseConvention::Blender, "2",
             QT_TRANSLATE_NOOP("Actions", "&Blender: the middle button turns, and with Shift pans")));

inline constexpr auto themeWords =
    enumWords(EnumWord(Theme::System, "0", QT_TRANSLATE_NOOP("Actions", "As the &Desktop")),
              EnumWord(Theme::Light, "1", QT_TRANSLATE_NOOP("Actions", "&Light")),
              EnumWord(Theme::Dark, "2", QT_TRANSLATE_NOOP("Actions", "D&ark")));

/// None leaves it to suit the model.
inline constexpr std::array<EnumWord<std::optional<Unit>>, 6> displayUnitWords{
    {{std::nullopt, "auto", QT_TRANSLATE_NOOP("Actions", "A unit to suit the model")},
     {Unit::Metre, "m", QT_TRANSLATE_NOOP("Actions", "Metres")},
     {Unit::Centimetre, "cm", QT_TRANSLATE_NOOP("Actions", "Centimetres")},
     {Unit::Millimetre, "mm", QT_TRANSLATE_NOOP("Actions", "Millimetres")},
     {Unit::Inch, "in", QT_TRANSLATE_NOOP("Actions", "Inches")},
     {Unit::Foot, "ft", QT_TRANSLATE_NOOP("Actions", "Feet and inches")}}};

/// What is kept from one run to the next, whatever the document.
inline QSettings preferences() {
    return QSettings("epura", "epura");
}

/// The first of the words if the file has none of them.
template <class Enum, std::size_t Count>
Enum preferred(const char* key, const std::array<EnumWord<Enum>, Count>& words) {
    const EnumWord<Enum>* found = findWord(words, preferences().value(key).toString().toStdString());
    return (found != nullptr ? *found : words.front()).value;
}

template <class Enum>
void prefer(const char* key, const EnumWord<Enum>& chosen) {
    preferences().setValue(key, QString::fromStdString(std::string(chosen.word)));
}

inline MouseConvention mouseConvention() {
    return preferred("mouse", mouseWords);
}

inline Theme chosenTheme() {
    return preferred("theme", themeWords);
}

} // namespace epura
