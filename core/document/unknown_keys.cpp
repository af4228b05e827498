#include "core/document/unknown_keys.hpp"

#include <set>

namespace epura {
namespace {

bool hasUnknownKeys(const Json& read, const Json& known) {
    if (read.is_object() && known.is_object()) {
        const auto members = read.items();
        return std::any_of(members.begin(), members.end(), [&](const auto& member) {
            return !known.contains(member.key()) || hasUnknownKeys(member.value(), known[member.key()]);
        });
    }
    for (std::size_t i = 0; read.is_array() && known.is_array() && i < std::min(read.size(), known.size());
         ++i)
        if (hasUnknownKeys(read[i], known[i]))
            return true;
    return false;
}

/// How many plain values of `one` differ in `other`.
std::size_t differencesBetween(const Json& one, const Json& other) {
    if (!one.is_structured() || one.type() != other.type())
        return one == other ? 0 : 1;
    std::size_t count = std::max(one.size(), other.size()) - std::min(one.size(), other.size());
    for (std::size_t i = 0; one.is_array() && i < std::min(one.size(), other.size()); ++i)
        count += differencesBetween(one[i], other[i]);
    for (auto member = one.begin(); one.is_object() && member != one.end(); ++member)
        count += other.contains(member.key()) ? differencesBetween(*member, other[member.key()]) : 0;
    return count;
}

/// Pairs the items of two states of a list, the most alike first. Items with different names are not paired.
std::vector<std::pair<std::size_t, std::size_t>> matchItems(const Json& before, const Json& after) {
    std::vector<std::array<std::size_t, 3>> candidates; // Differences, and the two places.
    for (std::size_t i = 0; i < before.size(); ++i)
        for (std::size_t j = 0; j < after.size(); ++j)
            if (before[i].is_object() && after[j].is_object() &&
                before[i].value("name", "") == after[j].value("name", ""))
                candidates.push_back({differencesBetween(before[i], after[j]), i, j});
    std::sort(candidates.begin(), candidates.end());
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    std::set<std::size_t> takenBefore;
    std::set<std::size_t> takenAfter;
    for (const auto& [differences, i, j] : candidates) {
        if (takenBefore.contains(i) || takenAfter.contains(j))
            continue;
        takenBefore.insert(i);
        takenAfter.insert(j);
        pairs.emplace_back(i, j);
    }
    return pairs;
}

} // namespace

void carryUnknownKeys(const Json& read, const Json& known, Json& saved) {
    if (saved.type() != read.type() || !hasUnknownKeys(read, known))
        return;
    if (read.is_array()) {
        for (const auto& [before, after] : matchItems(known, saved))
            carryUnknownKeys(read[before], known[before], saved[after]);
        return;
    }
    for (const auto& [key, value] : read.items()) {
        if (!known.contains(key))
            saved.emplace(key, Json(value));
        else if (key == "panes") // A pane is known by its place, and its name changes with its view.
            for (std::size_t pane = 0; pane < value.size(); ++pane)
                carryUnknownKeys(value[pane], known[key][pane], saved[key][pane]);
        else if (saved.contains(key))
            carryUnknownKeys(value, known[key], saved[key]);
    }
}

} // namespace epura
