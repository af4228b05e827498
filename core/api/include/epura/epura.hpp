#pragma once

// Epura's engine, for other programs. This is the one header that is installed, and later releases keep
// all that it declares. Whatever fails throws std::runtime_error, which names the file or the parameter.

#include <array>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace epura {

using Point2 = std::array<double, 2>;
using Point3 = std::array<double, 3>;

/// A closed one ends with its first point.
using Polyline = std::vector<Point2>;

/// A view and its page. Each member means what the flag of that name does for "epura draw", and one
/// that is left empty has that flag's default.
struct DrawRequest {
    std::string view = "isometric";
    std::optional<double> azimuth, elevation, angle, depthRatio, fov, lens;
    std::optional<Point3> eye, target; ///< With a one-, two- or three-point view.

    bool hidden = false;
    double crease = 30;
    bool fitArcs = false;

    std::string section; ///< Such as "x=12.5".
    std::string scale;   ///< Such as "1:50".
    std::string paper;   ///< Such as "A3".
};

/// One view as lines, in page millimetres with y down.
class LineDrawing {
public:
    Point2 size() const;

    /// Page length over real length; none in perspective.
    std::optional<double> scale() const;

    /// Row by row, from the model's own coordinates to the page.
    std::array<double, 16> modelToPage() const;

    /// The straight lines of a class: "visible", "tangent", "hidden", "cut" or "hatch".
    std::vector<Polyline> lines(const std::string& lineClass) const;

    /// As .svg or .dxf, both at the drawing's scale. A failure leaves an old file whole.
    void write(const std::filesystem::path& path) const;

private:
    friend class ModelFile;
    struct Data;
    LineDrawing() = default;
    std::shared_ptr<const Data> data_;
};

/// A mesh that is read and ready to be drawn any number of times, from any number of threads.
class ModelFile {
public:
    /// `up` is "y" or "z", and `units` "mm", "cm", "m", "in" or "ft"; by default, as the file says.
    explicit ModelFile(const std::filesystem::path& path, const std::string& up = {},
                       const std::string& units = {});

    std::size_t triangleCount() const;

    /// The least corner and the greatest.
    std::array<Point3, 2> bounds() const;

    /// What the file has that was mended or left out.
    std::vector<std::string> warnings() const;

    LineDrawing draw(const DrawRequest& request = {}) const;

private:
    struct Data;
    std::shared_ptr<const Data> data_;
};

} // namespace epura
