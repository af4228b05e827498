#pragma once

#include "core/base/files.hpp"
#include "core/still/still_settings.hpp"

namespace epura {

/// Tronnier's f/2 of US patent 2,673,491, scaled to 50 mm.
const Prescription& doubleGauss();

/// Of optics that are of glass.
const Prescription& prescriptionOf(const Optics& optics);

struct LensFault {
    std::size_t surface; ///< From 0. A fault of the whole lens is its last surface's.
    std::string reason;
};

/// The first reason why these surfaces are no camera's lens.
std::optional<LensFault> faultOf(const Prescription& surfaces);

/// A file in pbrt's format: a surface to a line, with `#` before comments. Throws FileError, with the line.
Prescription readPrescription(const Input& input);

} // namespace epura
