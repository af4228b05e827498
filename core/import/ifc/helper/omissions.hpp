#pragma once

#include "core/import/ifc/helper/exchange_file.hpp"
#include "core/model/mesh.hpp"

#include <map>

namespace epura::ifc {

/// What of an element is not drawn as the file has it.
enum class Omission {
    Element,
    Piece,
    Opening,
    Body,      ///< The file gives it none.
    Remainder, ///< Its openings take it all away.
    Massing,   ///< The outer shape of a whole building, which would hide it.
    Swing
};

/// Gathers them into one warning for each sort and reason, which counts the elements and names the first few.
class Omissions {
public:
    explicit Omissions(const ExchangeFile& file) : file_(file) {}

    void add(Omission omission, const Value& product, const Unbuildable& failure);
    void add(Omission omission, const Value& product) { add(omission, product, {"", nullptr}); }
    void report(std::vector<Warning>& warnings) const;

private:
    struct Cases {
        std::vector<Value> products;
        const char* firstPlace = nullptr;
    };

    const ExchangeFile& file_;
    std::map<std::pair<Omission, std::string>, Cases> cases_;
};

} // namespace epura::ifc
