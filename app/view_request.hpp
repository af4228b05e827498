#pragma once

#include "app/options.hpp"
#include "core/linework/line_options.hpp"
#include "core/projection/camera.hpp"

namespace epura {

/// The view that the flags ask for. All that can be checked without the model is checked on construction.
class ViewRequest {
public:
    explicit ViewRequest(const Options& options);

    /// Whether any flag speaks of the view.
    bool isStated() const { return stated_; }

    const std::string& name() const { return name_; }
    ViewSpec resolve(const Setting& setting) const;

private:
    void readParameters(const Options& options);

    std::string name_;
    ViewSpec spec_;
    std::optional<Vec3> eye_;
    bool stated_ = false;
};

LineOptions lineOptionsOf(const Options& options);

} // namespace epura
