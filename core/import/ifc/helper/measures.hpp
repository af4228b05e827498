#pragma once

#include "core/import/ifc/helper/exchange_file.hpp"

#include <numbers>

namespace epura::ifc {

/// In radians.
constexpr double fullTurn = 2 * std::numbers::pi;

/// The file's units. Shapes are built in them, and converted last of all.
struct Measures {
    double metres = 1;  ///< In the unit of length.
    double radians = 1; ///< In the unit of angle.
    bool isStated = false;
    bool isImperial = false;

    /// Points this close are one: a hundredth of a millimetre.
    double tolerance() const { return 1e-5 / metres; }

    /// Into how many chords an arc is cut. `sweep` is in radians.
    int chordsOfArc(double radius, double sweep) const;
};

Measures measuresOf(const ExchangeFile& file);

/// Of an IfcNamedUnit, in metres or radians.
double sizeOfUnit(const Value& unit);

/// Counts how deep entities lie within each other, so that one that contains itself comes to an end.
class Nesting {
public:
    explicit Nesting(const Value& entity);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth; }

private:
    static inline int depth = 0;
};

} // namespace epura::ifc
