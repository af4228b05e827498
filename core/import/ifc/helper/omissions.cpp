#include "core/import/ifc/helper/omissions.hpp"

#include "core/base/text.hpp"
#include "core/import/ifc/helper/classes.hpp"

namespace epura::ifc {
namespace {

const char* wordsFor(Omission omission) {
    switch (omission) {
    case Omission::Element:
        return "an element cannot be built and is left out";
    case Omission::Piece:
        return "a piece of an element cannot be built and is left out";
    case Omission::Opening:
        return "an opening cannot be built and is not cut";
    case Omission::Body:
        return "an element has no solid or surface, and is not drawn";
    case Omission::Remainder:
        return "nothing is left of an element once its openings are cut";
    case Omission::Massing:
        return "the outer shape of a whole building is not drawn";
    case Omission::Swing:
        return "a door's handle is on the side where its hinges are said to be, so its swing is not drawn";
    }
    return "";
}

std::string listOfProducts(const std::vector<Value>& products) {
    constexpr std::size_t mostNamed = 8;
    std::string list;
    for (std::size_t i = 0; i < std::min(products.size(), mostNamed); ++i) {
        const std::string name = products[i][2].text();
        list += (i == 0 ? "" : ", ") + classNameOf(products[i]) + (name.empty() ? "" : " \"" + name + "\"") +
                " (" + products[i][0].text() + ")";
    }
    if (products.size() > mostNamed)
        list += " and " + std::to_string(products.size() - mostNamed) + " more";
    return printable(list);
}

} // namespace

void Omissions::add(Omission omission, const Value& product, const Unbuildable& failure) {
    Cases& cases = cases_[{omission, failure.what()}];
    if (cases.products.empty())
        cases.firstPlace = failure.where != nullptr ? failure.where : product.place();
    cases.products.push_back(product);
}

void Omissions::report(std::vector<Warning>& warnings) const {
    for (const auto& [key, cases] : cases_) {
        const std::string reason = key.second.empty() ? "" : ", since " + key.second;
        const bool isLost =
            key.first == Omission::Element || key.first == Omission::Piece || key.first == Omission::Opening;
        warnings.push_back({wordsFor(key.first) + reason + ": " + listOfProducts(cases.products),
                            cases.products.size(), file_.lineOf(cases.firstPlace), isLost});
    }
}

} // namespace epura::ifc
