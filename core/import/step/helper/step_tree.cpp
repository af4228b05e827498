#include "core/import/step/helper/step_tree.hpp"

#include "core/import/limits.hpp"
#include "core/import/mesh_builder.hpp"
#include "core/import/step/helper/tessellation.hpp"

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Quantity_ColorRGBA.hxx>
#include <TDF_LabelSequence.hxx>
#include <TDataStd_Name.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_ShapeMapHasher.hxx>
#include <TopoDS_Compound.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

namespace epura {
namespace {

using StepColour = std::optional<std::array<std::uint8_t, 4>>;

/// A product that has a shape of its own.
struct Product {
    Index definition = noIndex;
    Index firstFace = 0; ///< In the mesh's list of stated faces.
    std::vector<TessellatedFace> faces;
    std::vector<StepColour> colours; ///< For each face that has one of its own, or whose solid has.
};

class StepTreeWalker {
public:
    explicit StepTreeWalker(const StepDocument& step)
        : step_(step), builder_(step.path),
          colourTool_(XCAFDoc_DocumentTool::ColorTool(step.document->Main())),
          scale_(1 / millimetresIn(step.unit)) {}

    Mesh run() {
        TDF_LabelSequence roots;
        XCAFDoc_DocumentTool::ShapeTool(step_.document->Main())->GetFreeShapes(roots);
        for (const TDF_Label& root : roots)
            place(root, gp_Trsf(), {}, 0);
        builder_.setUnit(millimetresIn(step_.unit));
        builder_.mesh.up = UpAxis::Z;
        Mesh mesh = builder_.finish();
        mesh.warnings.insert(mesh.warnings.begin(), step_.warnings.begin(), step_.warnings.end());
        if (mesh.triangles.empty() && mesh.warnings.empty())
            refuse(step_.path,
                   "it has no solid or surface that can be read: lines, annotation and shapes that are "
                   "stored as triangles are left out");
        return mesh;
    }

private:
    std::string nameOf(const TDF_Label& label) const {
        Handle(TDataStd_Name) attribute;
        const std::string name = label.FindAttribute(TDataStd_Name::GetID(), attribute)
                                     ? TCollection_AsciiString(attribute->Get()).ToCString()
                                     : "";
        // Open CASCADE names what has no name after its type.
        const bool isBlank = name.find_first_not_of(' ') == std::string::npos || name == "SOLID" ||
                             name == "COMPOUND" || name == "SHELL";
        return isBlank ? step_.path.stem().string() : name;
    }

    StepColour colourOf(const TDF_Label& label) const {
        Quantity_ColorRGBA colour;
        if (!colourTool_->GetColor(label, XCAFDoc_ColorSurf, colour) &&
            !colourTool_->GetColor(label, XCAFDoc_ColorGen, colour))
            return std::nullopt;
        Vec3 srgb;
        colour.GetRGB().Values(srgb.x(), srgb.y(), srgb.z(), Quantity_TOC_sRGB);
        const auto byte = [](double share) {
            return static_cast<std::uint8_t>(std::lround(255 * std::clamp(share, 0.0, 1.0)));
        };
        return {{byte(srgb.x()), byte(srgb.y()), byte(srgb.z()), byte(colour.Alpha())}};
    }

    /// The colour of a copy overrules that of its product, which overrules that of its assembly.
    void place(const TDF_Label& label, gp_Trsf placement, StepColour colour, int depth) {
        if (depth > limits::nesting)
            refuse(step_.path,
                   "its assemblies are nested more than " + std::to_string(limits::nesting) + " deep");
        TDF_Label product = label;
        StepColour ofCopy;
        if (XCAFDoc_ShapeTool::GetReferredShape(label, product)) {
            placement *= XCAFDoc_ShapeTool::GetLocation(label).Transformation();
            ofCopy = colourOf(label);
        }
        for (const StepColour& nearer : {colourOf(product), ofCopy})
            colour = nearer ? nearer : colour;
        TDF_LabelSequence components;
        if (!XCAFDoc_ShapeTool::GetComponents(product, components)) {
            addPart(product, matrixOf(placement, scale_), colour);
            return;
        }
        builder_.openAssembly(nameOf(product));
        for (const TDF_Label& component : components)
            place(component, placement, colour, depth + 1);
        builder_.closeAssembly();
    }

