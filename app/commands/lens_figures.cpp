#include "app/commands/lens_figures.hpp"

#include "core/base/errors.hpp"
#include "core/still/optics/ghosts.hpp"
#include "core/still/optics/prescription.hpp"
#include "core/still/optics/still_camera.hpp"

#include <fmt/core.h>

namespace epura {

std::optional<LensFigures> lensFiguresOf(const StillSettings& settings, const View& view,
                                         double unitMillimetres) {
    const double focus = settings.focus.value_or(HUGE_VAL) * unitMillimetres;
    if (settings.optics.isGlass()) {
        const Lens lens(prescriptionOf(settings.optics), settings.fNumber, focus);
        return LensFigures{lens.focalLength(),   lens.backFocalLength(), lens.fNumber(),
                           lens.pupilDiameter(), lens.pupilPosition(),   lens.filmDistance(),
                           ghostsOf(lens).size()};
    }
    const std::optional<double> length = thinFocalLengthOf(settings, view);
    if (!length)
        return std::nullopt;
    require(focus > *length, "focus", "no lens can focus nearer than its focal length");
    const double fNumber = settings.fNumber.value();
    return LensFigures{*length, *length, fNumber, *length / fNumber, 0, 1 / (1 / *length - 1 / focus), 0};
}

Json lensAsJson(const LensFigures& lens) {
    return {{"focal_length", lens.focalLength},
            {"back_focal_length", lens.backFocalLength},
            {"f_number", lens.fNumber},
            {"entrance_pupil", lens.pupilDiameter},
            {"entrance_pupil_position", lens.pupilPosition},
            {"film_distance", lens.filmDistance},
            {"ghosts", lens.ghosts}};
}

std::string lensAsText(const LensFigures& lens) {
    return fmt::format("Focal length      {:.3f} mm, at f/{:.2f}\n"
                       "Back focal length {:.3f} mm\n"
                       "Film              {:.3f} mm behind the last vertex\n"
                       "Entrance pupil    {:.2f} mm wide, {:.2f} mm behind the first vertex\n"
                       "Ghosts            {}\n",
                       lens.focalLength, lens.fNumber, lens.backFocalLength, lens.filmDistance,
                       lens.pupilDiameter, lens.pupilPosition, lens.ghosts);
}

} // namespace epura
