#pragma once

#include <array>

namespace epura {

/// One value for each of three axes, which are numbered by int, as Eigen's coordinates are.
template <class Value>
struct PerAxis : std::array<Value, 3> {
    Value& operator[](int axis) { return this->data()[axis]; }
    const Value& operator[](int axis) const { return this->data()[axis]; }
};

} // namespace epura
