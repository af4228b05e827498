#pragma once

#include "core/document/flags/flag.hpp"
#include "core/document/flags/options.hpp"
#include "core/document/settings/topics.hpp"

namespace epura {

// Both exist for each owner that topics.hpp names and that has flags.

template <class Owner>
Flags flagsOf(const Topic<Owner>& topic);

/// Sets what the options give a value for, and leaves the rest. Throws ParameterError.
template <class Owner>
void applyFlags(const Options& options, const Topic<Owner>& topic, Owner& owner);

} // namespace epura
