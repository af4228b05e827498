#pragma once

#include "ui/session/session.hpp"

class QStatusBar;

namespace epura {

class Workspaces;

/// What to do next or what was measured, the field that calibrates, and the tasks that are running.
void fillStatusBar(QStatusBar& bar, Session& session, Workspaces& workspaces,
                   const std::vector<Task*>& tasks);

} // namespace epura
