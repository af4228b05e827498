#include "core/drawing/text_fitting.hpp"

#include "core/base/text.hpp"
#include "core/drawing/typeface.hpp"

namespace epura {
namespace {

/// Each try letters this much smaller than the last.
constexpr double shrinkingStep = 0.97;

/// Below the last baseline, in heights of a capital.
constexpr double descent = 0.3;

/// In millimetres: what text keeps from the page's edge.
constexpr double pageClearance = 1;

enum class Breaks { AtBlanks, Anywhere };

/// The length in bytes of the longest start of a line that fits, ending where a line may break. It is never
/// 0, so the start may be too wide.
std::size_t lengthThatFits(std::string_view line, double height, double width, Breaks breaks) {
    std::size_t atBlank = 0;
    std::size_t atLetter = 0;
    for (std::size_t end = 1; end <= line.size(); ++end) {
        const bool endsWord = end == line.size() || line[end] == ' ';
        const bool endsLetter = endsWord || (static_cast<unsigned char>(line[end]) & 0xC0U) != 0x80;
        if (!(breaks == Breaks::Anywhere ? endsLetter : endsWord))
            continue;
        if (widthOf(line.substr(0, end), height) > width)
            return atBlank > 0 ? atBlank : (atLetter > 0 ? atLetter : end);
        atLetter = end;
        atBlank = endsWord ? end : atBlank;
    }
    return line.size();
}

std::vector<std::string> wrapped(const std::vector<std::string>& stated, double height, double width,
                                 Breaks breaks) {
    std::vector<std::string> lines;
    for (std::string_view rest : stated) {
        do {
            const std::size_t length = lengthThatFits(rest, height, width, breaks);
            lines.emplace_back(rest.substr(0, length));
            rest.remove_prefix(std::min(rest.find_first_not_of(' ', length), rest.size()));
        } while (!rest.empty());
    }
    return lines;
}

} // namespace

Paragraph fitText(std::string_view text, double height, const Vec2& box) {
    EPURA_ASSERT(box.minCoeff() > 0);
    std::vector<std::string> stated;
    double length = 0;
    for (const std::string_view line : split(text, '\n')) {
        stated.push_back(printable(line.substr(0, line.size() - (line.ends_with('\r') ? 1 : 0))));
        length += widthOf(stated.back(), 1);
    }
    // Lettering that would cover more than the box need not be tried.
    for (height = std::min(height, std::sqrt(box.prod() / std::max(length, 1.0)));; height *= shrinkingStep) {
        for (const Breaks breaks : {Breaks::AtBlanks, Breaks::Anywhere}) {
            if (breaks == Breaks::Anywhere && height * shrinkingStep >= smallestLettering)
                continue;
            Paragraph paragraph{wrapped(stated, height, box.x(), breaks), height};
            const double depth =
                (linePitch * static_cast<double>(paragraph.lines.size() - 1) + 1 + descent) * height;
            if (depth <= box.y() &&
                std::all_of(paragraph.lines.begin(), paragraph.lines.end(),
                            [&](const auto& line) { return widthOf(line, height) <= box.x(); }))
                return paragraph;
        }
    }
}

void keepTextOnPage(Drawing& drawing) {
    const Box2 room(Vec2::Constant(pageClearance), drawing.size.array() - pageClearance);
    forEachText(drawing, [&](Text& text) {
        if (room.isEmpty() || room.contains(boundsOf(text)))
            return;
        text.height /= std::max(1.0, boundsOf(text).sizes().cwiseQuotient(room.sizes()).maxCoeff());
        const Box2 box = boundsOf(text);
        text.place += (room.min() - box.min()).cwiseMax(0) + (room.max() - box.max()).cwiseMin(0);
    });
}

} // namespace epura
