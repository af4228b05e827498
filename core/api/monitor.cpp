#include "core/api/monitored_call.hpp"

namespace epura {

Monitor::Monitor() : data_(std::make_unique<Data>()) {}

Monitor::~Monitor() = default;

std::string Monitor::phase() const {
    return nameOf(data_->progress.phase());
}

double Monitor::fraction() const {
    return data_->progress.fraction();
}

void Monitor::cancel() {
    data_->progress.cancel();
}

} // namespace epura
