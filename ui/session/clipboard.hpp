#pragma once

#include "core/projection/forms/view_code.hpp"

namespace epura {

class Session;

/// Copies the active pane's view as code.
void copyView(const Session& session, Dialect dialect);

/// Looks through the matrix on the clipboard, or reports why not.
void pasteMatrix(Session& session);

} // namespace epura
