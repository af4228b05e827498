#include "core/import/collada/collada_rewriting.hpp"

#include "core/geometry/angles.hpp"
#include "core/import/limits.hpp"
#include "core/import/text_chunks.hpp"
#include "core/import/triangulate.hpp"
#include "core/import/xml.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

namespace epura {
namespace {

/// A float holds every whole number up to this.
constexpr std::size_t mostRowsInAFloat = std::size_t{1} << 24U;

std::vector<double> numbersOfElement(pugi::xml_node element) {
    std::vector<double> numbers;
    for (const std::string_view word : wordsIn(element.text().get()))
        numbers.push_back(numberIn(word));
    return numbers;
}

/// The matrix of one of a node's transforms. None for any other element. Throws ParameterError.
std::optional<Mat4> colladaTransform(pugi::xml_node element) {
    const std::string_view kind = element.name();
    const auto numbers = [&](std::size_t count) {
        std::vector<double> stated = numbersOfElement(element);
        if (stated.size() < count)
            throw ParameterError(element.name(), fmt::format("it must hold {} numbers", count));
        return stated;
    };
    if (kind == "matrix")
        return Mat4(numbers(16).data()).transpose();
    if (kind == "translate")
        return translation(Vec3(numbers(3).data()));
    if (kind == "scale")
        return Eigen::Affine3d(Eigen::Scaling(Vec3(numbers(3).data()))).matrix();
    if (kind == "rotate") {
        const Vec4 axisAndDegrees(numbers(4).data());
        const Vec3 axis = axisAndDegrees.head<3>().normalized();
        return Eigen::Affine3d(Eigen::AngleAxisd(axis.isZero() ? 0 : radians(axisAndDegrees[3]), axis))
            .matrix();
    }
    if (kind == "lookat") {
        const Eigen::Matrix3d eyeTargetUp(numbers(9).data());
        const Vec3 back = (eyeTargetUp.col(0) - eyeTargetUp.col(1)).normalized();
        const Vec3 right = eyeTargetUp.col(2).cross(back).normalized();
        Mat4 matrix = Mat4::Identity();
        matrix.topRows<3>() << right, back.cross(right), back, eyeTargetUp.col(0);
        return matrix;
    }
    if (kind == "skew") { // RenderMan's: points slide along one vector until another has turned by an angle.
        const std::vector<double> stated = numbers(7);
        const Vec3 turned(&stated[1]);
        const Vec3 along = Vec3(&stated[4]).normalized();
        const Vec3 across = turned - turned.dot(along) * along;
        const double lean = std::atan2(turned.dot(along), across.norm());
        Mat4 matrix = Mat4::Identity();
        matrix.topLeftCorner<3, 3>() +=
            (std::tan(lean + radians(stated[0])) - std::tan(lean)) * along * across.normalized().transpose();
        return matrix;
    }
    return std::nullopt;
}

class ColladaRewriter {
public:
    explicit ColladaRewriter(const Input& input)
        : path_(input.path()), text_(TextChunks(input).whole().text) {}

    AssimpFile run() {
        const pugi::xml_parse_result parsed = document_.load_buffer(
            text_.data(), text_.size(), pugi::parse_default | pugi::parse_trim_pcdata, pugi::encoding_utf8);
        if (parsed.status == pugi::status_out_of_memory)
            throw std::bad_alloc();
        if (!parsed)
            refuse(path_, fmt::format("its XML is damaged or cut short: {}", parsed.description()),
                   lineAt(parsed.offset));
        // Animations name the transforms that are replaced here, and no drawing needs them.
        for (const char* unused : {"library_animations", "library_animation_clips"})
            while (document_.document_element().remove_child(unused)) {
            }
        for (const pugi::xpath_node& found : document_.select_nodes("//*"))
            visit(found.node());
        for (const pugi::xpath_node& found : document_.select_nodes("//mesh/polygons/ph"))
            cutHoles(found.node());
        takeOutPositions();
        takeOutTransforms();

        std::ostringstream rewritten;
        document_.save(rewritten, "", pugi::format_raw);
        file_.bytes = std::move(rewritten).str();
        return std::move(file_);
    }

private:
    using Element = pugi::xml_node;

    /// The numbers of a <source>, and where each vertex's lie among them.
    struct Source {
        Element array;
        std::size_t offset, stride;
        std::vector<double> numbers;
    };

    std::size_t lineAt(std::ptrdiff_t offset) const {
        const auto end = text_.begin() + std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(text_));
        return 1 + static_cast<std::size_t>(std::count(text_.begin(), end, '\n'));
    }

    /// Trims the attributes that hold numbers, and indexes what positions are found through.
    void visit(Element element) {
        for (pugi::xml_attribute attribute : element.attributes())
            for (const std::string_view numeric : {"count", "offset", "stride", "set", "meter"})
                if (attribute.name() == numeric)
                    attribute.set_value(std::string(trimmed(attribute.value())).c_str());
        if (const std::string_view kind = element.name(); kind == "source" || kind == "float_array")
            byId_[{kind, std::string("#") + element.attribute("id").value()}] = element;
    }

