#include "core/import/obj/obj_chunk.hpp"

#include "core/base/enum_words.hpp"
#include "core/import/limits.hpp"
#include "core/import/scanner.hpp"

#include <algorithm>

namespace epura {
namespace {

/// The places in ObjCounts.
enum Field : std::size_t { Position = 0, Uv = 1, Normal = 2 };
using Corner = std::array<Index, 3>;

/// Statements of the format that change nothing that is drawn.
constexpr std::array<std::string_view, 26> ignored{
    "bevel", "bmat", "c_interp", "con",    "cstype", "ctech",      "curv2",     "d_interp", "deg",
    "end",   "hole", "lod",      "maplib", "mg",     "parm",       "scrv",      "sp",       "stech",
    "step",  "trim", "usemap",   "vp",     "vw",     "shadow_obj", "trace_obj", "vc"};

class ChunkParser {
public:
    ChunkParser(const TextChunk& text, std::size_t number, const ObjCensus* census, ObjChunk& chunk)
        : scanner_(text), census_(census),
          before_(census != nullptr ? census->before.at(number) : ObjCounts{}), chunk_(chunk),
          mesh_(chunk.mesh) {}

    void run() {
        for (; !scanner_.done(); scanner_.nextLine()) {
            line_ = scanner_.linesPassed() + 1;
            if (scanner_.takeKeyword("f"))
                readFace();
            else if (scanner_.takeKeyword("v"))
                readPosition();
            else if (scanner_.takeKeyword("vn"))
                readNormal();
            else if (scanner_.takeKeyword("vt"))
                readUv();
            else if (scanner_.hasWord())
                readOther(lowerCase(scanner_.word()));
        }
        chunk_.lineCount = scanner_.linesPassed();
    }

private:
    void readOther(const std::string& keyword) {
        static constexpr auto statements =
            enumWords(EnumWord(ObjStatement::Object, "o"), EnumWord(ObjStatement::Group, "g"),
                      EnumWord(ObjStatement::Smoothing, "s"), EnumWord(ObjStatement::Material, "usemtl"),
                      EnumWord(ObjStatement::Library, "mtllib"));
        if (const auto* found = findWord(statements, keyword))
            chunk_.statements.push_back(
                {found->value, scanner_.name(), line_, countOf(mesh_.triangles), countOf(mesh_.lines)});
        else if (keyword == "v")
            readPosition();
        else if (keyword == "vn")
            readNormal();
        else if (keyword == "vt")
            readUv();
        else if (keyword == "f" || keyword == "fo")
            readFace();
        else if (keyword == "l")
            readLine();
        else if (keyword == "p")
            note(Flaw::Points);
        else if (keyword == "surf" || keyword == "curv")
            note(Flaw::FreeForm);
        else if (std::find(ignored.begin(), ignored.end(), keyword) == ignored.end())
            chunk_.flaws.add(Flaw::UnknownStatement, line_, keyword.substr(0, 24));
        skipWords();
    }

    void note(Flaw flaw) { chunk_.flaws.add(flaw, line_); }

    void skipWords() {
        while (scanner_.hasWord())
            scanner_.word();
    }

    bool readThree(Vec3& value) {
        return scanner_.number(value.x()) && scanner_.number(value.y()) && scanner_.number(value.z()) &&
               value.cwiseAbs().maxCoeff() < limits::coordinate;
    }

    void readPosition() {
        Vec3 position;
        if (!readThree(position)) { // It keeps its place, so that later indices still hold.
            note(Flaw::DamagedVertex);
            chunk_.damagedVertices.push_back(countOf(mesh_.positions));
            position.setZero();
        } else if (Vec3 colour; scanner_.hasWord() && readThree(colour)) { // One number alone is a weight.
            mesh_.colours.resize(mesh_.positions.size(), Vec3f::Constant(-1));
            mesh_.colours.emplace_back(colour.cast<float>().cwiseMax(0));
        }
        mesh_.positions.push_back(position);
        ++counts_[Position];
        skipWords();
    }

    void readNormal() {
        Vec3 normal;
        if (!readThree(normal)) {
            note(Flaw::DamagedNormal);
            normal.setZero();
        }
        mesh_.normals.emplace_back(normal.cast<float>());
        ++counts_[Normal];
        skipWords();
    }

    void readUv() {
        Vec2 uv = Vec2::Zero();
        if (!scanner_.number(uv.x()) || (scanner_.hasWord() && !scanner_.number(uv.y())) ||
            uv.cwiseAbs().maxCoeff() >= limits::coordinate) {
            note(Flaw::DamagedUv);
            uv.setZero();
        }
        mesh_.uvs.emplace_back(uv.cast<float>());
        ++counts_[Uv];
        skipWords();
    }

