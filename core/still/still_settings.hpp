#pragma once

#include "core/base/enum_words.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace epura {

enum class Quality { Draft, Good, Fine, Reference };
inline constexpr auto qualityWords = enumWords(
    EnumWord(Quality::Draft, "draft", "Draft"), EnumWord(Quality::Good, "good", "Good"),
    EnumWord(Quality::Fine, "fine", "Fine"), EnumWord(Quality::Reference, "reference", "Reference"));

enum class SkyKind { Auto, Clear, Overcast, Even, Studio, None };
inline constexpr auto skyWords = enumWords(
    EnumWord(SkyKind::Auto, "auto", "To suit the model"), EnumWord(SkyKind::Clear, "clear", "Clear"),
    EnumWord(SkyKind::Overcast, "overcast", "Overcast"), EnumWord(SkyKind::Even, "even", "Even"),
    EnumWord(SkyKind::Studio, "studio", "Studio"), EnumWord(SkyKind::None, "none", "None"));

enum class OpticsKind { Pinhole, Thin, DoubleGauss, File };
inline constexpr auto opticsWords = enumWords(
    EnumWord(OpticsKind::Pinhole, "pinhole", "Pinhole"), EnumWord(OpticsKind::Thin, "thin", "Thin lens"),
    EnumWord(OpticsKind::DoubleGauss, "double-gauss", "Double-Gauss lens"),
    EnumWord(OpticsKind::File, "file"));

/// A row of a lens's prescription, as in pbrt's files. Lengths are in millimetres.
struct LensSurface {
    double radius = 0;    ///< Positive if its centre lies towards the film, and 0 if it is flat.
    double thickness = 0; ///< To the next surface.
    double index = 0;     ///< The refractive index behind it, or 0 for the stop.
    double diameter = 0;

    bool operator==(const LensSurface&) const = default;
};

/// From the scene to the film.
using Prescription = std::vector<LensSurface>;

struct Optics {
    OpticsKind kind = OpticsKind::Thin; ///< A thin lens without an f-number is a pinhole.
    std::string file{};                 ///< The name of the file, whose rows a document keeps too.
    Prescription surfaces{};

    bool isGlass() const { return kind == OpticsKind::DoubleGauss || kind == OpticsKind::File; }
    bool operator==(const Optics&) const = default;
};

enum class Vision { Camera, Eye };
inline constexpr auto visionWords =
    enumWords(EnumWord(Vision::Camera, "camera", "Camera"), EnumWord(Vision::Eye, "eye", "Eye"));

/// How traced light becomes a picture. None of it needs another ray.
struct Development {
    double exposure = 0;           ///< A correction, in stops.
    std::optional<double> ev100{}; ///< A camera's exposure value, in place of the metered one.
    std::optional<double>
        whiteBalance{}; ///< The temperature, in kelvin, of the light that is shown as white.
    Vision vision = Vision::Camera;
    std::optional<double> adaptation{}; ///< Of the eye, in cd/m². Else it adapts to the scene.

    bool operator==(const Development&) const = default;
};

struct StillSettings {
    Quality quality = Quality::Good;
    bool clay = false;                 ///< White, in place of the file's colours.
    bool transparent = false;          ///< No background; shadows on the ground stay.
    bool lines = false;                ///< The exact linework lies over it.
    std::optional<double> fNumber;     ///< Without one a thin lens is all sharp, and one of glass wide open.
    std::optional<double> focus;       ///< From the eye to the sharp plane; else the view plane is sharp.
    std::optional<double> focalLength; ///< Of a thin lens, in millimetres; else for a frame 36 mm wide.

    int bounces = 64; ///< At most. Russian roulette ends nearly all paths long before.
    SkyKind sky = SkyKind::Auto;
    double lamps = 1; ///< Multiplies what materials emit.
    bool denoise = true;

    /// Left, top, width and height, as shares of a larger picture that this is a tile of. That is metered as
    /// a whole, so all its tiles are exposed alike.
    std::array<double, 4> tile{0, 0, 1, 1};

    Optics optics{};
    std::optional<std::array<double, 2>> sensor{}; ///< Behind a lens of glass, in millimetres.
    bool flare = false;
    bool coating = true;

    Development development{};

    bool operator==(const StillSettings&) const = default;
};

} // namespace epura