    /// Null if the mesh has none that can be found, which Assimp will report.
    const Source* positionsOf(Element mesh) {
        const Element input = mesh.child("vertices").find_child_by_attribute("input", "semantic", "POSITION");
        const Element accessor =
            byId_[{"source", input.attribute("source").value()}].child("technique_common").child("accessor");
        const Element array = byId_[{"float_array", accessor.attribute("source").value()}];
        if (array.empty())
            return nullptr;
        if (!positions_.contains(accessor))
            positions_[accessor] = {array, accessor.attribute("offset").as_uint(),
                                    accessor.attribute("stride").as_uint(1), numbersOfElement(array)};
        return &positions_[accessor];
    }

    /// Replaces a <ph>, which is an outline <p> and its holes <h>, by a <p> for each triangle.
    void cutHoles(Element polygon) {
        Element list = polygon.parent();
        std::size_t indicesOfCorner = 1;
        for (const Element input : list.children("input"))
            indicesOfCorner = std::max<std::size_t>(indicesOfCorner, input.attribute("offset").as_uint() + 1);
        const std::size_t vertexOffset =
            list.find_child_by_attribute("input", "semantic", "VERTEX").attribute("offset").as_uint();
        const Source* source = positionsOf(list.parent());

        std::vector<std::vector<Vec3>> rings;
        std::vector<std::string> corners; // Each with all its indices, as the file spells them.
        for (const Element ring : polygon.children()) {
            const std::vector<std::string_view> indices = wordsIn(ring.text().get());
            rings.emplace_back();
            for (std::size_t first = 0; first + indicesOfCorner <= indices.size(); first += indicesOfCorner) {
                rings.back().push_back(positionIn(source, numberIn(indices[first + vertexOffset]), polygon));
                corners.push_back(
                    fmt::format("{}", fmt::join(std::span(indices).subspan(first, indicesOfCorner), " ")));
            }
        }
        requireWithinLimits(path_, 0, 0, corners.size());
        const std::optional<std::vector<Triangle>> triangles = triangulatePolygon(rings);
        if (!triangles)
            refuse(path_, "a polygon with holes cannot be cut into triangles",
                   lineAt(polygon.offset_debug()));
        for (const auto& [a, b, c] : *triangles)
            list.insert_child_before("p", polygon).text() =
                fmt::format("{} {} {}", corners[a], corners[b], corners[c]).c_str();
        list.remove_child(polygon);
        list.attribute("count") = list.attribute("count").as_ullong() + triangles->size() - 1;
    }

    Vec3 positionIn(const Source* source, double vertex, Element user) const {
        const double first = source == nullptr ? -1
                                               : static_cast<double>(source->offset) +
                                                     std::floor(vertex) * static_cast<double>(source->stride);
        if (!(vertex >= 0 && first >= 0 && first + 3 <= static_cast<double>(source->numbers.size())))
            refuse(path_, "a polygon names a vertex that the file does not have",
                   lineAt(user.offset_debug()));
        return Vec3(&source->numbers[static_cast<std::size_t>(first)]);
    }

    /// Row 0 is zero, which Assimp fills in for a coordinate that is not stated.
    void takeOutPositions() {
        std::map<Element, const Source*> arrays; // Several accessors may read one.
        for (const pugi::xpath_node& mesh : document_.select_nodes("//geometry/mesh"))
            if (const Source* source = positionsOf(mesh.node()))
                arrays[source->array] = source;
        std::size_t rows = 1;
        for (const auto& [array, source] : arrays)
            rows += source->numbers.size();
        if (rows > mostRowsInAFloat)
            return; // They stay in single precision, with a warning if that shows.
        file_.coordinates.push_back(0);
        for (const auto& [array, source] : arrays) {
            std::string rowNumbers;
            for (const double number : source->numbers) {
                rowNumbers += (rowNumbers.empty() ? "" : " ") + std::to_string(file_.coordinates.size());
                file_.coordinates.push_back(number);
            }
            array.text() = rowNumbers.c_str();
        }
    }

    /// Row 0 is the identity, for a node that Assimp adds.
    void takeOutTransforms() {
        file_.transforms.emplace_back(Mat4::Identity());
        for (const pugi::xpath_node& found : document_.select_nodes("//node")) {
            Element node = found.node();
            Mat4 product = Mat4::Identity();
            for (const Element child : std::vector<Element>(node.begin(), node.end())) {
                try {
                    if (const std::optional<Mat4> matrix = colladaTransform(child)) {
                        product *= *matrix;
                        node.remove_child(child);
                    }
                } catch (const ParameterError& error) {
                    refuse(path_, error.what(), lineAt(child.offset_debug()));
                }
            }
            if (file_.transforms.size() > mostRowsInAFloat)
                refuse(path_, fmt::format("it has more than the limit of {} nodes", mostRowsInAFloat));
            node.prepend_child("translate").text() = fmt::format("{} 0 0", file_.transforms.size()).c_str();
            file_.transforms.push_back(product);
        }
    }

    std::filesystem::path path_;
    std::string text_;
    pugi::xml_document document_;
    std::map<std::pair<std::string_view, std::string>, Element> byId_; ///< By kind, and by "#" and the id.
    std::map<Element, Source> positions_;                              ///< By accessor.
    AssimpFile file_;
};

} // namespace

AssimpFile rewriteCollada(const Input& input) {
    return ColladaRewriter(input).run();
}

} // namespace epura
