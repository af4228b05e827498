#pragma once

#include <algorithm>
#include <vector>

namespace epura {

/// Sorts a list, and leaves one of each value.
template <class Item>
void sortAndDropRepeats(std::vector<Item>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace epura