    /// Returns noIndex for one that is known to point nowhere.
    Index resolve(Field field, std::int64_t written) {
        const std::int64_t place = written > 0 ? written - 1 : before_[field] + counts_[field] + written;
        if (census_ != nullptr)
            return written != 0 && place >= 0 && place < census_->total[field] ? static_cast<Index>(place)
                                                                               : noIndex;
        if (written > 0) {
            chunk_.highest[field] = std::max(chunk_.highest[field], written);
            return static_cast<Index>(place);
        }
        if (written == 0)
            return noIndex;
        chunk_.hasRelative = true;
        chunk_.earliest[field] = std::min(chunk_.earliest[field], place);
        return static_cast<Index>(ObjChunk::relativeZero + place);
    }

    Index readTrimming(Field field) {
        std::int64_t written = 0;
        if (!scanner_.take('/') || !scanner_.integer(written))
            return noIndex;
        const Index index = resolve(field, written);
        if (index == noIndex)
            note(field == Uv ? Flaw::MissingUv : Flaw::MissingNormal);
        return index;
    }

    /// Returns why the face must be left out, if it must.
    std::optional<Flaw> readCorners(std::size_t least) {
        corners_.clear();
        while (scanner_.hasWord()) {
            std::int64_t written = 0;
            if (!scanner_.integer(written))
                return Flaw::DamagedFace;
            const Index position = resolve(Position, written);
            const Index uv = readTrimming(Uv);
            corners_.push_back({position, uv, readTrimming(Normal)});
            if (!scanner_.atWordEnd() && !takeHarmlessEnding())
                return Flaw::DamagedFace;
            if (written == 0)
                refuse("vertex index 0: OBJ counts vertices from 1, so every face may be wrong");
            if (position == noIndex)
                return Flaw::MissingVertex;
            if (census_ != nullptr && std::binary_search(census_->damagedVertices.begin(),
                                                         census_->damagedVertices.end(), position))
                return Flaw::UsesDamagedVertex;
        }
        if (corners_.size() > limits::cornersOfFace)
            refuse("a face has more than the limit of " + std::to_string(limits::cornersOfFace) + " corners");
        if (corners_.size() < least || (scanner_.atCut() && lastCornerIsCutShort()))
            return Flaw::ShortFace;
        return std::nullopt;
    }

    /// Scripts that print indices as floats write "12.0", and some put commas between corners.
    bool takeHarmlessEnding() {
        if (scanner_.take('.'))
            while (scanner_.take('0')) {
            }
        scanner_.take(',');
        return scanner_.atWordEnd();
    }

    /// A file cut in its last corner may have lost digits of the index too.
    bool lastCornerIsCutShort() const {
        const auto bare = [](const Corner& corner) {
            return corner[Uv] == noIndex && corner[Normal] == noIndex;
        };
        return bare(corners_.back()) && std::none_of(corners_.begin(), corners_.end() - 1, bare);
    }

    void refuse(std::string reason) {
        if (!chunk_.refusal)
            chunk_.refusal.emplace(std::move(reason), line_);
    }

    bool readElement(std::size_t leastCorners) {
        const std::optional<Flaw> flaw = readCorners(leastCorners);
        if (flaw) {
            note(*flaw);
            skipWords();
        }
        return !flaw;
    }

    void addTrimming(std::vector<Triangle>& list, Field field, std::size_t last) {
        const Triangle indices{corners_[0][field], corners_[last - 1][field], corners_[last][field]};
        if ((indices[0] & indices[1] & indices[2]) == noIndex)
            return;
        if (list.size() < mesh_.triangles.size())
            list.resize(mesh_.triangles.size(), noCorners);
        list.push_back(indices);
    }

    void readFace() {
        if (!readElement(3))
            return;
        for (std::size_t last = 2; last < corners_.size(); ++last) {
            addTrimming(mesh_.uvCorners, Uv, last);
            addTrimming(mesh_.normalCorners, Normal, last);
            mesh_.triangles.push_back(
                {corners_[0][Position], corners_[last - 1][Position], corners_[last][Position]});
            mesh_.continuesFace.push_back(last > 2 ? 1 : 0);
        }
    }

    void readLine() {
        if (readElement(2))
            for (std::size_t last = 1; last < corners_.size(); ++last)
                mesh_.lines.push_back({corners_[last - 1][Position], corners_[last][Position]});
    }

    Scanner scanner_;
    const ObjCensus* census_;
    ObjCounts before_;
    ObjCounts counts_{};
    ObjChunk& chunk_;
    Mesh& mesh_;
    std::size_t line_ = 0;
    std::vector<Corner> corners_;
};

void clear(ObjChunk& chunk) {
    Mesh mesh = std::move(chunk.mesh);
    mesh.positions.clear();
    mesh.triangles.clear();
    mesh.continuesFace.clear();
    mesh.lines.clear();
    mesh.normals.clear();
    mesh.uvs.clear();
    mesh.normalCorners.clear();
    mesh.uvCorners.clear();
    mesh.colours.clear();
    chunk = ObjChunk();
    chunk.mesh = std::move(mesh);
}

} // namespace

void parseObjChunk(const TextChunk& text, std::size_t number, const ObjCensus* census, ObjChunk& chunk) {
    clear(chunk);
    ChunkParser(text, number, census, chunk).run();
}

} // namespace epura
