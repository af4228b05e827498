#pragma once

#include "core/drawing/drawing.hpp"
#include "core/export/dxf/dxf_tags.hpp"

#include <map>

namespace epura {

/// How a CAD program turns a dimension's length in the file into its number.
struct DimensionStyle {
    double factor = 1;
    int decimals = 2;
    bool keepsZeros = false;
    bool isSlashed = false;

    bool isSame(const DimensionStyle& other) const;
};

/// All of a DXF file that is no entity: its header, tables, blocks and objects, and its handles.
class DxfSkeleton {
public:
    static constexpr unsigned modelSpace = 0x20;

    DxfSkeleton(const Vec2& paperSize, const SurveyFrame& frame)
        : size_(frame.perMillimetre * paperSize), origin_(frame.origin), enlargement_(frame.perMillimetre),
          unit_(frame.unit) {}

    unsigned newHandle() { return nextHandle_++; }

    /// Each of these declares a thing, and returns the name that entities know it by.
    std::string layerOf(const Layer& layer, const std::string& suffix = {});
    std::string styleOf(const DimensionStyle& style);

    /// The style that is declared first is also the header's, which is the only one that LibreCAD reads.
    bool isHeadersStyle(const DimensionStyle& style) const {
        return !styles_.empty() && styles_[0].isSame(style);
    }

    /// Under a name that programs with fixed line types know.
    static const char* lineTypeOf(const Layer& layer);

    struct Block {
        std::string name;
        unsigned record; ///< Its entities' owner.
        DxfTags entities;
    };

    /// Holds until the next is made.
    Block& newDimensionBlock();

    std::string fileWith(const DxfTags& entities);

    /// The style's values again, as a dimension's extended data, which is where QCAD looks.
    void addOverrides(DxfTags& dimension, const DimensionStyle& style) const;

    /// The nearest of DXF's line weights, in hundredths of a millimetre.
    static int weightOf(double width);

private:
    struct Pen {
        double width;
        std::vector<double> dashes;
        std::string lineType = "Continuous";
    };

    /// One of AutoCAD's dimension variables, with its group code in a style.
    struct Variable {
        const char* name;
        int code;
        double value;

        bool isWhole() const { return (code >= 70 && code < 140) || code >= 170; }
    };

    std::vector<Variable> variablesOf(const DimensionStyle& style) const;

    template <class Records>
    void table(DxfTags& tags, const char* name, std::size_t count, const Records& records);
    DxfTags& record(DxfTags& tags, const char* type, const char* subclass, std::string_view name,
                    unsigned handle = 0);

    DxfTags header() const;
    DxfTags tables();
    void addLineTypes(DxfTags& tags);
    void addDimensionStyles(DxfTags& tags);
    DxfTags blocks();
    DxfTags objects() const;
    void addLayout(DxfTags& tags, unsigned space) const;

    Vec2 size_, origin_;
    double enlargement_;
    Unit unit_;
    unsigned nextHandle_ = 0x40;
    unsigned table_ = 0; ///< The handle of the table being written.
    std::map<std::string, Pen> layers_;
    std::vector<DimensionStyle> styles_;
    std::vector<Block> blocks_;
};

} // namespace epura
