#pragma once

#include "ui/panes/picture.hpp"
#include "ui/session/session.hpp"

class QPainter;

namespace epura {

/// The point under the cursor, and the tool's picks with their measurement.
void paintPointerMarks(QPainter& painter, const Session& session, const Picture& picture);

} // namespace epura
