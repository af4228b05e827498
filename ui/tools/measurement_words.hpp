#pragma once

#include "core/display/measurement.hpp"
#include "ui/widgets/lengths.hpp"

namespace epura {

class MeasurementWords {
    Q_DECLARE_TR_FUNCTIONS(MeasurementWords)

public:
    /// Its value alone, to stand in the picture.
    static QString label(const Measurement& measurement, const Lengths& lengths);

    /// With its kind and what else is known of it, for the status bar.
    static QString inFull(const Measurement& measurement, const Lengths& lengths);
};

} // namespace epura
