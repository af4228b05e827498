#include "core/import/ifc/helper/elements.hpp"

#include "core/import/ifc/helper/booleans.hpp"
#include "core/import/ifc/helper/classes.hpp"
#include "core/import/ifc/helper/doors.hpp"
#include "core/import/ifc/helper/omissions.hpp"
#include "core/import/ifc/helper/project.hpp"
#include "core/import/ifc/helper/shapes.hpp"
#include "core/import/limits.hpp"
#include "core/import/mesh_builder.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

/// An element in the coordinates of its placement.
struct Body {
    std::vector<Solid> solids;
    Mat4 world;
    PartKind kind = PartKind::Other;
    Value mappedItem{}; ///< If it is no more than a copy of that item's source.
};

class ElementWalker {
public:
    explicit ElementWalker(const ExchangeFile& file)
        : file_(file), measures_(measuresOf(file)), unit_(measures_.isImperial ? Unit::Foot : Unit::Metre),
          scale_(measures_.metres * millimetresIn(Unit::Metre) / millimetresIn(unit_)), relations_(file),
          styles_(file), shapes_(measures_, styles_), builder_(file.path()), omissions_(file) {}

    Mesh run() {
        std::vector<Unbuildable> damage;
        project_ = projectOf(file_, measures_, scale_, damage);
        std::map<Index, std::vector<Value>> ofStoreys;
        for (const Value& entity : file_.entities()) {
            if (!isDrawnProduct(entity))
                continue;
            if (!entity.is("IFCBUILDING"))
                ofStoreys[storeyOf(entity)].push_back(entity);
            else if (!bodyItemsOf(entity).empty())
                omissions_.add(Omission::Massing, entity);
        }
        for (const auto& [storey, products] : ofStoreys) {
            if (storey != noIndex)
                builder_.openAssembly(project_.building.storeys[storey].name);
            for (const Value& product : products)
                add(product, storey);
            if (storey != noIndex)
                builder_.closeAssembly();
        }
        addUnshapedSpaces();
        return finish(damage);
    }

private:
    Index storeyOf(const Value& product) const {
        const auto storey = project_.storeys.find(relations_.storeyOf(product).id());
        return storey == project_.storeys.end() ? noIndex : storey->second;
    }

    void addUnshapedSpaces() {
        std::map<EntityId, std::vector<Index>> contents;
        std::set<EntityId> shaped;
        for (Index part = 0; part < products_.size(); ++part) {
            contents[relations_.containerOf(products_[part]).id()].push_back(part);
            shaped.insert(products_[part].id());
        }
        for (const Value& space : file_.all("IFCSPACE")) {
            if (shaped.contains(space.id()) || relations_.hasParts(space))
                continue;
            try {
                const std::optional<Vec3> origin =
                    space[5] ? std::optional<Vec3>(scale_ * originOf(worldFrom(space[5], measures_)))
                             : std::nullopt;
                project_.building.unshapedSpaces.push_back(
                    {space[2].text(), space[7].text(), storeyOf(space), origin, contents[space.id()]});
            } catch (const Unbuildable& failure) {
                if (!space[6]) // One with a shape has been reported.
                    omissions_.add(Omission::Element, space, failure);
            }
        }
    }

    Mesh finish(const std::vector<Unbuildable>& damage) {
        builder_.setUnit(millimetresIn(unit_));
        Mesh mesh = builder_.finish();
        mesh.up = UpAxis::Z;
        mesh.upStated = true;
        mesh.unitsStated = measures_.isStated;
        mesh.stated = std::make_shared<const StatedBuilding>(std::move(project_.building));
        std::vector<Warning>& warnings = mesh.warnings;
        omissions_.report(warnings);
        if (mesh.triangles.empty() &&
            std::none_of(warnings.begin(), warnings.end(),
                         [](const Warning& warning) { return warning.geometryLeftOut; }))
            refuse(file_.path(), "none of its elements has a body to draw");
        for (const Unbuildable& failure : damage)
            warnings.push_back({failure.what(), 1, file_.lineOf(failure.where)});
        if (const std::vector<Value>& dangling = relations_.dangling(); !dangling.empty())
            warnings.push_back(
                {"a relationship names #" + std::to_string(dangling[0].id()) + ", which the file lacks",
                 dangling.size(), file_.lineOf(dangling[0].place())});
        if (styles_.damagedCount() > 0)
            warnings.push_back({"a damaged colour or material is ignored", styles_.damagedCount()});
        if (!measures_.isStated)
            warnings.push_back({"it states no unit of length, and is taken to be in metres"});
        return mesh;
    }

    void add(const Value& product, Index storey) {
        try {
            Body body = bodyOf(product);
            if (body.solids.empty())
                return;
            Element element{product[0].text(), classNameOf(product),
                            body.kind == PartKind::Space ? product[7].text() : "", storey};

            const Mat4 meshFrom = scaling(scale_, scale_, scale_) * body.world;
            if (product.type().starts_with("IFCDOOR")) {
                const DoorSwing swing = swingOf(product, relations_.typeOf(product), body.solids, measures_);
                for (const DoorLeaf& leaf : swing.leaves)
                    element.leaves.push_back(placed(meshFrom, leaf));
                if (swing.isContradicted)
                    omissions_.add(Omission::Swing, product);
            }
            addPart(product, body);
            products_.push_back(product);
            project_.building.elements.push_back(std::move(element));
            const Index ofMaterial = styles_.ofMaterial(relations_.materialOf(product));
            for (Solid& solid : body.solids) {
                paint(solid, ofMaterial);
                addSolid(placed(meshFrom, std::move(solid)));
            }
        } catch (const Unbuildable& failure) {
            omissions_.add(Omission::Element, product, failure);
        }
    }

