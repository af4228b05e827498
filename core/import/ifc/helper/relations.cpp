#include "core/import/ifc/helper/relations.hpp"

#include "core/import/limits.hpp"

namespace epura::ifc {
namespace {

Value linkedTo(const std::map<EntityId, Value>& links, const Value& from) {
    const auto found = links.find(from.id());
    return found == links.end() ? Value() : found->second;
}

} // namespace

Relations::Relations(const ExchangeFile& file) {
    for (const Value& relation : file.entities()) {
        if (!relation.type().starts_with("IFCREL"))
            continue;
        if (relation.is("IFCRELDEFINESBYTYPE")) {
            link(types_, relation[4], relation[5]);
        } else if (relation.is("IFCRELASSOCIATESMATERIAL")) {
            link(materials_, relation[4], relation[5]);
        } else if (relation.is("IFCRELAGGREGATES")) {
            link(wholes_, relation[5], relation[4]);
            aggregates_.insert(relation[4].id());
        } else if (relation.is("IFCRELCONTAINEDINSPATIALSTRUCTURE")) {
            link(containers_, relation[4], relation[5]);
        } else if (relation.is("IFCRELFILLSELEMENT")) {
            link(hosts_, relation[5], relation[4]);
        } else if (relation.is("IFCRELVOIDSELEMENT")) {
            link(hosts_, relation[5], relation[4]);
            openings_[relation[4].id()].push_back(relation[5]);
        }
    }
}

void Relations::link(Links& links, const Value& from, const Value& to) {
    for (const Value& one : from.isList() ? from.items() : std::vector{from}) {
        if (one.isDangling())
            dangling_.push_back(one);
        else if (one.id() != 0 && to.id() != 0 && !to.isDangling())
            links.emplace(one.id(), to);
    }
    if (to.isDangling())
        dangling_.push_back(to);
}

Value Relations::typeOf(const Value& product) const {
    return linkedTo(types_, product);
}

Value Relations::materialOf(const Value& product) const {
    const Value own = linkedTo(materials_, product);
    return own ? own : linkedTo(materials_, typeOf(product));
}

std::vector<Value> Relations::wholesOf(const Value& product) const {
    std::vector<Value> wholes;
    for (Value whole = linkedTo(wholes_, product); whole; whole = linkedTo(wholes_, whole)) {
        if (wholes.size() > limits::nesting)
            product.fail("it is a part of itself");
        wholes.push_back(whole);
    }
    return wholes;
}

Value Relations::containerOf(const Value& product) const {
    return linkedTo(containers_, product);
}

Value Relations::storeyOf(const Value& product) const {
    Value holder = product;
    for (int depth = 0; holder && depth < limits::nesting; ++depth) {
        if (holder.is("IFCBUILDINGSTOREY"))
            return holder;
        const Value container = containerOf(holder);
        const Value whole = linkedTo(wholes_, holder);
        holder = container ? container : (whole ? whole : linkedTo(hosts_, holder));
    }
    return {};
}

std::vector<Value> Relations::openingsOf(const Value& product) const {
    const auto found = openings_.find(product.id());
    return found == openings_.end() ? std::vector<Value>() : found->second;
}

} // namespace epura::ifc
