#include "core/import/import_formats.generated.hpp"
#include "core/import/limits.hpp"
#include "core/import/mesh_builder.hpp"
#include "core/import/three_mf/slicer_settings.hpp"
#include "core/import/xml.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <set>

namespace epura {
namespace {

using Node = pugi::xml_node;

/// The one unit of 3MF that Epura lacks.
constexpr double millimetresInMicron = 0.001;

/// The namespaces of the extensions that are read begin with these.
constexpr std::array<std::string_view, 3> known3mfExtensions{
    "http://schemas.microsoft.com/3dmanufacturing/core/",
    "http://schemas.microsoft.com/3dmanufacturing/material/",
    "http://schemas.microsoft.com/3dmanufacturing/production/"};

Index indexIn(pugi::xml_attribute attribute, Index count) {
    const double value = numberIn(attribute.value());
    return value >= 0 && value < count && value == std::floor(value) ? static_cast<Index>(value) : noIndex;
}

class Reader {
public:
    Reader(const Input& input, Progress& progress)
        : path_(input.path()), archive_(input, progress), slicer_(archive_), builder_(input.path()),
          progress_(progress) {}

    Mesh read() {
        const Node model = rootModel_ = archive_.root(rootName());
        const std::string unit = model.attribute("unit").as_string("millimeter");
        const std::optional<Unit> known = unitNamed(unit);
        if (!known && unit != "micron")
            refuse(path_, fmt::format("its unit \"{}\" is not one of 3MF's", printable(unit)));
        builder_.setUnit(known ? millimetresIn(*known) : millimetresInMicron);
        builder_.mesh.up = UpAxis::Z;

        const std::vector<Node> items = childrenOf(childOf(model, "build"), "item");
        std::size_t size = 0;
        for (const Node item : items)
            requireWithinLimits(path_, size += sizeOf(objectFor(item), 0), 0);
        progress_.begin(Phase::Reading, size);
        for (const Node item : items) {
            const std::string id = item.attribute("objectid").value();
            place(item, Mat4::Identity(), slicer_.nameOf(id).value_or("object " + id));
        }
        if (!lacked_.empty())
            builder_.flaws.add(Flaw::LackedExtension, 0, fmt::format("{}", fmt::join(lacked_, ", ")));
        return builder_.finish();
    }

private:
    std::string rootName() {
        if (archive_.has("_rels/.rels"))
            for (const Node link : archive_.root("_rels/.rels"))
                if (std::string_view(link.attribute("Type").value()).ends_with("/3dmodel"))
                    return link.attribute("Target").value();
        return "3D/3dmodel.model";
    }

    /// Each file of the archive says, by their prefixes, which extensions it cannot do without.
    void noteLackedExtensions(Node model) {
        for (const std::string_view prefix : wordsIn(model.attribute("requiredextensions").value())) {
            const std::string declaration = "xmlns:" + std::string(prefix);
            const std::string_view name = model.attribute(declaration.c_str()).value();
            if (std::none_of(known3mfExtensions.begin(), known3mfExtensions.end(),
                             [&](std::string_view start) { return name.starts_with(start); }))
                lacked_.emplace(name.empty() ? prefix : name);
        }
    }

    /// Ids count within one file of the archive.
    Node resource(Node model, std::string_view id) {
        const auto [table, isNew] = resources_.try_emplace(model);
        if (isNew) {
            noteLackedExtensions(model);
            for (const Node node : childOf(model, "resources"))
                table->second.try_emplace(node.attribute("id").value(), node);
        }
        const auto found = table->second.find(id);
        return found == table->second.end() ? Node() : found->second;
    }

    /// Of an item or a component.
    Node objectFor(Node reference) {
        const auto file =
            reference.find_attribute([](pugi::xml_attribute each) { return localName(each) == "path"; });
        const Node model = file.empty() ? childOf(reference.root(), "model") : archive_.root(file.value());
        const Node object = resource(model, reference.attribute("objectid").value());
        if (localName(object) != "object")
            refuse(path_, fmt::format("it places an object \"{}\" that it lacks",
                                      printable(reference.attribute("objectid").value())));
        return object;
    }

    /// The work of placing an object, known before any is done: instances of instances multiply.
    std::size_t sizeOf(Node object, int depth) {
        if (const auto known = sizes_.find(object); known != sizes_.end())
            return known->second;
        if (depth > limits::nesting)
            refuse(path_, "an object in it contains itself, or is nested too deeply");
        const Node mesh = childOf(object, "mesh");
        const auto lengthOf = [](Node list) {
            return static_cast<std::size_t>(std::distance(list.begin(), list.end()));
        };
        std::size_t size =
            1 + std::max(lengthOf(childOf(mesh, "triangles")), lengthOf(childOf(mesh, "vertices")) / 3);
        for (const Node component : childrenOf(childOf(object, "components"), "component"))
            requireWithinLimits(path_, size += sizeOf(objectFor(component), depth + 1), 0);
        return sizes_[object] = size;
    }

    /// Twelve numbers, column by column.
    Mat4 transformOf(Node reference) const {
        const std::vector<std::string_view> words = wordsIn(reference.attribute("transform").value());
        Mat4 matrix = Mat4::Identity();
        for (int i = 0; i < 12 && words.size() == 12; ++i)
            matrix(i % 3, i / 3) = numberIn(words[static_cast<std::size_t>(i)]);
        if ((!words.empty() && words.size() != 12) || !matrix.allFinite())
            refuse(path_, "a transform in it is not twelve numbers");
        return matrix;
    }

