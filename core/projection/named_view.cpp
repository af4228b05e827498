#include "core/projection/named_view.hpp"

#include "core/base/errors.hpp"
#include "core/base/table.hpp"
#include "core/geometry/angles.hpp"
#include "core/projection/named_views.generated.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {

std::span<const NamedView> namedViews() {
    using namespace named_views;
    return tableOf<NamedView, fileCount, front, back, left, right, top, bottom, isometric, dimetric,
                   trimetric, cavalier, cabinet, military, wormsEye, onePoint, twoPoint, threePoint>();
}

std::vector<NamedView> namedViewsOf(ViewFamily family) {
    std::vector<NamedView> views;
    std::copy_if(namedViews().begin(), namedViews().end(), std::back_inserter(views),
                 [&](const NamedView& view) { return view.family == family; });
    return views;
}

const ViewSpec& namedView(std::string_view name) {
    if (const NamedView* view = findRow(namedViews(), name))
        return view->spec;
    throw ParameterError("view", fmt::format("there is no view \"{}\"; the views are {}", name,
                                             fmt::join(namesOf(namedViews()), ", ")));
}

std::optional<std::string_view> principalName(const ViewSpec& spec) {
    if (spec.kind != ViewKind::Axonometric)
        return std::nullopt;
    for (const NamedView& view : namedViews())
        if (view.family == ViewFamily::Principal && wrapDegrees(spec.azimuth - view.spec.azimuth) == 0 &&
            spec.elevation == view.spec.elevation)
            return view.name;
    return std::nullopt;
}

std::optional<Vec3> principalDirection(std::string_view name, const Eigen::Matrix3d& standing) {
    const NamedView* view = findRow(namedViews(), name);
    if (view == nullptr || view->family != ViewFamily::Principal)
        return std::nullopt;
    const double level = cosDegrees(view->spec.elevation);
    const Vec3 toViewer(level * sinDegrees(view->spec.azimuth), sinDegrees(view->spec.elevation),
                        level * cosDegrees(view->spec.azimuth));
    Eigen::Index axis = 0;
    toViewer.cwiseAbs().maxCoeff(&axis);
    return standing.col(axis) * (toViewer[axis] > 0 ? 1 : -1);
}

} // namespace epura
