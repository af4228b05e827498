#pragma once

#include "core/geometry/geometry.hpp"

#include <string>

namespace epura {

/// Writes the group codes and values of a DXF file.
class DxfTags {
public:
    DxfTags& text(int code, std::string_view value);
    DxfTags& whole(int code, long value);
    DxfTags& real(int code, double value);
    DxfTags& handle(int code, unsigned value);

    /// With the codes `code` and `code` + 10; a point in space has a z of 0 too.
    DxfTags& flat(int code, const Vec2& point) { return real(code, point.x()).real(code + 10, point.y()); }
    DxfTags& point(int code, const Vec2& point) { return flat(code, point).real(code + 20, 0); }

    DxfTags& begin(std::string_view type, unsigned own, unsigned owner) {
        return text(0, type).handle(5, own).handle(330, owner);
    }
    DxfTags& subclass(std::string_view name) { return text(100, name); }
    DxfTags& section(std::string_view name) { return text(0, "SECTION").text(2, name); }

    DxfTags& add(const DxfTags& more) {
        bytes_ += more.bytes_;
        return *this;
    }

    std::string take() { return std::move(bytes_); }

private:
    std::string bytes_;
};

/// Plain text as a TEXT entity must spell it.
std::string escapedForText(std::string_view text);

/// The same for a dimension, whose text also has the codes of MTEXT.
std::string escapedForDimension(std::string_view text);

} // namespace epura
