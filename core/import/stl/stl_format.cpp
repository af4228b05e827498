#include "core/import/import_formats.generated.hpp"
#include "core/import/limits.hpp"
#include "core/import/mesh_builder.hpp"
#include "core/import/scanner.hpp"

#include <fmt/core.h>

#include <bit>
#include <cstring>

namespace epura {
namespace {

static_assert(std::endian::native == std::endian::little, "binary STL is read as it lies");

constexpr std::size_t headerSize = 84;
constexpr std::size_t facetSize = 50;

template <class Value>
Value valueAt(std::string_view bytes, std::size_t offset) {
    Value value{};
    std::memcpy(&value, &bytes[offset], sizeof value);
    return value;
}

/// The header ends with this count.
std::size_t statedFacets(std::string_view header) {
    return valueAt<std::uint32_t>(header, headerSize - sizeof(std::uint32_t));
}

/// Five bits each. Materialise's order begins with red and clears the top bit; VisCAM's is the reverse.
std::optional<Vec3> facetColour(unsigned bits, bool materialise) {
    if ((bits >= 0x8000) == materialise || bits == 0)
        return std::nullopt;
    const Vec3 colour = Vec3(bits & 31U, bits >> 5U & 31U, bits >> 10U & 31U) / 31;
    return materialise ? colour : Vec3(colour.reverse());
}

void readBinary(const Input& input, MeshBuilder& builder, Progress& progress) {
    const std::string header = input.head(headerSize);
    if (header.size() < headerSize)
        refuse(input.path(), "it is too short to be an STL file");
    const std::size_t held = (input.size() - headerSize) / facetSize;
    const std::size_t stated = statedFacets(header);
    // Writers that stream leave the count at zero.
    const std::size_t count = stated == 0 && (input.size() - headerSize) % facetSize == 0 ? held : stated;
    if (count > held)
        refuse(input.path(),
               fmt::format("it is cut short or is no STL file: it states {} triangles and holds {}", count,
                           held));
    if (held > count + 1 && count > 0)
        builder.flaws.add(Flaw::Surplus);
    requireWithinLimits(input.path(), count, 3 * count);
    builder.mesh.positions.reserve(3 * count);
    builder.mesh.triangles.reserve(count);

    constexpr std::size_t blockSize = 8192;
    const bool materialise = header.find("COLOR=") != std::string::npos;
    progress.begin(Phase::Reading, count);
    std::string block;
    for (std::size_t first = 0; first < count; first += blockSize) {
        block.resize(facetSize * std::min(blockSize, count - first));
        input.read(headerSize + facetSize * first, block);
        for (std::size_t facet = 0; facet < block.size(); facet += facetSize) {
            const auto colour = facetColour(valueAt<std::uint16_t>(block, facet + 48), materialise);
            Triangle corners{};
            for (std::size_t i = 0; i < 3; ++i) {
                const auto [x, y, z] = valueAt<std::array<float, 3>>(block, facet + 12 + 12 * i);
                corners[i] = builder.addVertex({x, y, z});
                if (colour)
                    builder.setColour(*colour);
            }
            builder.addFace(corners);
        }
        progress.advance(blockSize);
    }
}

class TextReader {
public:
    explicit TextReader(MeshBuilder& builder) : builder_(builder) {}

    void read(const Input& input, Progress& progress) {
        TextChunks chunks(input);
        progress.begin(Phase::Reading, chunks.size());
        std::size_t linesBefore = 0;
        for (TextChunk chunk; chunks.next(chunk); progress.advance(chunk.text.size())) {
            Scanner scanner(chunk);
            for (; !scanner.done(); scanner.nextLine()) {
                while (scanner.hasWord()) {
                    builder_.line = linesBefore + scanner.linesPassed() + 1;
                    readWord(scanner);
                }
            }
            linesBefore += scanner.linesPassed();
        }
        endFacet();
        if (open_)
            builder_.flaws.add(Flaw::CutShort, builder_.line);
    }

private:
    void readWord(Scanner& scanner) {
        const std::string word = lowerCase(scanner.word());
        if (word == "vertex") {
            Vec3 position;
            const bool whole =
                scanner.number(position.x()) && scanner.number(position.y()) && scanner.number(position.z());
            corners_.push_back(builder_.addVertex(whole ? position : Vec3::Constant(std::nan(""))));
        } else if (word == "endloop" || word == "facet") {
            endFacet();
        } else if (word == "solid" || word == "endsolid") {
            open_ = word == "solid";
            Scanner ahead = scanner;
            const std::string name = ahead.name();
            if (lowerCase(name).find("facet normal") == std::string::npos) { // Else the file is one line.
                builder_.usePart(name);
                scanner = ahead;
            }
        }
    }

    void endFacet() {
        if (corners_.size() >= 3)
            builder_.addFace(corners_);
        else if (!corners_.empty())
            builder_.flaws.add(Flaw::ShortFace, builder_.line);
        corners_.clear();
    }

    MeshBuilder& builder_;
    std::vector<Index> corners_;
    bool open_ = false;
};

/// The header of a binary STL may say anything, "solid" too, but its count gives the file's size.
bool isBinaryStl(const FileSample& file) {
    return file.bytes.size() >= headerSize && file.size == headerSize + facetSize * statedFacets(file.bytes);
}

Mesh readStl(const Input& input, Progress& progress) {
    MeshBuilder builder(input.path());
    builder.mesh.up = UpAxis::Z;
    if (const FileSample file(input); !isBinaryStl(file) && !file.isBinary())
        TextReader(builder).read(input, progress);
    else
        readBinary(input, builder, progress);
    return builder.finish();
}

} // namespace

ImportFormat import_formats::stlFormat() {
    const auto isShownBy = [](const FileSample& file) {
        return isBinaryStl(file) || (file.text.starts_with("solid") && file.says("facet"));
    };
    return {"stl", "STL", "model/stl", isShownBy, readStl};
}

} // namespace epura
