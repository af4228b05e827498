#pragma once

#include "core/document/outputs.hpp"
#include "ui/session/photograph.hpp"

namespace epura {

/// The photograph that an output shows behind the model, and the outlines of what stands in front.
struct PhotoBehind {
    PhotographPtr photograph;
    Region inFront;

    /// Puts it under a drawing of its camera's view.
    void layUnder(Drawing& drawing) const;

    /// Against a picture of usual exposure. A camera that saves a bright sky leaves the street dark, and a
    /// model that is not as dark looks pasted on.
    double brightness() const;

    /// Sets a cut-out picture into it, at that picture's size. Where that is clear, or masked, the
    /// photograph's pixels stay as they are.
    QImage withCutOut(QImage cutOut) const;
};

/// None unless the active pane looks through the photograph's camera. Throws FileError.
std::optional<PhotoBehind> photoBehind(const Document& document);

/// For a format that cannot hold a photograph.
std::string remarkOnLinesAlone(const ExportFormat& format);

struct StillPhoto {
    std::optional<PhotoBehind> behind{}; ///< None too if the user wants the still transparent.
    std::vector<std::string> remarks{};  ///< What had to be assumed.
};

/// The same for a still. It also gives the request the photograph's sun, if the user has set none.
StillPhoto photoForStill(const Document& document, StillRequest& request);

/// Of a picture in Format_RGBA8888. A model darkens even distant ground a little, since it hides some of the
/// sky. That is dropped, so that only its surroundings change.
void dropFaintShade(QImage& cutOut);

} // namespace epura
