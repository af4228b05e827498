#pragma once

#include "core/projection/camera.hpp"

namespace epura {

enum class ClipPlanes { AsStated, AroundModel };

/// A spec that holds a general camera as it is.
ViewSpec generalSpec(const View& view, ClipPlanes planes);

/// The view as one would write it down or draw it. A general camera keeps its own window. Any other
/// view has the matrix that makeView gives, but its plane stands between the viewer and the model.
View statedView(const ViewSpec& spec, const ViewContext& context);

/// The same picture as a view of the family, with its sliders. Throws ParameterError about "camera",
/// with the reason, if there is none.
ViewSpec familySpec(const View& view, const ViewContext& context);

} // namespace epura
