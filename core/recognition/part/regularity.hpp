#pragma once

#include "core/recognition/part/found_face.hpp"

namespace epura {

/// Makes exact what the designer meant: axes that are parallel, square or shared, and radii that are equal
/// or round. Each is tried by fitting the face again with it held, and stays if the face fits as well.
void regularise(FaceGroup& group);

} // namespace epura
