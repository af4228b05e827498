#pragma once

#include <cmath>

namespace epura {

// The transfer function of sRGB (IEC 61966-2-1), for values from 0 to 1.

template <class Real>
Real srgbFromLinear(Real linear) {
    return linear <= Real(0.0031308) ? Real(12.92) * linear
                                     : Real(1.055) * std::pow(linear, 1 / Real(2.4)) - Real(0.055);
}

template <class Real>
Real linearFromSrgb(Real coded) {
    return coded <= Real(0.04045) ? coded / Real(12.92)
                                  : std::pow((coded + Real(0.055)) / Real(1.055), Real(2.4));
}

} // namespace epura
