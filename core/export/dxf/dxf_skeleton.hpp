#pragma once

#include "core/drawing/drawing.hpp"
#include "core/export/dxf/dxf_tags.hpp"

#include <map>

namespace epura {

/// All of a DXF file that is no entity: its header, tables, blocks and objects, and its handles.
class DxfSkeleton {
public:
    static constexpr unsigned modelSpace = 0x20;

    DxfSkeleton(Vec2 size, double enlargement) : size_(std::move(size)), enlargement_(enlargement) {}

    unsigned newHandle() { return nextHandle_++; }

    /// Each of these declares a thing, and returns the name that entities know it by.
    std::string layerOf(const Layer& layer);
    std::string styleOf(const DrawnDimension& dimension);

    struct Block {
        std::string name;
        unsigned record; ///< Its entities' owner.
        DxfTags entities;
    };

    /// Holds until the next is made.
    Block& newDimensionBlock();

    std::string fileWith(const DxfTags& entities);

    /// The nearest of DXF's line weights, in hundredths of a millimetre.
    static int weightOf(double width);

private:
    struct Pen {
        double width;
        std::vector<double> dashes;
    };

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

    Vec2 size_;
    double enlargement_;
    unsigned nextHandle_ = 0x40;
    unsigned table_ = 0; ///< The handle of the table being written.
    std::map<std::string, Pen> layers_;
    std::vector<std::pair<double, int>> styles_; ///< Factor and decimals.
    std::vector<Block> blocks_;
};

} // namespace epura