    /// A product's solids, or its surfaces if it has none. Open surfaces beside a solid are for construction.
    TopoDS_Shape bodiesOf(const TDF_Label& label) {
        TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(label);
        if (shape.IsNull() || !TopExp_Explorer(shape, TopAbs_SOLID).More())
            return shape;
        const BRep_Builder maker;
        TopoDS_Compound bodies;
        maker.MakeCompound(bodies);
        for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next())
            maker.Add(bodies, solid.Current());
        for (TopExp_Explorer shell(shape, TopAbs_SHELL, TopAbs_SOLID); shell.More(); shell.Next()) {
            if (BRep_Tool::IsClosed(shell.Current()))
                maker.Add(bodies, shell.Current());
            else
                builder_.flaws.add(Flaw::ConstructionSurface, 0, nameOf(label));
        }
        if (TopExp_Explorer(shape, TopAbs_FACE, TopAbs_SHELL).More())
            builder_.flaws.add(Flaw::ConstructionSurface, 0, nameOf(label));
        return bodies;
    }

    std::vector<StepColour> coloursOf(const TDF_Label& label,
                                      const std::vector<TessellatedFace>& faces) const {
        NCollection_DataMap<TopoDS_Shape, StepColour, TopTools_ShapeMapHasher> ofFace;
        TDF_LabelSequence pieces;
        XCAFDoc_ShapeTool::GetSubShapes(label, pieces);
        for (const TopAbs_ShapeEnum type : {TopAbs_COMPOUND, TopAbs_SOLID, TopAbs_SHELL, TopAbs_FACE}) {
            for (const TDF_Label& piece : pieces) {
                const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(piece);
                const StepColour colour =
                    !shape.IsNull() && shape.ShapeType() == type ? colourOf(piece) : std::nullopt;
                for (TopExp_Explorer face(shape, TopAbs_FACE); colour && face.More(); face.Next())
                    ofFace.Bind(face.Current(), colour);
            }
        }
        std::vector<StepColour> colours(faces.size());
        for (std::size_t i = 0; i < faces.size(); ++i)
            ofFace.Find(faces[i].face, colours[i]);
        return colours;
    }

    const Product& productAt(const TDF_Label& label) {
        const auto [entry, isNew] = products_.try_emplace(label.Tag());
        Product& product = entry->second;
        if (!isNew)
            return product;
        if (const TopoDS_Shape bodies = bodiesOf(label); !bodies.IsNull())
            product.faces = tessellate(bodies, scale_);
        product.colours = coloursOf(label, product.faces);
        product.firstFace = countOf(builder_.mesh.faces);
        for (const TessellatedFace& face : product.faces) {
            builder_.mesh.faces.push_back(face.primitive);
            if (face.triangles.empty())
                builder_.flaws.add(Flaw::UnmeshedFace, 0, nameOf(label));
            else if (product.definition == noIndex)
                product.definition = builder_.addDefinition(nameOf(label));
        }
        return product;
    }

    void addPart(const TDF_Label& label, const Mat4& transform, const StepColour& colour) {
        const Product& product = productAt(label);
        if (product.definition == noIndex)
            return;
        builder_.placePart(nameOf(label), product.definition, transform);
        for (Index face = 0; face < product.faces.size(); ++face) {
            if (const StepColour own = product.colours[face] ? product.colours[face] : colour)
                builder_.useColour(*own);
            else
                builder_.useMaterial(noIndex);
            addFace(product.faces[face], transform);
            builder_.mesh.faceOf.resize(builder_.mesh.triangles.size(), product.firstFace + face);
        }
    }

    void addFace(const TessellatedFace& face, const Mat4& transform) {
        const Index first = countOf(builder_.mesh.positions);
        const Eigen::Matrix3d linear = transform.topLeftCorner<3, 3>();
        for (std::size_t i = 0; i < face.points.size(); ++i) {
            builder_.addVertex(project(transform, face.points[i]));
            builder_.setNormal(linear * face.normals[i]);
        }
        const bool mirrored = linear.determinant() < 0;
        for (const auto& [a, b, c] : face.triangles)
            builder_.addFace(std::array{first + a, first + (mirrored ? c : b), first + (mirrored ? b : c)});
    }

    const StepDocument& step_;
    MeshBuilder builder_;
    Handle(XCAFDoc_ColorTool) colourTool_;
    double scale_; ///< From millimetres to the file's unit.
    std::map<int, Product> products_;
};

} // namespace

Mesh meshOf(const StepDocument& step) {
    return StepTreeWalker(step).run();
}

} // namespace epura
