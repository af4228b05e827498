#include "core/drawing/symbols.hpp"

#include "core/base/text.hpp"
#include "core/drawing/typeface.hpp"

namespace epura {
namespace {

struct Symbol {
    std::string_view character, word;
    std::vector<std::vector<Vec2>> strokes; ///< In heights of a capital, from its left end on the baseline.
};

const std::array<Symbol, 3>& allSymbols() {
    static const std::array<Symbol, 3> all{
        {{symbols::counterbore, "CBORE", {{{0.1, -0.9}, {0.1, 0}, {1.3, 0}, {1.3, -0.9}}}},
         {symbols::countersink, "CSK", {{{0.1, -0.8}, {0.7, 0}, {1.3, -0.8}}}},
         {symbols::depth,
          "DEEP",
          {{{0.25, -1}, {1.15, -1}}, {{0.7, -1}, {0.7, 0}}, {{0.35, -0.45}, {0.7, 0}, {1.05, -0.45}}}}}};
    return all;
}

/// The first symbol in a text and its place, or null and the text's length.
std::pair<const Symbol*, std::size_t> firstSymbolIn(std::string_view text) {
    std::pair<const Symbol*, std::size_t> first{nullptr, text.size()};
    for (const Symbol& symbol : allSymbols())
        if (const std::size_t place = text.find(symbol.character); place < first.second)
            first = {&symbol, place};
    return first;
}

} // namespace

void addLettering(const Text& line, Ink& ink) {
    if (firstSymbolIn(line.text).first == nullptr) {
        ink.texts.push_back(line);
        return;
    }
    Vec2 pen = line.place - Vec2(line.shareBefore() * widthOf(line.text, line.height), 0);
    for (std::string_view rest = line.text; !rest.empty();) {
        const auto [symbol, place] = firstSymbolIn(rest);
        const std::string_view words = rest.substr(0, place);
        if (const std::size_t start = words.find_first_not_of(' '); start != std::string_view::npos)
            ink.texts.push_back({std::string(trimmed(words)),
                                 pen + Vec2(widthOf(words.substr(0, start), line.height), 0), line.height});
        if (symbol == nullptr)
            return;
        pen.x() += widthOf(words, line.height);
        ink.texts.push_back(
            {.text = std::string(symbol->character), .place = pen, .height = line.height, .isStroked = true});
        for (std::vector<Vec2> stroke : symbol->strokes) {
            for (Vec2& point : stroke)
                point = pen + line.height * point;
            ink.paths.add(stroke);
        }
        pen.x() += widthOf(symbol->character, line.height);
        rest.remove_prefix(place + symbol->character.size());
    }
}

std::string withSymbolsSpelled(std::string text) {
    for (auto found = firstSymbolIn(text); found.first != nullptr; found = firstSymbolIn(text))
        text.replace(found.second, found.first->character.size(), found.first->word);
    return text;
}

} // namespace epura
