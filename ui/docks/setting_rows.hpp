#pragma once

#include "core/document/settings/topics.hpp"
#include "ui/docks/panel.hpp"

namespace epura {

/// Adds a row for each of the topic's settings that has a label, under the panel's present condition. It is
/// about the document, its section, its active sheet, or its active pane or that pane's view, by the topic's
/// type. Its widget is named by the setting's key.
template <class Owner>
void addSettings(Panel& panel, const Topic<Owner>& topic);

} // namespace epura
