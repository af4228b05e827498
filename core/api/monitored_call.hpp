#pragma once

#include "core/base/progress.hpp"

#include <epura/epura.hpp>

namespace epura {

struct Monitor::Data {
    Progress progress;
};

/// The border between the engine and the library's caller.
class MonitoredCall {
public:
    /// Returns `work(progress)`, and turns the engine's exceptions into those of the installed header.
    template <class Work>
    static auto run(Monitor* monitor, const Work& work) {
        Progress unwatched;
        Progress& progress = monitor != nullptr ? monitor->data_->progress : unwatched;
        try {
            progress.throwIfCancelled();
            return work(progress);
        } catch (const ParameterError& error) {
            throw SettingError(error.parameter(), error.reason());
        } catch (const Cancelled&) {
            throw WorkCancelled();
        }
    }
};

} // namespace epura
