// make_steps: writes the STEP files that the tests read into the present folder.

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRep_Builder.hxx>
#include <Interface_Static.hxx>
#include <Quantity_Color.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <XCAFApp_Application.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <filesystem>

namespace {

gp_Ax2 upFrom(double x, double y, double z) {
    return {gp_Pnt(x, y, z), gp::DZ()};
}

/// 60 × 40 × 12.7 with every edge rounded to R3. At x = 15 it has a hole of Ø6.6 with a counterbore of Ø11,
/// 6.4 deep, and at x = 45 one of Ø5, 8 deep, with a point of 90°.
TopoDS_Shape block() {
    const TopoDS_Shape box = BRepPrimAPI_MakeBox(60, 40, 12.7).Shape();
    BRepFilletAPI_MakeFillet rounder(box);
    for (TopExp_Explorer edge(box, TopAbs_EDGE); edge.More(); edge.Next())
        rounder.Add(3, TopoDS::Edge(edge.Current()));
    TopoDS_Shape shape = rounder.Shape();
    for (const TopoDS_Shape& tool : {BRepPrimAPI_MakeCylinder(upFrom(15, 20, -1), 3.3, 20).Shape(),
                                     BRepPrimAPI_MakeCylinder(upFrom(15, 20, 6.3), 5.5, 20).Shape(),
                                     BRepPrimAPI_MakeCylinder(upFrom(45, 20, 4.7), 2.5, 20).Shape(),
                                     BRepPrimAPI_MakeCone(upFrom(45, 20, 2.2), 0, 2.5, 2.5).Shape()})
        shape = BRepAlgoAPI_Cut(shape, tool).Shape();
    return TopExp_Explorer(shape, TopAbs_SOLID).Current();
}

class StepFile {
public:
    StepFile() { XCAFApp_Application::GetApplication()->NewDocument("MDTV-XCAF", document_); }

    TDF_Label add(const char* name, const TopoDS_Shape& shape = {}) {
        const TDF_Label label = shape.IsNull() ? shapes()->NewShape() : shapes()->AddShape(shape, false);
        TDataStd_Name::Set(label, TCollection_ExtendedString(name, true));
        return label;
    }

    void place(const TDF_Label& assembly, const TDF_Label& product, const gp_Vec& move, double turn = 0) {
        gp_Trsf placement;
        placement.SetRotation(gp::OX(), turn);
        placement.SetTranslationPart(move);
        shapes()->AddComponent(assembly, product, placement);
    }

    void paint(const TDF_Label& label, double red, double green, double blue) {
        XCAFDoc_DocumentTool::ColorTool(document_->Main())
            ->SetColor(label, Quantity_Color(red, green, blue, Quantity_TOC_sRGB), XCAFDoc_ColorSurf);
    }

    /// With `prefix`, each part goes into a file of its own, which this one refers to.
    void write(const char* path, const char* schema, const char* unit = "MM", const char* prefix = nullptr) {
        shapes()->UpdateAssemblies();
        const STEPCAFControl_Writer defining; // The first one makes the parameters known.
        Interface_Static::SetCVal("write.step.schema", schema);
        Interface_Static::SetCVal("write.step.unit", unit);
        STEPCAFControl_Writer writer;
        if (!writer.Transfer(document_, STEPControl_AsIs, prefix) || writer.Write(path) != IFSelect_RetDone)
            throw std::runtime_error(path);
    }

    Handle(XCAFDoc_ShapeTool) shapes() const { return XCAFDoc_DocumentTool::ShapeTool(document_->Main()); }

private:
    Handle(TDocStd_Document) document_;
};

void writePart(const TopoDS_Shape& shape, const char* path, const char* schema, const char* unit = "MM") {
    StepFile file;
    file.add("Block", shape);
    file.write(path, schema, unit);
}

/// A red block with a blue face, and an assembly of two pins, the second lying down.
void writeAssembly(const char* path, const char* prefix) {
    StepFile file;
    const TDF_Label base = file.add("Block", block());
    file.paint(base, 1, 0, 0);
    file.paint(file.shapes()->AddSubShape(
                   base, TopExp_Explorer(XCAFDoc_ShapeTool::GetShape(base), TopAbs_FACE).Current()),
               0, 0, 1);
    const TDF_Label pin =
        file.add(prefix == nullptr ? "Stift Ø4" : "Pin", BRepPrimAPI_MakeCylinder(2, 10).Shape());
    const TDF_Label pins = file.add("Pins");
    file.place(pins, pin, {0, 0, 0});
    file.place(pins, pin, {20, 0, 0}, M_PI / 2);
    const TDF_Label jig = file.add("Jig");
    file.place(jig, base, {0, 0, 0});
    file.place(jig, pins, {10, 20, 30});
    file.write(path, "AP214IS", "MM", prefix);
}

} // namespace

int main() try {
    writePart(block(), "block.step", "AP214IS");
    writePart(block(), "block-ap203.stp", "AP203");
    writePart(block(), "block-ap242.step", "AP242DIS");
    writePart(block(), "block-inch.step", "AP214IS", "INCH");
    writePart(BRepBuilderAPI_NurbsConvert(block()).Shape(), "block-splines.step", "AP214IS");

    TopoDS_Compound withLine;
    BRep_Builder().MakeCompound(withLine);
    BRep_Builder().Add(withLine, block());
    BRep_Builder().Add(withLine, BRepBuilderAPI_MakeEdge(gp_Pnt(-99, 0, 0), gp_Pnt(99, 0, 0)).Shape());
    writePart(withLine, "block-and-line.step", "AP214IS");

    writeAssembly("jig.step", nullptr);
    std::filesystem::create_directory("split");
    std::filesystem::current_path("split");
    writeAssembly("jig.step", "");
} catch (...) {
    return 1;
}
