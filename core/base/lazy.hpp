#pragma once

#include "core/base/parallel.hpp"
#include "core/base/progress.hpp"

#include <chrono>
#include <memory>
#include <mutex>

namespace epura {

/// A value that is made when it is first wanted, once, by whichever thread wants it.
template <class Value>
class Lazy {
public:
    /// If `make` throws, as it does when it is cancelled, the next caller starts afresh. A caller that waits
    /// for another can be cancelled too.
    template <class Make>
    const Value& get(const Progress& progress, const Make& make) {
        while (made_ == nullptr) {
            progress.throwIfCancelled();
            const std::unique_lock lock(making_, std::chrono::milliseconds(20));
            if (lock && !value_) {
                runIsolated([&] { value_ = std::make_shared<const Value>(make()); });
                made_ = value_.get();
            }
        }
        return *made_;
    }

    /// Null until it is made. Never waits.
    const Value* ifMade() const { return made_; }

private:
    std::timed_mutex making_;
    std::shared_ptr<const Value> value_;
    std::atomic<const Value*> made_ = nullptr;
};

} // namespace epura
