#include "core/drawing/symbols.hpp"

#include "core/base/text.hpp"
#include "core/drawing/pens.hpp"
#include "core/drawing/typeface.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

// What marks a stack within a line.
constexpr std::string_view stackStarts = "\x01\x02"; ///< By StackSize.
constexpr char stackMiddle = '\x03';
constexpr char stackEnd = '\x04';

constexpr double deviationShare = 0.72; ///< Of the line's height: the next smaller size of ISO 3098.
constexpr double stackPitch = 1.45;     ///< In heights of the stack's own capitals.

/// The first symbol in a text and its place, or null and the text's length.
std::pair<const StrokedSymbol*, std::size_t> firstSymbolIn(std::string_view text) {
    constexpr char symbolLead = '\xE2'; // In UTF-8 every one starts with this byte, as U+2000 to U+2FFF do.
    for (std::size_t place = text.find(symbolLead); place < text.size();
         place = text.find(symbolLead, place + 1))
        for (const StrokedSymbol& symbol : strokedSymbols())
            if (text.substr(place).starts_with(symbol.character))
                return {&symbol, place};
    return {nullptr, text.size()};
}

bool isPlainText(std::string_view text) {
    return text.find_first_of(stackStarts) == std::string_view::npos && firstSymbolIn(text).first == nullptr;
}

/// Sets a line piece by piece, from its left end.
class Letterer {
public:
    Letterer(const Text& line, Ink& ink)
        : line_(line), along_(pageDirection(line.degrees)), ink_(ink),
          lift_(line.text.find(stackStarts[1]) == std::string::npos ? 0 : stackPitch * line.height / 2) {}

    /// Returns its width.
    double run() {
        for (std::string_view rest = line_.text; !rest.empty();) {
            const auto [symbol, place] = firstSymbolIn(rest);
            const std::size_t stack = std::min(rest.find_first_of(stackStarts), rest.size());
            addWords(rest.substr(0, std::min(place, stack)));
            rest.remove_prefix(std::min(place, stack));
            if (!rest.empty())
                rest.remove_prefix(stack < place ? addStack(rest) : addSymbol(*symbol));
        }
        return pen_;
    }

private:
    /// From the pen, along the line and down from it.
    Vec2 placeOf(const Vec2& offset) const {
        return line_.place + (pen_ + offset.x()) * along_ + offset.y() * quarterTurned(along_);
    }

    void addText(std::string_view words, const Vec2& offset, double height) {
        ink_.texts.push_back({std::string(words), placeOf(offset), height, Text::Left, line_.degrees});
    }

    void addWords(std::string_view words) {
        if (const std::size_t start = words.find_first_not_of(' '); start != std::string_view::npos)
            addText(trimmed(words), {widthOf(words.substr(0, start), line_.height), -lift_}, line_.height);
        pen_ += widthOf(words, line_.height);
    }

    /// These return how many bytes they have set.
    std::size_t addSymbol(const StrokedSymbol& symbol) {
        addText(symbol.character, {0, -lift_}, line_.height);
        ink_.texts.back().isStroked = true;
        const auto placed = [&](std::span<const Vec2> stroke) {
            std::vector<Vec2> points(stroke.size());
            std::transform(stroke.begin(), stroke.end(), points.begin(),
                           [&](const Vec2& point) { return placeOf(line_.height * point - Vec2(0, lift_)); });
            return points;
        };
        for (std::size_t i = 0; i < symbol.strokes.paths.size(); ++i)
            ink_.paths.add(placed(symbol.strokes.paths[i]));
        for (const Curve& curve : symbol.strokes.curves)
            ink_.curves.push_back({placed(curve.points), curve.bulges});
        pen_ += widthOf(symbol.character, line_.height);
        return symbol.character.size();
    }

    std::size_t addStack(std::string_view rest) {
        const std::size_t end = rest.find(stackEnd);
        const std::vector<std::string_view> rows = split(rest.substr(1, end - 1), stackMiddle);
        EPURA_ASSERT(end != std::string_view::npos && rows.size() == 2);
        const double height = line_.height * (rest[0] == stackStarts[0] ? deviationShare : 1);
        double width = 0;
        for (const std::size_t row : {0U, 1U}) {
            // A deviation of 0 has no sign, and stands in the column of the other's first digit.
            const double indent = rows[row] == "0" ? widthOf("+", height) : 0;
            addText(rows[row], {indent, row == 0 ? -stackPitch * height : 0}, height);
            width = std::max(width, indent + widthOf(rows[row], height));
        }
        pen_ += width;
        return end + 1;
    }

    const Text& line_;
    Vec2 along_;
    Ink& ink_;
    double lift_; ///< Words stand midway between two limits, since they hold for both.
    double pen_ = 0;
};

} // namespace

std::string stacked(std::string_view upper, std::string_view lower, StackSize size) {
    return stackStarts[static_cast<std::size_t>(size)] + printable(upper) + stackMiddle + printable(lower) +
           stackEnd;
}

void addLettering(const Text& line, Ink& ink) {
    if (isPlainText(line.text)) {
        ink.texts.push_back(line);
        return;
    }
    Text fromLeft = line;
    fromLeft.place -=
        line.shareBefore() * letteredWidthOf(line.text, line.height) * pageDirection(line.degrees);
    Letterer(fromLeft, ink).run();
}

double letteredWidthOf(std::string_view line, double height) {
    if (isPlainText(line))
        return widthOf(line, height);
    Ink unused;
    return Letterer({std::string(line), Vec2::Zero(), height}, unused).run();
}

std::string unstacked(std::string_view text) {
    std::string plain;
    for (const char letter : text)
        if (letter != stackEnd && stackStarts.find(letter) == std::string_view::npos)
            plain += letter == stackMiddle ? '/' : letter;
    return plain;
}

std::string withSymbolsSpelled(std::string text) {
    for (auto found = firstSymbolIn(text); found.first != nullptr; found = firstSymbolIn(text))
        text.replace(found.second, found.first->character.size(), found.first->word);
    return text;
}

} // namespace epura
