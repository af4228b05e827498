#pragma once

#include "core/document/document.hpp"

#include <QCoreApplication>
#include <QLocale>

namespace epura {

/// Writes and reads the model's lengths in the unit that the user wants to see, which need not be the file's.
/// `Unit::Foot` means feet and inches.
class Lengths {
    Q_DECLARE_TR_FUNCTIONS(Lengths)

public:
    Lengths() = default;

    /// `modelSize` is in model units.
    Lengths(const Document& document, double modelSize, Unit unit);

    Unit unit() const { return unit_; }

    /// What a NumberField is given, as " mm".
    QString suffix() const { return " " + symbol(); }
    double modelSize() const { return modelSize_; }

    /// How many of the shown unit make one of the model's.
    double shownPerUnit() const { return shownPerUnit_; }

    // These take the model's units.

    /// As "2.7 m" or 8'-10 5/16".
    QString text(double length) const;

    /// To three digits, or to an inch, for what is measured in a photograph.
    QString roughText(double length) const;

    QString areaText(double area) const;
    QString volumeText(double volume) const;

    /// A box's sides along the model's axes, as "X 4 × Y 2 × Z 3 mm".
    QString sizeText(const Box3& box) const;

    /// The largest length up to `limit` that is a round number as it is shown.
    double roundedDown(double limit) const;

    /// In the model's units. A bare number is in the shown unit. None if it is no length.
    std::optional<double> parse(const QString& typed) const;

    bool operator==(const Lengths&) const = default;

private:
    QString bareText(double length) const;
    QString symbol() const;

    Unit unit_ = Unit::Millimetre;
    double shownPerUnit_ = 1;
    double modelSize_ = 1;
};

/// The window takes a model with a longer diagonal for a building, unless it is told otherwise.
inline constexpr double leastBuildingMillimetres = 8000;

/// Metres for a building, and millimetres for a part that is stated in metres; otherwise the file's own unit.
/// A building in inches gets feet and inches only where the desktop's locale measures so, since SketchUp
/// writes inches whatever the architect drew in.
Unit unitToSuit(Unit ofFile, double sizeMillimetres, const QLocale& locale = {});

/// As 8'-10 5/16", to a sixteenth of an inch.
QString feetAndInches(double feet);

/// In `unit`. A bare number or fraction is taken to be in that already. None if it is no length.
std::optional<double> parseLengthIn(Unit unit, const QString& typed);

} // namespace epura
