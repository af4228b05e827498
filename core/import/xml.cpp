#include "core/import/xml.hpp"

#include "core/base/text.hpp"

#include <algorithm>
#include <cmath>

namespace epura {

std::vector<pugi::xml_node> childrenOf(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    std::copy_if(parent.begin(), parent.end(), std::back_inserter(found),
                 [&](pugi::xml_node node) { return localName(node) == name; });
    return found;
}

pugi::xml_node childOf(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return localName(node) == name; });
}

double numberIn(std::string_view text) {
    std::optional<double> value = parseNumber(trimmed(text));
    if (!value) { // Written under a locale with a decimal comma.
        std::string pointed(trimmed(text));
        std::replace(pointed.begin(), pointed.end(), ',', '.');
        value = parseNumber(pointed);
    }
    return value.value_or(std::nan(""));
}

std::vector<std::string_view> wordsIn(std::string_view text) {
    const auto isBlank = [](unsigned char byte) { return byte <= ' '; };
    std::vector<std::string_view> words;
    for (const char* start = std::find_if_not(text.begin(), text.end(), isBlank); start != text.end();) {
        const char* end = std::find_if(start, text.end(), isBlank);
        words.emplace_back(start, end);
        start = std::find_if_not(end, text.end(), isBlank);
    }
    return words;
}

} // namespace epura
