#pragma once

#include "core/drawing/drawing.hpp"
#include "core/drawing/paper.hpp"
#include "core/linework/linework.hpp"
#include "core/projection/camera.hpp"

namespace epura {

struct PageRequest {
    UpAxis up = UpAxis::Y;
    Unit units = Unit::Millimetre;
    std::optional<double> scale;
    std::optional<Paper> paper;
    std::optional<double> aspect; ///< Of a camera's picture, where no paper is given.

    /// The page that a camera's window fills: the paper, else the largest of these proportions on A3.
    Vec2 cameraPage() const;
    double cameraAspect() const { return cameraPage().x() / cameraPage().y(); }
};

/// A view whose window fills a page.
struct PageLayout {
    View view;
    Vec2 size;
    std::optional<double> scale; ///< Page length over real length; none in perspective.
    Vec2 margin = Vec2::Zero();  ///< Of the paper around the page, where their proportions differ.

    Mat4 paperFromModel() const {
        return translation({margin.x(), margin.y(), 0}) * pageFromModel(view, size);
    }
};

/// A view that frames itself is cropped to the model, or centred on the paper. A perspective with a
/// frame of its own, or a general camera, keeps it. Throws ParameterError for a scale that does not fit or a
/// view of nothing.
PageLayout layOut(const PreparedMesh& mesh, const ViewSpec& spec, const PageRequest& request);

/// Gives the lines of one view their pens.
Drawing drawingOf(const std::filesystem::path& model, std::string viewName, const PageLayout& layout,
                  Linework linework);

} // namespace epura
