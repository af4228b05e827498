#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace epura {

/// A counting sort: items grouped by a small integer key in one flat array, each group in the order of
/// insertion.
template <class Item>
class Buckets {
public:
    /// `list(put)` must call `put(key, item)` for every item. It runs twice: to count, then to fill.
    template <class List>
    Buckets(std::size_t keyCount, const List& list) : starts_(keyCount + 2, 0) {
        list([&](std::size_t key, const Item&) { ++starts_[key + 2]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        items_.resize(starts_.back());
        list([&](std::size_t key, const Item& item) { items_[starts_[key + 1]++] = item; });
    }

    std::size_t keyCount() const { return starts_.size() - 2; }
    std::span<Item> operator[](std::size_t key) { return {items_.data() + starts_[key], size(key)}; }
    std::span<const Item> operator[](std::size_t key) const {
        return {items_.data() + starts_[key], size(key)};
    }

private:
    std::size_t size(std::size_t key) const { return starts_[key + 1] - starts_[key]; }

    std::vector<std::uint32_t> starts_;
    std::vector<Item> items_;
};

/// Calls `visit(run)` for each longest run of neighbours that `same` holds for.
template <class Item, class Same, class Visit>
void forEachRun(std::span<Item> items, const Same& same, const Visit& visit) {
    for (std::size_t begin = 0; begin < items.size();) {
        std::size_t end = begin + 1;
        while (end < items.size() && same(items[begin], items[end]))
            ++end;
        visit(items.subspan(begin, end - begin));
        begin = end;
    }
}

} // namespace epura
