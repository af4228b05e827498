#pragma once

#include <limits>
#include <string>
#include <string_view>

namespace epura {

/// What a setting is called, wherever it shows. It stays out of each place whose name is left empty.
struct SettingInfo {
    std::string_view flag{};     ///< Without its dashes.
    std::string_view key{};      ///< In a document. Dots lead into objects, as in "parts.explode".
    const char* label = nullptr; ///< Of its row in a dock.
    const char* help = "";       ///< For --help, the man page and the row's tool tip.
    /// How --help words its default, if not as the value that it starts with. Empty to say nothing.
    const char* byDefault = nullptr;
};

/// What a setting's numbers are in when they are typed without a unit. None if they are no lengths.
enum class LengthsIn { None, ModelUnits, Millimetres };

/// The values that a number may take.
class Bounds {
public:
    static constexpr double endless = std::numeric_limits<double>::infinity();

    /// Any finite number.
    constexpr Bounds() = default;

    static constexpr Bounds closed(double from, double to) { return {from, to, Closed}; }
    static constexpr Bounds open(double from, double to) { return {from, to, Open}; }
    static constexpr Bounds whole(double from, double to) { return {from, to, Whole}; }

    /// Above 0, and so far from the ends of a double's range that products of a few of them stay within it.
    static constexpr Bounds positive() { return {1e-30, 1e30, Positive}; }

    double from() const { return from_; }
    double to() const { return to_; }
    bool includesEnds() const { return kind_ == Closed || kind_ == Whole; }
    bool isWhole() const { return kind_ == Whole; }
    bool holds(double value) const;

    /// Throws ParameterError about `parameter`, with the bounds in words, unless they hold.
    void check(std::string_view parameter, double value) const;

private:
    enum Kind { Closed, Open, Whole, Positive };

    constexpr Bounds(double from, double to, Kind kind) : from_(from), to_(to), kind_(kind) {}
    std::string inWords() const;

    double from_ = -endless, to_ = endless;
    Kind kind_ = Open;
};

/// What a number measures.
struct Quantity {
    const char* placeholder; ///< In --help.
    const char* suffix;      ///< In a dock. Null for a length in the model's own unit.
    double step;             ///< Of a slider.

    bool isModelLength() const { return suffix == nullptr; }
};

namespace quantity {
inline constexpr Quantity angle{"DEG", "°", 1};
inline constexpr Quantity ratio{"RATIO", " ×", 0.01};
inline constexpr Quantity millimetres{"MM", " mm", 1};
inline constexpr Quantity hours{"HOURS", " h", 0.25};
inline constexpr Quantity stops{"STOPS", " stops", 0.1};
inline constexpr Quantity count{"N", "", 1};
inline constexpr Quantity modelLength{"LENGTH", nullptr, 0.01};
} // namespace quantity

struct NumberRule {
    Quantity quantity;
    Bounds allowed{};
    /// A slider's travel. That of a length, like its step, is in multiples of the model's size.
    Bounds usual = allowed;
};

} // namespace epura
