#pragma once

#include "core/base/errors.hpp"

#include <atomic>
#include <cstddef>

namespace epura {

enum class Phase {
    Reading,
    Preparing,
    FindingContacts,
    FindingFaces,
    HidingLines,
    JoiningLines,
    Cutting,
    Filling,
    FindingLight,
    Rendering,
    TracingFlare
};

constexpr const char* nameOf(Phase phase) {
    switch (phase) {
    case Phase::Reading:
        return "Reading";
    case Phase::Preparing:
        return "Welding";
    case Phase::FindingContacts:
        return "Finding contacts";
    case Phase::FindingFaces:
        return "Finding faces";
    case Phase::HidingLines:
        return "Hiding lines";
    case Phase::JoiningLines:
        return "Joining lines";
    case Phase::Cutting:
        return "Cutting";
    case Phase::Filling:
        return "Filling faces";
    case Phase::FindingLight:
        return "Finding the light";
    case Phase::Rendering:
        return "Rendering";
    case Phase::TracingFlare:
        return "Tracing the flare";
    }
    unreachable();
}

/// Shared between slow work, which advances it, and whoever watches or cancels that work from another
/// thread. Every advance is a point of cancellation.
class Progress {
public:
    void begin(Phase phase, std::size_t steps) {
        throwIfCancelled();
        done_ = 0;
        steps_ = steps;
        phase_ = phase;
    }

    void advance(std::size_t steps = 1) {
        throwIfCancelled();
        done_ += steps;
    }

    void throwIfCancelled() const {
        if (cancelled_)
            throw Cancelled();
    }

    void cancel() { cancelled_ = true; }
    bool cancelled() const { return cancelled_; }
    Phase phase() const { return phase_; }

    /// Of the current phase, from 0 to 1.
    double fraction() const {
        const std::size_t done = done_;
        const std::size_t steps = steps_;
        return done >= steps ? 1 : static_cast<double>(done) / static_cast<double>(steps);
    }

private:
    std::atomic<Phase> phase_ = Phase::Reading;
    std::atomic<std::size_t> done_ = 0;
    std::atomic<std::size_t> steps_ = 1;
    std::atomic<bool> cancelled_ = false;
};

} // namespace epura
