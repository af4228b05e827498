#pragma once

#include "core/base/setting_info.hpp"
#include "core/projection/view_spec.hpp"

#include <initializer_list>
#include <span>

namespace epura {

class ViewKinds {
public:
    constexpr ViewKinds(std::initializer_list<ViewKind> kinds) {
        for (const ViewKind kind : kinds)
            bits_ |= 1U << static_cast<unsigned>(kind);
    }

    constexpr bool has(ViewKind kind) const { return ((bits_ >> static_cast<unsigned>(kind)) & 1U) != 0; }

private:
    unsigned bits_ = 0;
};

/// One number of a ViewSpec. Its flag, its row in the dock and its checks all come from here.
struct ViewParameter {
    SettingInfo info; ///< Its flag is its key too.
    NumberRule rule;
    ViewKinds steers;
    ViewKinds alsoAccepted; ///< Kinds in which it only seeds another parameter.
    std::optional<double> (*get)(const ViewSpec&);
    void (*set)(ViewSpec&, double);

    bool acceptedBy(ViewKind kind) const { return steers.has(kind) || alsoAccepted.has(kind); }
};

std::span<const ViewParameter> viewParameters();

/// Throws ParameterError for a value that is not finite or not allowed.
void validate(const ViewSpec& spec);

} // namespace epura
