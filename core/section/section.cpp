#include "core/section/section.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {

std::optional<int> Section::axis() const {
    int greatest = 0;
    return normal.cwiseAbs().maxCoeff(&greatest) > 1 - tolerance::lastDigits ? std::optional(greatest)
                                                                             : std::nullopt;
}

Section parseSection(std::string_view text, const Vec4& viewer) {
    const std::string lower = lowerCase(text);
    const auto sides = trimmedPieces(lower, ':');
    const auto terms = trimmedPieces(sides[0], '=');
    const std::size_t axis =
        terms[0].size() == 1 ? std::string_view("xyz").find(terms[0]) : std::string_view::npos;
    const auto value = parseTypedNumber(terms.back());
    const bool sideIsRead = sides.size() == 1 || (sides.size() == 2 && (sides[1] == "+" || sides[1] == "-"));
    if (terms.size() != 2 || axis > 2 || !value || !sideIsRead)
        throw ParameterError("section",
                             "\"" + printable(text) +
                                 "\" is not a plane such as x=12.5, or z=3:- with the side to remove");

    const Section section{Vec3::Unit(static_cast<Eigen::Index>(axis)), *value};
    const bool lesser = sides.size() == 2 ? sides[1] == "-"
                                          : section.normal.dot(viewer.head<3>()) - *value * viewer.w() <
                                                -tolerance::direction;
    return lesser ? section.flipped() : section;
}

} // namespace epura
