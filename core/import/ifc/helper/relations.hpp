#pragma once

#include "core/import/ifc/helper/exchange_file.hpp"

#include <map>
#include <set>

namespace epura::ifc {

/// The relationships of a file, looked up from the product's side. What a product lacks is not given.
class Relations {
public:
    explicit Relations(const ExchangeFile& file);

    Value typeOf(const Value& product) const;

    /// Its own, or else its type's.
    Value materialOf(const Value& product) const;

    /// What it is aggregated into, and what that is, and so on.
    std::vector<Value> wholesOf(const Value& product) const;

    bool hasParts(const Value& product) const { return aggregates_.contains(product.id()); }

    /// The site, building, storey or space that lists it.
    Value containerOf(const Value& product) const;

    /// The IfcBuildingStorey that holds it, directly or through its whole, its space or the wall that it is
    /// in.
    Value storeyOf(const Value& product) const;

    std::vector<Value> openingsOf(const Value& product) const;

    /// The references to objects that the file lacks.
    const std::vector<Value>& dangling() const { return dangling_; }

private:
    using Links = std::map<EntityId, Value>;

    void link(Links& links, const Value& from, const Value& to);

    Links types_, materials_, wholes_, containers_, hosts_;
    std::map<EntityId, std::vector<Value>> openings_;
    std::set<EntityId> aggregates_;
    std::vector<Value> dangling_;
};

} // namespace epura::ifc
