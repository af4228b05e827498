#pragma once

#include "core/sheet/definition/survey.hpp"

namespace epura {

/// How a hole is called out.
struct HoleWording {
    std::string remark;              ///< All that follows its diameter, in lines.
    bool isTwoWay = false;           ///< It reads the same from either end.
    double mouthRadius = 0;          ///< Of the widest circle at its mouth.
    std::vector<double> depths{};    ///< Of its floors, from its mouth.
    std::vector<double> farDepths{}; ///< The same from the far end.
};

/// A break of its edges that has the size of the `noted` chamfer is left to that note.
HoleWording wordingOf(const Survey& survey, const Hole& hole, const std::optional<Chamfer>& noted);

} // namespace epura
