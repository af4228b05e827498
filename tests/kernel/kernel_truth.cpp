// kernel_truth IN.step OUT.stl: meshes a STEP file's solids as a printer's STL, in facets of about 15°, and
// prints as JSON what Open CASCADE knows of them: the cylinders, and points along the edges that its exact
// hidden-line removal finds from (1, -1, 1) with z up. Lengths are millimetres.

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepGProp.hxx>
#include <BRepLib.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GProp_GProps.hxx>
#include <HLRAlgo_Projector.hxx>
#include <HLRBRep_Algo.hxx>
#include <HLRBRep_HLRToShape.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <StlAPI_Writer.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>

#include <nlohmann/json.hpp>

#include <iostream>

namespace {

using nlohmann::json;

json toJson(const gp_XYZ& point) {
    return {point.X(), point.Y(), point.Z()};
}

void describeFaces(const TopoDS_Shape& shape, json& truth) {
    truth["cylinders"] = json::array();
    truth["planes"] = json::array();
    truth["has_free_form"] = false;
    truth["face_count"] = 0;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        const BRepAdaptor_Surface surface(TopoDS::Face(face.Current()));
        if (surface.GetType() > GeomAbs_Torus)
            truth["has_free_form"] = true;
        truth["face_count"] = truth["face_count"].get<int>() + 1;
        if (surface.GetType() == GeomAbs_Plane) {
            GProp_GProps measures;
            BRepGProp::SurfaceProperties(face.Current(), measures);
            truth["planes"].push_back({{"point", toJson(measures.CentreOfMass().XYZ())},
                                       {"normal", toJson(surface.Plane().Axis().Direction().XYZ())},
                                       {"area", measures.Mass()}});
        }
        if (surface.GetType() != GeomAbs_Cylinder)
            continue;
        const gp_Ax1 axis = surface.Cylinder().Axis();
        truth["cylinders"].push_back(
            {{"radius", surface.Cylinder().Radius()},
             {"start", toJson(axis.Location().XYZ() + axis.Direction().XYZ() * surface.FirstVParameter())},
             {"end", toJson(axis.Location().XYZ() + axis.Direction().XYZ() * surface.LastVParameter())},
             {"degrees", (surface.LastUParameter() - surface.FirstUParameter()) * 180 / M_PI}});
    }
}

json pointsAlong(const TopoDS_Shape& edges, const gp_Ax2& eye, double step) {
    json points = json::array();
    double next = step / 2;
    for (TopExp_Explorer edge(edges, TopAbs_EDGE); !edges.IsNull() && edge.More(); edge.Next()) {
        const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
        const double length = GCPnts_AbscissaPoint::Length(curve);
        while (next < length) {
            const gp_Pnt flat =
                curve.Value(GCPnts_AbscissaPoint(curve, next, curve.FirstParameter()).Parameter());
            points.push_back(toJson(eye.XDirection().XYZ() * flat.X() + eye.YDirection().XYZ() * flat.Y()));
            next += step;
        }
        next -= length;
    }
    return points;
}

void describeLines(const TopoDS_Shape& solids, json& truth) {
    ShapeUpgrade_UnifySameDomain whole(solids); // The halves of a hole have no edge between them.
    whole.Build();
    BRepLib::EncodeRegularity(whole.Shape(), 0.01);
    Bnd_Box box;
    BRepBndLib::AddOptimal(whole.Shape(), box, false);
    const gp_Ax2 eye(gp::Origin(), gp_Dir(1, -1, 1), gp_Dir(1, 1, 0));
    const Handle(HLRBRep_Algo) algorithm = new HLRBRep_Algo;
    algorithm->Add(whole.Shape());
    algorithm->Projector(HLRAlgo_Projector(eye));
    algorithm->Update();
    algorithm->Hide();
    HLRBRep_HLRToShape result(algorithm);
    const double size = std::sqrt(box.SquareExtent());
    truth["size"] = size;
    truth["sharp"] = pointsAlong(result.VCompound(), eye, size / 1000);
    truth["outline"] = pointsAlong(result.OutLineVCompound(), eye, size / 1000);
    truth["tangent"] = pointsAlong(result.Rg1LineVCompound(), eye, size / 1000);
    truth["smooth"] = pointsAlong(result.RgNLineVCompound(), eye, size / 1000);
}

} // namespace

int main(int count, char** words) try {
    Message::DefaultMessenger()->ChangePrinters().Clear();
    STEPControl_Reader reader;
    if (count < 3 || reader.ReadFile(words[1]) != IFSelect_RetDone || reader.TransferRoots() == 0)
        return 1;
    TopoDS_Compound solids; // Without the construction lines that some files carry.
    BRep_Builder().MakeCompound(solids);
    for (TopExp_Explorer solid(reader.OneShape(), TopAbs_SOLID); solid.More(); solid.Next())
        BRep_Builder().Add(solids, solid.Current());
    Bnd_Box box;
    BRepBndLib::Add(solids, box);
    const BRepMesh_IncrementalMesh mesher(solids, std::sqrt(box.SquareExtent()) / 2000, false, M_PI / 6,
                                          true);
    StlAPI_Writer writer;
    writer.ASCIIMode() = false;
    writer.Write(solids, words[2]);
    BRepTools::Clean(solids);

    json truth;
    describeFaces(solids, truth);
    if (count == 3) // A further word asks for the faces alone.
        describeLines(solids, truth);
    std::cout << truth << '\n';
} catch (...) {
    return 1;
}
