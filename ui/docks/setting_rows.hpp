#pragma once

#include "core/document/settings/topics.hpp"
#include "ui/docks/panel.hpp"

namespace epura {

/// By a setting's key, a function that adds a row of its own making in place of the usual one.
using OwnRows = std::map<std::string_view, void (*)(Panel&, const SettingInfo&)>;

/// Adds a row for each of the topic's settings that has a label, under the panel's present condition. It is
/// about the document, its section, its active sheet, or its active pane or that pane's view, by the topic's
/// type. Its widget is named by the setting's key.
template <class Owner>
void addSettings(Panel& panel, const Topic<Owner>& topic, const OwnRows& ownRows = {});

} // namespace epura
