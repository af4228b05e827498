#pragma once

#include "core/drawing/paper.hpp"
#include "core/linework/linework.hpp"
#include "core/projection/camera.hpp"

namespace epura {

struct PageRequest {
    UpAxis up = UpAxis::Y;
    Unit units = Unit::Millimetre;
    std::optional<double> scale;
    std::optional<Paper> paper;
    std::optional<double> aspect;  ///< Of a camera's picture, where no paper is given.
    double turn = 0;               ///< See ViewContext.
    double modelScale = 1;         ///< Real length over the length that the file states.
    double margin = 10;            ///< Around the model, in millimetres.
    bool imperial = false;         ///< Whether the scale chosen is one of the architects' in feet.
    std::vector<Vec3> alsoShown{}; ///< Points that a cropped page must hold, such as a shadow's tip.

    double unitMillimetres() const { return millimetresIn(units) * modelScale; }

    /// The page that a camera's window fills: the paper, else the largest of these proportions on A3.
    Vec2 cameraPage() const;
    double cameraAspect() const { return cameraPage().x() / cameraPage().y(); }
};

/// A view whose window fills a page.
struct PageLayout {
    View view;
    Vec2 size;
    std::optional<double> scale; ///< Page length over real length; none in perspective.
    Vec2 margin = Vec2::Zero();  ///< From the paper's corner to the page's.

    Mat4 paperFromModel() const {
        return translation({margin.x(), margin.y(), 0}) * pageFromModel(view, size);
    }
};

/// A view that frames itself is cropped to the model, or centred on the paper. A perspective with a
/// frame of its own, or a general camera, keeps it. Throws ParameterError for a scale that does not fit or a
/// view of nothing.
PageLayout layOut(const PreparedMesh& mesh, const ViewSpec& spec, const PageRequest& request);

/// Throws ParameterError about "view", with the reason, if it shows nothing of the surface.
void requireSomethingSeen(const Surface& surface, const View& view);

/// Whether a view says what it shows, and so does not frame the model itself.
bool hasOwnFrame(const ViewSpec& spec);

/// What a surface covers of the view plane.
Box2 pictureOf(const Surface& surface, const View& view);

} // namespace epura
