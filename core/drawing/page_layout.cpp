#include "core/drawing/page_layout.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/linework/view_volume.hpp"
#include "core/projection/stated_view.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// Of the model's size: a picture under this is a point, blurred by rounding.
constexpr double endOnExtent = 1e-9;

/// A window's longer side over its shorter.
constexpr double longestWindow = 1e3;

constexpr double largestPageMm = 1e7;

/// Page millimetres for each unit on the view plane at which the picture just fits the paper.
double largestFit(const Box2& picture, const PageRequest& request, double modelSize) {
    // A rod seen end-on has no extent.
    const Vec2 extent = picture.sizes().maxCoeff() > endOnExtent * modelSize ? Vec2(picture.sizes())
                                                                             : Vec2::Constant(modelSize);
    return 1 /
           (extent.array() / (request.paper.value_or(Paper()).size.array() - 2 * request.margin)).maxCoeff();
}

double chooseScale(const PageRequest& request, double largest) {
    const double fitting = request.imperial ? roundDownToImperial(largest) : roundDownToStandard(largest);
    if (!request.scale)
        return fitting;
    if (request.paper && *request.scale > largest * (1 + tolerance::ofScale))
        throw ParameterError("scale",
                             fmt::format("{} does not fit on {}; {} does", formatScale(*request.scale),
                                         request.paper->name, formatScale(fitting)));
    if (*request.scale / largest * Paper().size.x() > largestPageMm)
        throw ParameterError("scale", fmt::format("at {} the page would be over 10 km wide; {} fits on A3",
                                                  formatScale(*request.scale), formatScale(fitting)));
    return *request.scale;
}

PageLayout layOutWindow(const View& view, PageRequest request) {
    const Vec2 window = view.window.size();
    request.aspect = window.x() / window.y();
    require(*request.aspect > 1 / longestWindow && *request.aspect < longestWindow, "window",
            "one side is over 1000 times the other");
    const double largest = request.cameraPage().cwiseQuotient(window).minCoeff();
    PageLayout layout{view, largest * window, std::nullopt};
    if (view.projection == Projection::Parallel) {
        const double unit = request.unitMillimetres();
        layout.scale = chooseScale(request, largest / unit);
        layout.size = *layout.scale * unit * window;
    }
    if (request.paper)
        layout.margin = (request.paper->size - layout.size) / 2;
    return layout;
}

} // namespace

void requireSomethingSeen(const Surface& surface, const View& view) {
    if (const auto reason = whyNothingIsSeen(surface, view))
        throw ParameterError("view", std::string(*reason));
}

bool hasOwnFrame(const ViewSpec& spec) {
    return spec.target || spec.distance || spec.frameHeight || spec.shiftX != 0 || spec.shiftY != 0;
}

Box2 pictureOf(const Surface& surface, const View& view) {
    const Mat4 planeFromSurface = planeFromModel(relativeTo(view, surface.origin));
    Box2 picture;
    for (const Box2& part :
         parallelCollect<Box2>(surface.points.size(), 65536, [&](Index begin, Index end, auto&boxes) {
             Box2 box;
             for (Index i = begin; i < end; ++i)
                 box.extend(project(planeFromSurface, surface.points[i]).head<2>());
             boxes.push_back(box);
         }))
        picture.extend(part);
    return picture;
}

Vec2 PageRequest::cameraPage() const {
    if (paper || !aspect)
        return paper.value_or(Paper()).size;
    const Vec2 room = *aspect >= 1 ? Paper().size : Vec2(Paper().size.reverse());
    return std::min(room.y(), room.x() / *aspect) * Vec2(*aspect, 1);
}

PageLayout layOut(const PreparedMesh& mesh, const ViewSpec& spec, const PageRequest& request) {
    const bool perspective = isPerspective(spec);
    if (perspective && request.scale)
        throw ParameterError("scale", "a perspective has no scale; choose its size with --paper");
    const ViewContext context{mesh.hull, request.up, request.cameraAspect(), request.turn};
    if (spec.kind == ViewKind::General) {
        requireSomethingSeen(mesh.surface, statedView(spec, context));
        return layOutWindow(statedView(spec, context), request);
    }
    const View view = makeView(spec, context);
    if (hasOwnFrame(spec) || mesh.surface.points.empty()) {
        requireSomethingSeen(mesh.surface, view);
        if (perspective)
            return {view, request.cameraPage(), std::nullopt};
    }

    Box2 picture = pictureOf(mesh.surface, view);
    for (const Vec3& point : perspective ? std::vector<Vec3>() : request.alsoShown)
        picture.extend(project(planeFromModel(view), point).head<2>());
    if (hasOwnFrame(spec))
        picture.clamp(
            Box2(Vec2(view.window.uMin, view.window.vMin), Vec2(view.window.uMax, view.window.vMax)));
    double pagePerUnit = largestFit(picture, request, mesh.surface.size);
    std::optional<double> scale;
    if (!perspective) {
        const double realPerUnit = request.unitMillimetres() * magnification(spec);
        scale = chooseScale(request, pagePerUnit / realPerUnit);
        pagePerUnit = *scale * realPerUnit;
    }
    // Whole micrometres, so that the size in the file is the size that was drawn on.
    const Vec2 cropped =
        ((picture.sizes() * pagePerUnit * 1000).array().round() / 1000 + 2 * request.margin).matrix();
    const Vec2 size = request.paper ? request.paper->size : cropped;
    return {withWindow(view, Window::around(picture.center(), size / pagePerUnit)), size, scale};
}

} // namespace epura