    void place(Node reference, const Mat4& outer, const std::string& outerName) {
        progress_.advance();
        const Node object = objectFor(reference);
        const Mat4 matrix = outer * transformOf(reference);
        const std::string own = object.attribute("name").value();
        const std::string& name = own.empty() ? outerName : own;
        if (!isSolid({roleByCura(object), name}))
            return;
        if (const Node mesh = childOf(object, "mesh"); !mesh.empty()) {
            const auto [definition, isNew] = definitions_.try_emplace(object);
            if (isNew)
                definition->second = builder_.addDefinition(name);
            builder_.placePart(name, definition->second, matrix);
            addMesh(object, mesh, matrix);
        }
        builder_.openAssembly(name);
        const std::vector<Node> components = childrenOf(childOf(object, "components"), "component");
        for (std::size_t i = 0; i < components.size(); ++i)
            if (isSolid(
                    slicer_.componentOf(slicerIdOf(object), i, components[i].attribute("objectid").value())))
                place(components[i], matrix, name);
        builder_.closeAssembly();
    }

    /// A slicer's settings speak only of the objects in the archive's main file.
    std::string slicerIdOf(Node object) const {
        return object.root() == rootModel_.root() ? object.attribute("id").value() : "";
    }

    /// Warns of one that is not.
    bool isSolid(const SlicerVolume& volume) {
        if (volume.role != SlicerRole::Solid)
            builder_.flaws.add(volume.role == SlicerRole::Negative ? Flaw::NegativePart : Flaw::SlicerHelper,
                               0, volume.name);
        return volume.role == SlicerRole::Solid;
    }

    std::vector<Node> solidTrianglesOf(Node object, Node mesh) {
        std::vector<Node> triangles = childrenOf(childOf(mesh, "triangles"), "triangle");
        for (const SlicerVolume& volume : slicer_.rangesOf(slicerIdOf(object)))
            if (!isSolid(volume))
                for (std::size_t i = volume.firstTriangle; i <= volume.lastTriangle && i < triangles.size();
                     ++i)
                    triangles[i] = Node();
        std::erase(triangles, Node());
        return triangles;
    }

    void addMesh(Node object, Node mesh, const Mat4& matrix) {
        const Index first = countOf(builder_.mesh.positions);
        for (const Node vertex : childrenOf(childOf(mesh, "vertices"), "vertex")) {
            const auto along = [&](const char* axis) { return numberIn(vertex.attribute(axis).value()); };
            builder_.addVertex(project(matrix, {along("x"), along("y"), along("z")}));
        }
        const Index count = countOf(builder_.mesh.positions) - first;
        const bool mirrored = matrix.topLeftCorner<3, 3>().determinant() < 0;
        const Node model = childOf(object.root(), "model");
        if (!childOf(mesh, "beamlattice").empty())
            builder_.flaws.add(Flaw::BeamLattice);
        for (const Node triangle : solidTrianglesOf(object, mesh)) {
            const auto corner = [&](const char* name) {
                const Index index = indexIn(triangle.attribute(name), count);
                return index == noIndex ? noIndex : first + index;
            };
            const auto own = [&](const char* name, const char* inherited) {
                return triangle.attribute(name).empty() ? object.attribute(inherited)
                                                        : triangle.attribute(name);
            };
            useColour(resource(model, own("pid", "pid").value()), own("p1", "pindex"));
            builder_.addFace(
                Triangle{corner("v1"), corner(mirrored ? "v3" : "v2"), corner(mirrored ? "v2" : "v3")});
            progress_.advance();
        }
    }

    /// From base materials or a colour group: "#RRGGBB" or "#RRGGBBAA".
    void useColour(Node group, pugi::xml_attribute place) {
        const auto [palette, isNew] = palettes_.try_emplace(group);
        if (isNew)
            palette->second.assign(group.begin(), group.end());
        const Index index = indexIn(place, countOf(palette->second));
        const Node entry = index == noIndex ? Node() : palette->second[index];
        const std::string_view text =
            entry.attribute("displaycolor").as_string(entry.attribute("color").value());
        if (text.size() != 7 && text.size() != 9) {
            if (!group.empty())
                builder_.flaws.add(Flaw::UnreadColour, 0, localName(group));
            builder_.useMaterial(noIndex);
            return;
        }
        std::array<std::uint8_t, 4> colour{0, 0, 0, 255};
        for (std::size_t i = 0; 2 * i + 2 < text.size(); ++i)
            std::from_chars(&text[2 * i + 1], &text[2 * i + 1] + 2, colour[i], 16);
        // A colour group's alpha only blends it with a layer beneath, and there is none.
        if (localName(group) == "colorgroup")
            colour[3] = 255;
        builder_.useColour(colour, entry.attribute("name").value());
    }

    std::filesystem::path path_;
    XmlArchive archive_;
    SlicerSettings slicer_;
    MeshBuilder builder_;
    Progress& progress_;
    Node rootModel_;
    std::set<std::string> lacked_;
    std::map<Node, std::map<std::string_view, Node>> resources_;
    std::map<Node, std::vector<Node>> palettes_;
    std::map<Node, std::size_t> sizes_;
    std::map<Node, Index> definitions_;
};

Mesh read3mf(const Input& input, Progress& progress) {
    return Reader(input, progress).read();
}

} // namespace

ImportFormat import_formats::threeMfFormat() {
    const auto isShownBy = [](const FileSample& file) {
        return file.bytes.starts_with("PK\x03\x04") &&
               (file.extension == "3mf" || file.says("3d/3dmodel.model"));
    };
    return {"3mf", "3MF", "model/3mf", isShownBy, read3mf};
}

} // namespace epura
