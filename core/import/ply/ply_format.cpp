#include "core/import/import_formats.generated.hpp"
#include "core/import/limits.hpp"
#include "core/import/mesh_builder.hpp"
#include "core/import/named_files.hpp"
#include "core/import/obj/obj_header.hpp"
#include "core/import/ply/ply_header.hpp"
#include "core/import/scanner.hpp"

#include <fmt/core.h>

#include <bit>

namespace epura {
namespace {

const double notANumber = std::nan("");

/// The values after the header, one record at a time. In text a record is a line, and a value that is
/// missing from it reads as not a number.
class Values {
public:
    Values(const TextChunk& body, const PlyHeader& header)
        : header_(header), bytes_(body.text), scanner_(body) {}

    /// Once all that the header states is read. Some programs pad a binary file.
    bool hasSurplus() {
        using namespace std::string_view_literals;
        return header_.encoding == PlyHeader::Text
                   ? beginRecord()
                   : bytes_.find_first_not_of("\0\r\n \x1A"sv) != std::string_view::npos;
    }

    /// Returns false at the end of the file.
    bool beginRecord() {
        if (header_.encoding != PlyHeader::Text)
            return !bytes_.empty();
        if (std::exchange(begun_, true))
            scanner_.nextLine();
        while (!scanner_.done() && !scanner_.hasWord())
            scanner_.nextLine();
        return !scanner_.done();
    }

    double next(const PlyType& type) {
        double value = 0;
        if (header_.encoding == PlyHeader::Text)
            return scanner_.number(value) ? value : notANumber;
        if (bytes_.size() < type.bytes) {
            ranOut_ = true;
            return notANumber;
        }
        std::uint64_t bits = 0;
        for (std::size_t i = 0; i < type.bytes; ++i)
            bits =
                bits << 8U | static_cast<unsigned char>(
                                 bytes_[header_.encoding == PlyHeader::BigEndian ? i : type.bytes - 1 - i]);
        bytes_.remove_prefix(type.bytes);
        if (type.kind == PlyType::Real)
            return type.bytes == 4 ? std::bit_cast<float>(static_cast<std::uint32_t>(bits))
                                   : std::bit_cast<double>(bits);
        const std::size_t unused = 64 - 8 * type.bytes;
        return type.kind == PlyType::Signed
                   ? static_cast<double>(static_cast<std::int64_t>(bits << unused) >> unused)
                   : static_cast<double>(bits);
    }

    bool ranOut() const { return ranOut_; }
    std::size_t line() const {
        return header_.encoding == PlyHeader::Text ? header_.lines + scanner_.linesPassed() + 1 : 0;
    }

private:
    const PlyHeader& header_;
    std::string_view bytes_;
    Scanner scanner_;
    bool begun_ = false, ranOut_ = false;
};

/// Where an element's properties stand. One that it lacks stands past the end.
struct Places {
    explicit Places(const PlyElement& element) : none(element.properties.size()) {
        const auto find = [&](std::initializer_list<std::string_view> names) {
            const auto named = [&](const PlyProperty& property) {
                return std::find(names.begin(), names.end(), property.name) != names.end();
            };
            return static_cast<std::size_t>(
                std::find_if(element.properties.begin(), element.properties.end(), named) -
                element.properties.begin());
        };
        position = {find({"x"}), find({"y"}), find({"z"})};
        normal = {find({"nx"}), find({"ny"}), find({"nz"})};
        colour = {find({"red", "diffuse_red"}), find({"green", "diffuse_green"}),
                  find({"blue", "diffuse_blue"})};
        uv = {find({"s", "u", "texture_u"}), find({"t", "v", "texture_v"})};
        ends = {find({"vertex1"}), find({"vertex2"})};
        corners = find({"vertex_indices", "vertex_index"});
        cornerUvs = find({"texcoord"});
        if (colour[0] != none && element.properties[colour[0]].type.kind != PlyType::Real)
            fullColour = element.properties[colour[0]].type.bytes == 2 ? 65535 : 255;
    }

    std::size_t none, corners, cornerUvs;
    std::array<std::size_t, 3> position{}, normal{}, colour{};
    std::array<std::size_t, 2> uv{}, ends{};
    double fullColour = 1;
};

class PlyReader {
public:
    PlyReader(const std::filesystem::path& path, Values& values, MeshBuilder& builder, Progress& progress)
        : path_(path), values_(values), builder_(builder), progress_(progress) {}

