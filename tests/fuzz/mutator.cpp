// Changes of single bytes seldom leave a text's syntax whole, and so stop at its first check. Most changes
// here are of a whole number, word or line.

#include <algorithm>
#include <array>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace epura::fuzzing {
namespace {

constexpr std::array edgyNumbers{"0",          "1",           "-1",         "2",
                                 "3",          "0.5",         "90",         "180",
                                 "360",        "255",         "65536",      "2147483647",
                                 "4294967295", "-2147483648", "4294967296", "18446744073709551615",
                                 "1e-7",       "1e-30",       "1e-300",     "5e-324",
                                 "1e9",        "1e14",        "1e39",       "1e300",
                                 "-1e300",     "1.7e308",     "nan",        "inf"};

/// The longest runs of the text that begin with one of `first` and go on with those or with `further`.
std::vector<std::string_view> runsOf(std::string_view text, std::string_view first,
                                     std::string_view further) {
    const std::string all = std::string(first).append(further);
    std::vector<std::string_view> runs;
    for (std::size_t start = text.find_first_of(first); start != std::string_view::npos;
         start = text.find_first_of(first, start + runs.back().size()))
        runs.push_back(text.substr(start, text.find_first_not_of(all, start) - start));
    return runs;
}

std::vector<std::string_view> linesIn(std::string_view text) {
    std::vector<std::string_view> lines;
    for (; !text.empty(); text.remove_prefix(lines.back().size()))
        lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
    return lines;
}

enum Change : unsigned { EdgyNumber, OtherNumber, OtherWord, RepeatedLine, NoLine, Bytes };

/// Returns false if the text has nothing of that kind.
bool applyChange(Change change, std::string& text, std::minstd_rand& random) {
    std::vector<std::string_view> pieces;
    if (change == EdgyNumber || change == OtherNumber)
        pieces = runsOf(text, "0123456789", ".");
    else if (change == OtherWord)
        pieces = runsOf(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789_-");
    else if (change != Bytes)
        pieces = linesIn(text);
    if (pieces.empty())
        return false;
    const std::string_view piece = pieces[random() % pieces.size()];
    std::string other(change == NoLine ? "" : pieces[random() % pieces.size()]);
    if (change == EdgyNumber)
        other = edgyNumbers[random() % edgyNumbers.size()];
    text.replace(static_cast<std::size_t>(piece.data() - text.data()),
                 change == RepeatedLine ? 0 : piece.size(), other);
    return true;
}

} // namespace
} // namespace epura::fuzzing

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room,
                                               unsigned seed) {
    using namespace epura::fuzzing;
    constexpr std::array changes{EdgyNumber, EdgyNumber, OtherNumber, OtherNumber, OtherWord, RepeatedLine,
                                 NoLine,     Bytes,      Bytes,       Bytes,       Bytes};
    std::minstd_rand random(seed);
    std::string text(data, data + size);
    if (!applyChange(changes[random() % changes.size()], text, random) || text.empty() || text.size() > room)
        return LLVMFuzzerMutate(data, size, room);
    std::copy(text.begin(), text.end(), data);
    return text.size();
}