    Body bodyOf(const Value& product) {
        Body body{{}, worldFrom(product[5], measures_), kindOf(product, relations_)};
        const std::vector<Value> items = bodyItemsOf(product);
        std::optional<Unbuildable> failure;
        for (const Value& item : items) {
            try {
                for (Solid& solid : shapes_.of(item))
                    body.solids.push_back(std::move(solid));
            } catch (const Unbuildable& ofItem) {
                failure = ofItem;
            }
        }
        if (failure)
            omissions_.add(body.solids.empty() ? Omission::Element : Omission::Piece, product, *failure);

        // A wall of layers or a site may well keep only an axis or an outline for itself.
        if (!failure && body.solids.empty() && !relations_.hasParts(product))
            omissions_.add(Omission::Body, product);
        if (!body.solids.empty() && !cutOpenings(product, body) && items.size() == 1 &&
            items[0].is("IFCMAPPEDITEM"))
            body.mappedItem = items[0];
        return body;
    }

    /// Returns whether it has any. The layers of a wall and the slabs of a roof have the openings of their
    /// whole.
    bool cutOpenings(const Value& product, Body& body) {
        std::vector<Value> openings = relations_.openingsOf(product);
        if (body.kind != PartKind::Door && body.kind != PartKind::Window)
            for (const Value& whole : relations_.wholesOf(product))
                for (const Value& opening : relations_.openingsOf(whole))
                    openings.push_back(opening);
        std::vector<Solid> cutters;
        for (const Value& opening : openings) {
            try {
                const Mat4 fromOpening = inverseOf(body.world) * worldFrom(opening[5], measures_);
                for (const Value& item : bodyItemsOf(opening))
                    for (Solid& solid : shapes_.of(item))
                        cutters.push_back(placed(fromOpening, std::move(solid)));
            } catch (const Unbuildable& failure) {
                omissions_.add(Omission::Opening, product, failure);
            }
        }
        if (cutters.empty())
            return false;
        for (Solid& solid : body.solids) {
            const Index style = solid.styles[0];
            solid = difference(std::move(solid), cutters, measures_.tolerance());
            paint(solid, style);
        }
        std::erase_if(body.solids, [](const Solid& solid) { return solid.triangles.empty(); });
        if (body.solids.empty())
            omissions_.add(Omission::Remainder, product);
        return true;
    }

    void addPart(const Value& product, const Body& body) {
        std::string name = product[2].text();
        if (trimmed(name).empty())
            name = classNameOf(product);
        Index definition = noIndex;
        Mat4 transform = body.world;
        if (body.mappedItem) {
            const auto [entry, isNew] = definitions_.try_emplace(body.mappedItem[0].id());
            if (isNew) {
                const Value type = relations_.typeOf(product);
                entry->second =
                    builder_.addDefinition(type && !type[2].text().empty() ? type[2].text() : name);
            }
            definition = entry->second;
            transform = body.world * mappingOf(body.mappedItem);
        }
        for (int row = 0; row < 3; ++row)
            transform(row, 3) *= scale_;
        builder_.placePart(name, definition, transform).kind = body.kind;
    }

    void addSolid(const Solid& solid) {
        std::vector<Index> vertices(solid.points.size(), noIndex);
        for (std::size_t i = 0; i < solid.triangles.size(); ++i) {
            Triangle corners = solid.triangles[i];
            for (Index& corner : corners) {
                if (vertices[corner] == noIndex)
                    vertices[corner] = builder_.addVertex(solid.points[corner]);
                corner = vertices[corner];
            }
            builder_.useMaterial(materialFor(solid.styles[i]));
            builder_.addFace(corners);
        }
    }

    /// The mesh lists only the materials that it uses.
    Index materialFor(Index style) {
        if (style == noIndex)
            return noIndex;
        const auto [entry, isNew] = materials_.try_emplace(style, countOf(builder_.mesh.materials));
        if (isNew)
            builder_.mesh.materials.push_back(styles_[style]);
        return entry->second;
    }

    const ExchangeFile& file_;
    Measures measures_;
    Unit unit_;
    double scale_; ///< From the file's unit to the mesh's.
    Relations relations_;
    Styles styles_;
    Shapes shapes_;
    MeshBuilder builder_;
    Omissions omissions_;
    Project project_;
    std::vector<Value> products_; ///< One for each part.
    std::map<EntityId, Index> definitions_;
    std::map<Index, Index> materials_;
};

} // namespace

Mesh meshOf(const ExchangeFile& file) {
    if (!file.schema().empty() && !lowerCase(file.schema()).starts_with("ifc"))
        refuse(file.path(), "its schema is " + printable(file.schema()) + ", which is no version of IFC");
    try {
        return ElementWalker(file).run();
    } catch (const Unbuildable& failure) {
        refuse(file.path(), std::string("it is damaged: ") + failure.what(),
               failure.where != nullptr ? std::optional(file.lineOf(failure.where)) : std::nullopt);
    }
}

} // namespace epura::ifc
