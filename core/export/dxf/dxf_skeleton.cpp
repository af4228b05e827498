#include "core/export/dxf/dxf_skeleton.hpp"

#include "core/geometry/tolerance.hpp"

#include <algorithm>
#include <numeric>

namespace epura {
namespace {

/// The handles of objects that others refer to.
enum Fixed : unsigned {
    Root = 0x10,
    Groups,
    Layouts,
    PlotStyles,
    NormalPlotStyle,
    ModelLayout,
    PaperLayout,
    StandardText,
    PaperSpace = 0x21
};

std::string upperCase(std::string_view name) {
    std::string upper(name);
    for (char& letter : upper)
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    return upper;
}

/// The value of $INSUNITS.
int unitCodeOf(Unit unit) {
    switch (unit) {
    case Unit::Inch:
        return 1;
    case Unit::Foot:
        return 2;
    case Unit::Millimetre:
        return 4;
    case Unit::Centimetre:
        return 5;
    case Unit::Metre:
        return 6;
    }
    unreachable();
}

std::string styleName(std::size_t number) {
    return "EPURA-" + std::to_string(number + 1);
}

} // namespace

int DxfSkeleton::weightOf(double width) {
    constexpr std::array weights{0, 13, 18, 25, 35, 50, 70, 100, 140, 200};
    return *std::min_element(weights.begin(), weights.end(), [&](int a, int b) {
        return std::abs(a - 100 * width) < std::abs(b - 100 * width);
    });
}

bool DimensionStyle::isSame(const DimensionStyle& other) const {
    return std::abs(other.factor / factor - 1) < tolerance::ofScale && other.decimals == decimals &&
           other.keepsZeros == keepsZeros && other.isSlashed == isSlashed;
}

const char* DxfSkeleton::lineTypeOf(const Layer& layer) {
    if (layer.dashes.empty())
        return "Continuous";
    return layer.lineClass == LineClass::Centre ? "CENTER" : "HIDDEN";
}

std::string DxfSkeleton::layerOf(const Layer& layer, const std::string& suffix) {
    return layers_
        .try_emplace(upperCase(nameOf(layer.lineClass)) +
                         (layer.kind.empty() ? "" : "-" + upperCase(layer.kind)) + suffix,
                     Pen{layer.width, layer.dashes, lineTypeOf(layer)})
        .first->first;
}

std::string DxfSkeleton::styleOf(const DimensionStyle& style) {
    const auto same = [&](const DimensionStyle& other) { return other.isSame(style); };
    const auto number =
        static_cast<std::size_t>(std::find_if(styles_.begin(), styles_.end(), same) - styles_.begin());
    if (number == styles_.size())
        styles_.push_back(style);
    return styleName(number);
}

std::vector<DxfSkeleton::Variable> DxfSkeleton::variablesOf(const DimensionStyle& style) const {
    constexpr double noTrailingZeros = 8;
    constexpr double noTrailingZerosInAngles = 2;
    constexpr double decimalNotation = 2;
    return {{"DIMSCALE", 40, enlargement_},
            {"DIMASZ", 41, 3}, // An arrow's length.
            {"DIMEXO", 42, 1}, // From a point to its extension line.
            {"DIMEXE", 44, 2}, // How far that runs on.
            {"DIMTXT", 140, style.isSlashed ? 2 : 3.5},
            {"DIMTSZ", 142, style.isSlashed ? 0.7 : 0}, // A slash, in place of an arrow.
            {"DIMLFAC", 144, style.factor},
            {"DIMGAP", 147, 1}, // From the line to the text.
            {"DIMTIH", 73, 0},  // Text runs along its line, inside
            {"DIMTOH", 74, 0},  // and outside,
            {"DIMTAD", 77, 1},  // and stands above it.
            {"DIMZIN", 78, style.keepsZeros ? 0 : noTrailingZeros},
            {"DIMAZIN", 79, noTrailingZerosInAngles},
            {"DIMADEC", 179, 1},
            {"DIMDEC", 271, static_cast<double>(style.decimals)},
            {"DIMLUNIT", 277, decimalNotation},
            {"DIMDSEP", 278, '.'}};
}

void DxfSkeleton::addOverrides(DxfTags& dimension, const DimensionStyle& style) const {
    dimension.text(1001, "ACAD").text(1000, "DSTYLE").text(1002, "{");
    for (const Variable& variable : variablesOf(style)) {
        const std::string_view name = variable.name;
        if (name != "DIMSCALE" && name != "DIMLFAC" && name != "DIMDEC" && name != "DIMZIN")
            continue; // All styles have the same.
        dimension.whole(1070, variable.code);
        variable.isWhole() ? dimension.whole(1070, std::lround(variable.value))
                           : dimension.real(1040, variable.value);
    }
    dimension.text(1002, "}");
}

DxfSkeleton::Block& DxfSkeleton::newDimensionBlock() {
    return blocks_.emplace_back(Block{"*D" + std::to_string(blocks_.size() + 1), newHandle(), {}});
}

std::string DxfSkeleton::fileWith(const DxfTags& entities) {
    const DxfTags tableTags = tables();
    const DxfTags blockTags = blocks();
    DxfTags file;
    file.section("HEADER").add(header()).text(0, "ENDSEC").section("CLASSES");
    for (const auto& [name, type] : {std::pair("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
                                     {"ACDBPLACEHOLDER", "AcDbPlaceHolder"},
                                     {"LAYOUT", "AcDbLayout"}})
        file.text(0, "CLASS")
            .text(1, name)
            .text(2, type)
            .text(3, "ObjectDBX Classes")
            .whole(90, 0)
            .whole(91, 0)
            .whole(280, 0)
            .whole(281, 0);
    file.text(0, "ENDSEC").section("TABLES").add(tableTags).text(0, "ENDSEC");
    file.section("BLOCKS").add(blockTags).text(0, "ENDSEC");
    file.section("ENTITIES").add(entities).text(0, "ENDSEC");
    return file.section("OBJECTS").add(objects()).text(0, "ENDSEC").text(0, "EOF").take();
}

DxfTags DxfSkeleton::header() const {
    DxfTags tags;
    tags.text(9, "$ACADVER").text(1, "AC1021").text(9, "$DWGCODEPAGE").text(3, "ANSI_1252");
    tags.text(9, "$INSBASE").point(10, {0, 0});
    tags.text(9, "$EXTMIN").point(10, origin_).text(9, "$EXTMAX").point(10, origin_ + size_);
    tags.text(9, "$LIMMIN").flat(10, origin_).text(9, "$LIMMAX").flat(10, origin_ + size_);
    // The paper, and the scale at which the drawing fills it.
    tags.text(9, "$PLIMMIN").flat(10, {0, 0}).text(9, "$PLIMMAX").flat(10, size_ / enlargement_);
    tags.text(9, "$PINSBASE").point(10, {0, 0}).text(9, "$PSVPSCALE").real(40, 1 / enlargement_);
    tags.text(9, "$LTSCALE").real(40, enlargement_).text(9, "$LWDISPLAY").whole(290, 1);
    tags.text(9, "$MEASUREMENT").whole(70, 1).text(9, "$INSUNITS").whole(70, unitCodeOf(unit_));
    tags.text(9, "$DIMSTYLE").text(2, styles_.empty() ? "Standard" : styleName(0));
    for (const Variable& variable : variablesOf(styles_.empty() ? DimensionStyle() : styles_[0])) {
        tags.text(9, std::string("$") + variable.name);
        variable.isWhole() ? tags.whole(70, std::lround(variable.value)) : tags.real(40, variable.value);
    }
    tags.text(9, "$HANDSEED").handle(5, nextHandle_);
    return tags;
}

template <class Records>
void DxfSkeleton::table(DxfTags& tags, const char* name, std::size_t count, const Records& records) {
    table_ = newHandle();
    tags.text(0, "TABLE")
        .text(2, name)
        .handle(5, table_)
        .handle(330, 0)
        .subclass("AcDbSymbolTable")
        .whole(70, static_cast<long>(count));
    records();
    tags.text(0, "ENDTAB");
}

DxfTags& DxfSkeleton::record(DxfTags& tags, const char* type, const char* subclass, std::string_view name,
                             unsigned handle) {
    const int handleCode = std::string_view(type) == "DIMSTYLE" ? 105 : 5;
    tags.text(0, type).handle(handleCode, handle != 0 ? handle : newHandle()).handle(330, table_);
    return tags.subclass("AcDbSymbolTableRecord").subclass(subclass).text(2, name);
}

DxfTags DxfSkeleton::tables() {
    DxfTags tags;
    table(tags, "VPORT", 1, [&] {
        record(tags, "VPORT", "AcDbViewportTableRecord", "*Active")
            .whole(70, 0)
            .flat(10, {0, 0})
            .flat(11, {1, 1})
            .flat(12, origin_ + size_ / 2);
        tags.flat(13, {0, 0})
            .flat(14, {10, 10})
            .flat(15, {10, 10})
            .flat(16, {0, 0})
            .real(36, 1)
            .point(17, {0, 0});
        tags.real(40, 1.05 * size_.y()).real(41, size_.x() / size_.y()).real(42, 50);
    });
    addLineTypes(tags);
    layers_.try_emplace("0", Pen{0.25, {}});
    table(tags, "LAYER", layers_.size(), [&] {
        for (const auto& [name, pen] : layers_) {
            record(tags, "LAYER", "AcDbLayerTableRecord", name)
                .whole(70, 0)
                .whole(62, 7)
                .text(6, pen.lineType);
            tags.whole(370, weightOf(pen.width)).handle(390, NormalPlotStyle);
        }
    });
    table(tags, "STYLE", 1, [&] {
        record(tags, "STYLE", "AcDbTextStyleTableRecord", "Standard", StandardText).whole(70, 0);
        tags.real(40, 0).real(41, 1).real(50, 0).whole(71, 0).real(42, 3.5).text(3, "arial.ttf").text(4, "");
    });
    table(tags, "VIEW", 0, [] {});
    table(tags, "UCS", 0, [] {});
    table(tags, "APPID", 1, [&] { record(tags, "APPID", "AcDbRegAppTableRecord", "ACAD").whole(70, 0); });
    addDimensionStyles(tags);
    table(tags, "BLOCK_RECORD", blocks_.size() + 2, [&] {
        const auto add = [&](std::string_view name, unsigned handle, unsigned layout) {
            record(tags, "BLOCK_RECORD", "AcDbBlockTableRecord", name, handle)
                .handle(340, layout)
                .whole(70, 0)
                .whole(280, 1)
                .whole(281, 0);
        };
        add("*Model_Space", modelSpace, ModelLayout);
        add("*Paper_Space", PaperSpace, PaperLayout);
        for (const Block& block : blocks_)
            add(block.name, block.record, 0);
    });
    return tags;
}

void DxfSkeleton::addLineTypes(DxfTags& tags) {
    std::vector<std::pair<std::string, std::vector<double>>> types{
        {"ByBlock", {}}, {"ByLayer", {}}, {"Continuous", {}}};
    for (const auto& [name, pen] : layers_)
        if (std::none_of(types.begin(), types.end(),
                         [&wanted = pen](const auto& type) { return type.first == wanted.lineType; }))
            types.emplace_back(pen.lineType, pen.dashes);
    table(tags, "LTYPE", types.size(), [&] {
        for (const auto& [name, dashes] : types) {
            record(tags, "LTYPE", "AcDbLinetypeTableRecord", name).whole(70, 0).text(3, "").whole(72, 'A');
            tags.whole(73, countOf(dashes)).real(40, std::accumulate(dashes.begin(), dashes.end(), 0.0));
            for (std::size_t i = 0; i < dashes.size(); ++i)
                tags.real(49, i % 2 == 0 ? dashes[i] : -dashes[i]).whole(74, 0);
        }
    });
}

void DxfSkeleton::addDimensionStyles(DxfTags& tags) {
    table(tags, "DIMSTYLE", styles_.size() + 1, [&] {
        const auto add = [&](std::string_view name, const DimensionStyle& style) {
            record(tags, "DIMSTYLE", "AcDbDimStyleTableRecord", name).whole(70, 0);
            for (const Variable& variable : variablesOf(style))
                variable.isWhole() ? tags.whole(variable.code, std::lround(variable.value))
                                   : tags.real(variable.code, variable.value);
            tags.handle(340, StandardText);
        };
        tags.subclass("AcDbDimStyleTable").whole(71, 0);
        add("Standard", {});
        for (std::size_t i = 0; i < styles_.size(); ++i)
            add(styleName(i), styles_[i]);
    });
}

DxfTags DxfSkeleton::blocks() {
    DxfTags tags;
    const auto add = [&](const Block& block) {
        const bool anonymous = block.record != modelSpace && block.record != PaperSpace;
        const auto begin = [&](const char* type) -> DxfTags& {
            tags.begin(type, newHandle(), block.record).subclass("AcDbEntity");
            return (block.record == PaperSpace ? tags.whole(67, 1) : tags).text(8, "0");
        };
        begin("BLOCK")
            .subclass("AcDbBlockBegin")
            .text(2, block.name)
            .whole(70, anonymous ? 1 : 0)
            .point(10, {0, 0});
        tags.text(3, block.name).text(1, "").add(block.entities);
        begin("ENDBLK").subclass("AcDbBlockEnd");
    };
    add({"*Model_Space", modelSpace, {}});
    add({"*Paper_Space", PaperSpace, {}});
    for (const Block& block : blocks_)
        add(block);
    return tags;
}

DxfTags DxfSkeleton::objects() const {
    DxfTags tags;
    const auto dictionary = [&](const char* type, unsigned own, unsigned owner,
                                std::initializer_list<std::pair<const char*, unsigned>> entries) {
        tags.begin(type, own, owner).subclass("AcDbDictionary").whole(281, 1);
        for (const auto& [name, handle] : entries)
            tags.text(3, name).handle(350, handle);
    };
    dictionary("DICTIONARY", Root, 0,
               {{"ACAD_GROUP", Groups}, {"ACAD_LAYOUT", Layouts}, {"ACAD_PLOTSTYLENAME", PlotStyles}});
    dictionary("DICTIONARY", Groups, Root, {});
    dictionary("DICTIONARY", Layouts, Root, {{"Layout1", PaperLayout}, {"Model", ModelLayout}});
    dictionary("ACDBDICTIONARYWDFLT", PlotStyles, Root, {{"Normal", NormalPlotStyle}});
    tags.subclass("AcDbDictionaryWithDefault").handle(340, NormalPlotStyle);
    tags.begin("ACDBPLACEHOLDER", NormalPlotStyle, PlotStyles);
    addLayout(tags, modelSpace);
    addLayout(tags, PaperSpace);
    return tags;
}

void DxfSkeleton::addLayout(DxfTags& tags, unsigned space) const {
    const bool ofModel = space == modelSpace;
    const Vec2 paper = size_ / enlargement_;
    tags.begin("LAYOUT", ofModel ? ModelLayout : PaperLayout, Layouts).subclass("AcDbPlotSettings");
    tags.text(1, "")
        .text(2, "none_device")
        .text(4, "")
        .text(6, "")
        .real(40, 0)
        .real(41, 0)
        .real(42, 0)
        .real(43, 0);
    tags.real(44, paper.x())
        .real(45, paper.y())
        .real(46, 0)
        .real(47, 0)
        .real(48, 0)
        .real(49, 0)
        .real(140, 0)
        .real(141, 0);
    tags.real(142, 1).real(143, ofModel ? enlargement_ : 1).whole(70, ofModel ? 1696 : 672);
    tags.whole(72, 1)
        .whole(73, 0)
        .whole(74, ofModel ? 2 : 5)
        .text(7, "")
        .whole(75, 16)
        .real(147, 1)
        .real(148, 0)
        .real(149, 0);
    tags.subclass("AcDbLayout")
        .text(1, ofModel ? "Model" : "Layout1")
        .whole(70, 1)
        .whole(71, ofModel ? 0 : 1);
    tags.flat(10, {0, 0})
        .flat(11, ofModel ? Vec2(origin_ + size_) : paper)
        .point(12, {0, 0})
        .point(14, {0, 0})
        .point(15, ofModel ? Vec2(origin_ + size_) : paper);
    tags.real(146, 0).point(13, {0, 0}).point(16, {1, 0}).point(17, {0, 1}).whole(76, 0).handle(330, space);
}

} // namespace epura
