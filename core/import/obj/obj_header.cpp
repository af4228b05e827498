#include "core/import/obj/obj_header.hpp"

#include "core/base/text.hpp"

#include <algorithm>

namespace epura {
namespace {

using HeaderWords = std::vector<std::string>;

/// Runs of letters, and numbers, in lower case.
HeaderWords wordsOf(std::string_view line) {
    HeaderWords words;
    int lastKind = 0;
    for (const char letter : lowerCase(line)) {
        const bool numeric = (letter >= '0' && letter <= '9') || (letter == '.' && lastKind == 2);
        const int kind = letter >= 'a' && letter <= 'z' ? 1 : 2 * static_cast<int>(numeric);
        if (kind != 0 && kind != lastKind)
            words.emplace_back();
        if (kind != 0)
            words.back() += letter;
        lastKind = kind;
    }
    return words;
}

bool mentions(const HeaderWords& words, std::string_view word) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// Reads "File units = meters", "uses centimeters as units" and "1 unit = 25.4 mm".
std::optional<double> statedMillimetres(const HeaderWords& words) {
    if (!mentions(words, "unit") && !mentions(words, "units"))
        return std::nullopt;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::optional<Unit> unit = unitNamed(words[i]);
        if (!unit || (words[i] == "in" && i + 1 < words.size()))
            continue;
        if (i + 1 < words.size() && parseNumber(words[i + 1])) // A name, such as "housing unit m 3".
            continue;
        const double factor = i > 0 ? parseNumber(words[i - 1]).value_or(1) : 1;
        return factor * millimetresIn(*unit);
    }
    return std::nullopt;
}

bool namesOtherUnit(const HeaderWords& words) {
    return mentions(words, "units") && (mentions(words, "kilometers") || mentions(words, "microns") ||
                                        mentions(words, "miles") || mentions(words, "yards"));
}

/// Reads "Z up", "Y_UP", "up axis: Z" and "Z axis is up". Of "from Z-up to Y-up", in either order, Y counts.
std::optional<UpAxis> statedUp(HeaderWords words) {
    std::erase_if(words,
                  [](const std::string& word) { return word == "axis" || word == "is" || word == "vector"; });
    const auto axis = [&](std::size_t i) -> std::optional<UpAxis> {
        if (i >= words.size() || (words[i] != "y" && words[i] != "z"))
            return std::nullopt;
        return words[i] == "y" ? UpAxis::Y : UpAxis::Z;
    };
    std::optional<UpAxis> up;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i] != "up" && words[i] != "upaxis")
            continue;
        // In "forward: Z, up: Y" the axis follows its name; in "Y up, Z forward" it comes first.
        const bool follows = !axis(i - 1) || (i >= 2 && words[i - 2] == "forward" && axis(i + 1));
        const bool former = !follows && i >= 2 && words[i - 2] == "from";
        if (const auto found = axis(follows ? i + 1 : i - 1); found && !former)
            up = found;
    }
    return up;
}

/// A file's name says nothing of its contents: "kitchen unit 2m.blend".
bool quotesFileName(const HeaderWords& words) {
    return mentions(words, "blend") || mentions(words, "object");
}

} // namespace

void readObjHeader(std::string_view head, Mesh& mesh) {
    while (!head.empty()) {
        const std::string_view line = trimmed(head.substr(0, head.find_first_of("\r\n")));
        head.remove_prefix(std::min(head.find_first_of("\r\n"), head.size() - 1) + 1);
        const HeaderWords words = wordsOf(line);
        if (!line.starts_with('#') && !words.empty() && (words[0] == "v" || words[0] == "f"))
            return;
        if (!line.starts_with('#') || quotesFileName(words))
            continue;
        const std::optional<double> length = statedMillimetres(words);
        const std::optional<Unit> unit = length ? unitOfLength(*length) : std::nullopt;
        if (unit) {
            mesh.units = *unit;
            mesh.unitsStated = true;
        }
        if ((length && !unit) || namesOtherUnit(words))
            mesh.warnings.push_back(
                {"the file states a unit that Epura lacks, so sizes and scales are off: " +
                 printable(trimmed(line.substr(1, 80)))});
        if (const auto up = statedUp(words)) {
            mesh.up = *up;
            mesh.upStated = true;
        }
    }
}

} // namespace epura
