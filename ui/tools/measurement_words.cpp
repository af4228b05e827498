#include "ui/tools/measurement_words.hpp"

#include "ui/widgets/words.hpp"

namespace epura {
namespace {

/// Less than this share of a distance is the file's rounding.
constexpr double roundingShare = 1e-6;

QString alongAxes(const Vec3& run, const Lengths& lengths) {
    const auto along = [&](int axis) {
        return lengths.text(std::abs(run[axis]) < roundingShare * run.norm() ? 0 : run[axis]);
    };
    return MeasurementWords::tr("x %1 · y %2 · z %3").arg(along(0), along(1), along(2));
}

} // namespace

QString MeasurementWords::label(const Measurement& measurement, const Lengths& lengths) {
    switch (measurement.kind) {
    case Measurement::Position:
        return alongAxes(measurement.path.front(), lengths);
    case Measurement::Length:
    case Measurement::Distance:
        return lengths.text(measurement.value);
    case Measurement::Diameter:
    case Measurement::Bore:
        return "Ø " + lengths.text(measurement.value);
    case Measurement::Area:
        return lengths.areaText(measurement.value);
    case Measurement::Angle:
        return Words::number(measurement.value, 5) + "°";
    }
    unreachable();
}

QString MeasurementWords::inFull(const Measurement& measurement, const Lengths& lengths) {
    const QString value = label(measurement, lengths);
    const QString run = alongAxes((measurement.path.back() - measurement.path.front()).cwiseAbs(), lengths);
    const QString radius = lengths.text(measurement.value / 2);
    const QString cylinderLength = lengths.text(measurement.cylinderLength);
    switch (measurement.kind) {
    case Measurement::Position:
        return tr("Point at %1").arg(value);
    case Measurement::Length:
        return tr("Edge %1 · %2").arg(value, run);
    case Measurement::Distance:
        return tr("Distance %1 · %2").arg(value, run);
    case Measurement::Diameter:
        return measurement.cylinderLength > 0
                   ? tr("Cylinder %1 · radius %2 · %3 long").arg(value, radius, cylinderLength)
                   : tr("Circle %1 · radius %2").arg(value, radius);
    case Measurement::Bore:
        return tr("Hole %1 · radius %2 · %3 deep").arg(value, radius, cylinderLength);
    case Measurement::Area:
        return tr("Face of %1").arg(value);
    case Measurement::Angle:
        return tr("Angle %1").arg(value);
    }
    unreachable();
}

} // namespace epura