    void read(const PlyElement& element) {
        const Places places(element);
        record_.assign(element.properties.size() + 1, {});
        progress_.begin(Phase::Reading, element.count);
        for (std::size_t i = 0; i < element.count && !element.properties.empty(); ++i) {
            if (!values_.beginRecord() || !readRecord(element))
                refuse(path_, fmt::format("it is cut short: it states {} of \"{}\" and holds {}",
                                          element.count, printable(element.name), i));
            if (element.name == "vertex")
                addVertex(places);
            else if (element.name == "face")
                addFace(places);
            else if (element.name == "edge")
                builder_.addFace(Edge{indexOf(scalar(places.ends[0])), indexOf(scalar(places.ends[1]))});
            else if (element.name == "tristrips")
                addStrips(record_[places.corners]);
            if (i % 4096 == 0)
                progress_.advance(4096);
        }
    }

private:
    bool readRecord(const PlyElement& element) {
        builder_.line = values_.line();
        for (std::size_t place = 0; place < element.properties.size(); ++place) {
            const PlyProperty& property = element.properties[place];
            std::vector<double>& list = record_[place];
            list.clear();
            // A list grows only by values that are there, whatever its count says.
            const Index count = property.countType ? indexOf(values_.next(*property.countType)) : 1;
            while (list.size() < count && (list.empty() || !std::isnan(list.back()) ||
                                           (property.type.kind == PlyType::Real && list.size() < 256)))
                list.push_back(values_.next(property.type));
        }
        return !values_.ranOut();
    }

    static Index indexOf(double value) {
        return value >= 0 && value < noIndex && value == std::floor(value) ? static_cast<Index>(value)
                                                                           : noIndex;
    }

    double scalar(std::size_t place) const { return record_[place].empty() ? notANumber : record_[place][0]; }

    Vec3 triple(const std::array<std::size_t, 3>& places) const {
        return {scalar(places[0]), scalar(places[1]), scalar(places[2])};
    }

    void addVertex(const Places& places) {
        builder_.addVertex(triple(places.position));
        if (places.normal[0] != places.none)
            builder_.setNormal(triple(places.normal));
        if (places.colour[0] != places.none)
            builder_.setColour(triple(places.colour) / places.fullColour);
        if (places.uv[0] != places.none)
            builder_.setUv({scalar(places.uv[0]), scalar(places.uv[1])});
    }

    void addFace(const Places& places) {
        const std::vector<double>& list = record_[places.corners];
        if (list.size() < 3 || std::isnan(list.back())) {
            builder_.flaws.add(Flaw::ShortFace, builder_.line);
            return;
        }
        if (const Vec3 colour = triple(places.colour) * 255 / places.fullColour; colour.allFinite()) {
            const auto bytes = colour.cwiseMax(0).cwiseMin(255).cast<std::uint8_t>().eval();
            builder_.useColour({bytes[0], bytes[1], bytes[2], 255});
        }
        corners_.resize(list.size());
        std::transform(list.begin(), list.end(), corners_.begin(), indexOf);
        const std::vector<double>& numbers = record_[places.cornerUvs];
        if (builder_.addFace(corners_) && numbers.size() == 2 * corners_.size()) {
            uvs_.clear();
            for (std::size_t i = 0; i < numbers.size(); i += 2)
                uvs_.emplace_back(numbers[i], numbers[i + 1]);
            builder_.setFaceUvs(uvs_);
        }
    }

    /// -1 ends a strip.
    void addStrips(const std::vector<double>& list) {
        std::size_t length = 0;
        for (std::size_t i = 0; i < list.size(); ++i) {
            length = list[i] == -1 ? 0 : length + 1;
            if (length >= 3)
                builder_.addFace(Triangle{indexOf(list[i - 1 - length % 2]),
                                          indexOf(list[i - 2 + length % 2]), indexOf(list[i])});
        }
    }

    const std::filesystem::path& path_;
    Values& values_;
    MeshBuilder& builder_;
    Progress& progress_;
    std::vector<std::vector<double>> record_; ///< By place; a single value is a list of one.
    std::vector<Index> corners_;
    std::vector<Vec2> uvs_;
};

Mesh readPly(const Input& input, Progress& progress) {
    TextChunk body = TextChunks(input).whole();
    const PlyHeader header = readPlyHeader(body.text, input.path());
    body.text.remove_prefix(header.bytes);

    MeshBuilder builder(input.path());
    readObjHeader(header.comments, builder.mesh);
    if (const auto file = findNamedFile(input.path().parent_path(), header.texture)) {
        builder.mesh.materials.push_back({toUtf8(header.texture), {}, 1, Texture{*file, {}}});
        builder.useMaterial(0);
    } else if (!header.texture.empty()) {
        builder.flaws.add(Flaw::MissingTexture, 0, header.texture);
    }
    Values values(body, header);
    PlyReader reader(input.path(), values, builder, progress);
    for (const PlyElement& element : header.elements)
        reader.read(element);
    if (values.hasSurplus())
        builder.flaws.add(Flaw::Surplus, values.line());
    return builder.finish();
}

} // namespace

ImportFormat import_formats::plyFormat() {
    const auto isShownBy = [](const FileSample& file) {
        return file.text.starts_with("ply") && file.says("format");
    };
    return {"ply", "PLY", "model/x-ply", isShownBy, readPly};
}

} // namespace epura
