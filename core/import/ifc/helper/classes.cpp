#include "core/import/ifc/helper/classes.hpp"

#include "core/base/text.hpp"

#include <algorithm>
#include <array>

namespace epura::ifc {
namespace {

struct ClassesOfKind {
    PartKind kind;
    std::string_view names; ///< Without "Ifc", and without "StandardCase" or "ElementedCase".
};

constexpr std::array<ClassesOfKind, 13> classesOfKinds{{
    {PartKind::Wall, "Wall Chimney"},
    {PartKind::Slab, "Slab Footing"},
    {PartKind::Roof, "Roof"},
    {PartKind::Column, "Column Pile"},
    {PartKind::Beam, "Beam Member"},
    {PartKind::Stair, "Stair StairFlight Ramp RampFlight"},
    {PartKind::Railing, "Railing"},
    {PartKind::Door, "Door"},
    {PartKind::Window, "Window CurtainWall"},
    {PartKind::Furniture,
     "FurnishingElement Furniture SystemFurnitureElement SanitaryTerminal ElectricAppliance"},
    {PartKind::Space, "Space"},
    {PartKind::Site,
     "Site GeographicElement EarthworksElement EarthworksFill Pavement Kerb Course GeotechnicalStratum"},
    {PartKind::Other,
     "Actuator AirTerminal AirTerminalBox AirToAirHeatRecovery Alarm AudioVisualAppliance Bearing Boiler "
     "Building BuildingStorey BuildingElementPart BuildingElementProxy BuiltElement Burner "
     "CableCarrierFitting CableCarrierSegment "
     "CableFitting CableSegment Chiller CivilElement Coil CommunicationsAppliance Compressor Condenser "
     "Controller CooledBeam CoolingTower Covering Damper DiscreteAccessory DistributionChamberElement "
     "DistributionControlElement DistributionElement DistributionFlowElement DuctFitting DuctSegment "
     "DuctSilencer ElectricalElement ElectricDistributionBoard ElectricDistributionPoint "
     "ElectricFlowStorageDevice ElectricGenerator ElectricMotor ElectricTimeControl ElementAssembly "
     "EnergyConversionDevice Engine EquipmentElement EvaporativeCooler Evaporator Fan Fastener Filter "
     "FireSuppressionTerminal FlowController FlowFitting FlowInstrument FlowMeter FlowMovingDevice "
     "FlowSegment "
     "FlowStorageDevice FlowTerminal FlowTreatmentDevice HeatExchanger Humidifier Interceptor JunctionBox "
     "Lamp "
     "LightFixture MechanicalFastener MedicalDevice MotorConnection Outlet PipeFitting PipeSegment Plate "
     "ProjectionElement ProtectiveDevice ProtectiveDeviceTrippingUnit Proxy Pump ReinforcingBar "
     "ReinforcingMesh "
     "Sensor ShadingDevice SolarDevice SpaceHeater StackTerminal SurfaceFeature SwitchingDevice Tank Tendon "
     "TendonAnchor Transformer TransportElement TubeBundle UnitaryControlElement UnitaryEquipment Valve "
     "VibrationIsolator WasteTerminal"},
}};

struct ProductClass {
    std::string name;
    PartKind kind = PartKind::Other;
};

ProductClass classOf(const Value& product) {
    static const std::map<std::string, ProductClass> classes = [] {
        std::map<std::string, ProductClass> all;
        for (const ClassesOfKind& row : classesOfKinds) {
            for (const std::string_view stem : split(row.names, ' ')) {
                for (const char* ending : {"", "StandardCase", "ElementedCase"}) {
                    const std::string name = "Ifc" + std::string(stem) + ending;
                    all[lowerCase(name)] = {name, row.kind};
                }
            }
        }
        return all;
    }();
    const auto found = classes.find(lowerCase(product.type()));
    return found != classes.end() ? found->second : ProductClass{std::string(product.type())};
}

PartKind ownKindOf(const Value& product, const Relations& relations) {
    const Value type = relations.typeOf(product);
    // IFC2x3 tells a basin from a lamp only by its type.
    if (type.is("IFCSANITARYTERMINALTYPE") || type.is("IFCELECTRICAPPLIANCETYPE"))
        return PartKind::Furniture;
    const PartKind kind = classOf(product).kind;
    const auto says = [&](std::string_view word) {
        return product[8].word() == word || (!type.type().empty() && type[9].word() == word);
    };
    if (kind == PartKind::Slab && says("ROOF"))
        return PartKind::Roof;
    if ((kind == PartKind::Slab && says("LANDING")) || (kind == PartKind::Beam && says("STRINGER")))
        return PartKind::Stair;
    if ((product.type().starts_with("IFCPLATE") && says("CURTAIN_PANEL")) ||
        (kind == PartKind::Beam && says("MULLION")))
        return PartKind::Window;
    return kind;
}

} // namespace

bool isDrawnProduct(const Value& entity) {
    constexpr std::array<std::string_view, 13> undrawn{"IFCOPENING",
                                                       "IFCVOIDINGFEATURE",
                                                       "IFCANNOTATION",
                                                       "IFCGRID",
                                                       "IFCSTRUCTURAL",
                                                       "IFCSPATIALZONE",
                                                       "IFCEXTERNALSPATIAL",
                                                       "IFCVIRTUALELEMENT",
                                                       "IFCDISTRIBUTIONPORT",
                                                       "IFCALIGNMENT",
                                                       "IFCREFERENT",
                                                       "IFCEARTHWORKSCUT",
                                                       "IFCREL"};
    const std::string_view type = entity.type();
    if (type.empty() || !entity[0].isText() || type.ends_with("EDGEFEATURE"))
        return false;
    const Value shape = entity[6];
    const bool lacksShape = shape.isDangling() && entity[5].type().ends_with("PLACEMENT");
    return (shape.is("IFCPRODUCTDEFINITIONSHAPE") || shape.is("IFCPRODUCTREPRESENTATION") || lacksShape) &&
           std::none_of(undrawn.begin(), undrawn.end(),
                        [&](std::string_view start) { return type.starts_with(start); });
}

std::string classNameOf(const Value& product) {
    return classOf(product).name;
}

PartKind kindOf(const Value& product, const Relations& relations) {
    const PartKind own = ownKindOf(product, relations);
    const bool isPiece = product.is("IFCBUILDINGELEMENTPART");
    const bool isPlate = product.type().starts_with("IFCPLATE");
    for (const Value& whole : relations.wholesOf(product)) {
        const PartKind kind = ownKindOf(whole, relations);
        if (kind == PartKind::Space || kind == PartKind::Site)
            break;
        const bool joins =
            (kind == PartKind::Roof && own == PartKind::Slab) ||
            (kind == PartKind::Stair && (own == PartKind::Slab || own == PartKind::Beam || isPlate)) ||
            ((kind == PartKind::Window || kind == PartKind::Railing) && (own == PartKind::Beam || isPlate));
        if (joins || (isPiece && kind != PartKind::Other))
            return isPiece ? kindOf(whole, relations) : kind;
    }
    return own;
}

} // namespace epura::ifc
