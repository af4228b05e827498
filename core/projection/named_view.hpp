#pragma once

#include "core/projection/view_spec.hpp"

#include <span>
#include <string_view>

namespace epura {

/// The branches of the family of projections.
enum class ViewFamily { Principal, Axonometric, Oblique, Perspective };

/// A projection that has a name. Its --view word, menu entry and place in the docks all come from here.
struct NamedView {
    std::string_view name;
    const char* title;
    ViewFamily family;
    ViewSpec spec;
    const char* shortcut = "";
};

/// Family by family.
std::span<const NamedView> namedViews();
std::vector<NamedView> namedViewsOf(ViewFamily family);

/// Throws ParameterError, listing the names, if there is no such view.
const ViewSpec& namedView(std::string_view name);

/// The name of the principal view that this is, however it is framed.
std::optional<std::string_view> principalName(const ViewSpec& spec);

/// Towards the viewer of a principal view; none for another name. The columns of `standing` point to the
/// right, up, and towards the front view's viewer.
std::optional<Vec3> principalDirection(std::string_view name, const Eigen::Matrix3d& standing);

} // namespace epura
