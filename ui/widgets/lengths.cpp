#include "ui/widgets/lengths.hpp"

#include "core/drawing/paper.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/sheet/dimensions/length_text.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

constexpr double inchesInFoot = 12;

/// A length is written to a thousandth of its unit, but with no fewer digits than the one or more than the
/// other.
constexpr int shownDecimals = 3, fewestDigits = 4, mostDigits = 7;

/// Areas and volumes are those of facets, so more digits would claim too much.
constexpr int facetedDigits = 5;

/// Each halves the fraction of an inch, so that is a sixteenth.
constexpr int inchHalvings = 4;

QString decimalLength(double value) {
    const int wholeDigits = value == 0 ? 0 : 1 + static_cast<int>(std::floor(std::log10(std::abs(value))));
    return Words::number(value, std::clamp(wholeDigits + shownDecimals, fewestDigits, mostDigits));
}

} // namespace

Unit unitToSuit(Unit ofFile, double sizeMillimetres, const QLocale& locale) {
    constexpr double largestSmallPart = 1000;
    if (ofFile == Unit::Foot)
        return ofFile;
    if (sizeMillimetres > leastBuildingMillimetres)
        return ofFile == Unit::Inch && locale.measurementSystem() == QLocale::ImperialUSSystem ? Unit::Foot
                                                                                               : Unit::Metre;
    return ofFile == Unit::Metre && sizeMillimetres < largestSmallPart ? Unit::Millimetre : ofFile;
}

QString feetAndInches(double feet) {
    constexpr double mostFeet = 1e12; // Beyond this, its sixteenths would overflow.
    if (std::abs(feet) > mostFeet)
        return Words::number(feet) + "'";
    return toQString(LengthFormat(Unit::Foot, inchHalvings).textOf(feet * millimetresIn(Unit::Foot)));
}

std::optional<double> parseLengthIn(Unit unit, const QString& typed) {
    const std::string text = QString(typed).replace(u'−', '-').toStdString();
    std::optional<double> millimetres = parseLength(text);
    if (!millimetres)
        millimetres = parseLength(text + std::string(symbolOf(unit)));
    return millimetres ? std::optional(*millimetres / millimetresIn(unit)) : std::nullopt;
}

Lengths::Lengths(const Document& document, double modelSize, Unit unit)
    : unit_(unit), shownPerUnit_(document.unitMillimetres() / millimetresIn(unit_)), modelSize_(modelSize) {}

QString Lengths::symbol() const {
    return toQString(symbolOf(unit_));
}

QString Lengths::bareText(double length) const {
    const double shown = std::abs(length) < tolerance::ofScale * modelSize_ ? 0 : length * shownPerUnit_;
    if (unit_ != Unit::Foot)
        return decimalLength(shown);
    // A fraction would round a sheet's thickness, or a small gap, to nothing.
    constexpr double leastInchesAsFraction = 0.25;
    const double inches = shown * inchesInFoot;
    return inches != 0 && std::abs(inches) < leastInchesAsFraction ? Words::number(inches, 3) + '"'
                                                                   : feetAndInches(shown);
}

QString Lengths::text(double length) const {
    return unit_ == Unit::Foot ? bareText(length) : bareText(length) + suffix();
}

QString Lengths::roughText(double length) const {
    const double shown = length * shownPerUnit_;
    return unit_ == Unit::Foot ? feetAndInches(std::round(shown * inchesInFoot) / inchesInFoot)
                               : Words::number(shown, 3) + suffix();
}

QString Lengths::areaText(double area) const {
    return Words::number(area * std::pow(shownPerUnit_, 2), facetedDigits) + suffix() + "²";
}

QString Lengths::volumeText(double volume) const {
    return Words::number(volume * std::pow(shownPerUnit_, 3), facetedDigits) + suffix() + "³";
}

QString Lengths::sizeText(const Box3& box) const {
    if (unit_ != Unit::Foot) {
        const auto side = [&](int axis) { return Words::number(box.sizes()[axis] * shownPerUnit_); };
        return tr("X %1 × Y %2 × Z %3").arg(side(0), side(1), side(2)) + suffix();
    }
    constexpr char16_t unbreakableHyphen = 0x2011;
    // It takes two lines, which may break only between the sides.
    const auto unbroken = [&](char name, int axis) {
        return QString("%1 %2")
            .arg(name)
            .arg(bareText(box.sizes()[axis]))
            .replace(' ', QChar::Nbsp)
            .replace('-', QChar(unbreakableHyphen));
    };
    return QStringList{unbroken('X', 0), unbroken('Y', 1), unbroken('Z', 2)}.join(" × ");
}

double Lengths::roundedDown(double limit) const {
    const double shown = limit * shownPerUnit_;
    if (unit_ != Unit::Foot || shown >= 1)
        return roundDownToStandard(shown) / shownPerUnit_;
    // Under a foot, a rule is divided into 6 and 3 inches, and from one inch down by halves.
    const double inches = shown * inchesInFoot;
    const double round = inches >= 3 ? (inches >= 6 ? 6 : 3) : std::exp2(std::floor(std::log2(inches)));
    return round / inchesInFoot / shownPerUnit_;
}

std::optional<double> Lengths::parse(const QString& typed) const {
    const std::optional<double> shown = parseLengthIn(unit_, typed);
    return shown ? std::optional(*shown / shownPerUnit_) : std::nullopt;
}

} // namespace epura
