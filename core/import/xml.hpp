#pragma once

#include <pugixml.hpp>

#include <string_view>
#include <vector>

namespace epura {

// What the readers of 3MF and COLLADA share.

/// Of an element or an attribute. A file chooses its own namespace prefixes.
template <class Named>
std::string_view localName(const Named& named) {
    const std::string_view name = named.name();
    return name.substr(name.find(':') + 1);
}

std::vector<pugi::xml_node> childrenOf(pugi::xml_node parent, std::string_view name);

/// The first of that name, or an empty node.
pugi::xml_node childOf(pugi::xml_node parent, std::string_view name);

/// With blanks around it or a decimal comma too. Not a number if it is none.
double numberIn(std::string_view text);

/// What stands between blanks.
std::vector<std::string_view> wordsIn(std::string_view text);

} // namespace epura
