#include "core/import/obj/obj_reader.hpp"

#include "core/base/parallel.hpp"
#include "core/import/limits.hpp"
#include "core/import/obj/mtl_reader.hpp"
#include "core/import/obj/obj_header.hpp"

namespace epura {
namespace {

template <class Element>
void resolveRelative(std::vector<Element>& elements, std::int64_t before) {
    for (Element& element : elements)
        for (Index& index : element)
            if (index >= ObjChunk::firstRelative && index != noIndex)
                index = index - ObjChunk::relativeZero + static_cast<Index>(before);
}

/// One pass over the file: chunks are parsed on all threads and joined here in order.
class Reading {
public:
    Reading(const Input& input, TextChunks& chunks, const ObjCensus* known, Progress& progress)
        : input_(input), bytesLeft_(chunks.size()) {
        struct alignas(128) Slot {
            TextChunk text;
            std::size_t number = 0;
            ObjChunk parsed;
        };
        std::vector<Slot> slots(2 * threadCount() + 2);
        std::size_t count = 0;
        chunks.rewind();
        progress.begin(Phase::Reading, chunks.size());
        parallelPipeline(
            slots.size(),
            [&](std::size_t slot) {
                slots[slot].number = count++;
                if (!chunks.next(slots[slot].text))
                    return false;
                if (known != nullptr && count > known->before.size())
                    refuseAsChanged();
                return true;
            },
            [&](std::size_t slot) {
                parseObjChunk(slots[slot].text, slots[slot].number, known, slots[slot].parsed);
            },
            [&](std::size_t slot) {
                join(slots[slot].parsed, slots[slot].text.text.size());
                progress.advance(slots[slot].text.text.size());
            });
        if (known != nullptr &&
            (known->total != census_.total || known->damagedVertices != census_.damagedVertices))
            refuseAsChanged();
    }

    /// If not, a second reading must find the lines at fault.
    bool everyIndexHolds() const {
        for (std::size_t field = 0; field < 3; ++field)
            if (highest_[field] > census_.total[field])
                return false;
        return !reachesBeforeStart_ && census_.damagedVertices.empty();
    }

    const ObjCensus& census() const { return census_; }

    Mesh finish() {
        runs_.finish();
        for (auto* corners : {&mesh_.uvCorners, &mesh_.normalCorners})
            if (!corners->empty())
                corners->resize(mesh_.triangles.size(), noCorners);
        finishColours();
        readMaterials(input_.path(), runs_, mesh_.materials, flaws_);
        mesh_.warnings = flaws_.warnings();
        return std::move(mesh_);
    }

private:
    [[noreturn]] void refuseAsChanged() const { refuse(input_.path(), "it changed while it was read"); }

    /// Reserves for the rest of the file at this chunk's density, since growing by steps would copy the
    /// list several times. What is reserved and never touched takes no memory.
    template <class Item>
    void extend(std::vector<Item>& list, const std::vector<Item>& more) const {
        const std::size_t needed = list.size() + more.size();
        if (needed > list.capacity()) {
            const std::size_t expected = needed + more.size() * (bytesLeft_ / chunkBytes_ + 1);
            list.reserve(std::max(expected, needed + needed / 2));
        }
        append(list, more);
    }

    /// For a list that may be shorter than the `count` items that it accompanies.
    template <class Item>
    void extendSparse(std::vector<Item>& list, const std::vector<Item>& more, std::size_t count,
                      const Item& none) {
        if (more.empty())
            return;
        list.resize(count, none);
        extend(list, more);
    }

    void join(ObjChunk& chunk, std::size_t bytes) {
        if (chunk.refusal)
            refuse(input_.path(), chunk.refusal->first, lines_ + chunk.refusal->second);
        chunkBytes_ = bytes;
        bytesLeft_ -= bytes;
        const ObjCounts before = census_.total;
        census_.before.push_back(before);
        for (std::size_t field = 0; field < 3; ++field) {
            highest_[field] = std::max(highest_[field], chunk.highest[field]);
            reachesBeforeStart_ |= before[field] + chunk.earliest[field] < 0;
        }
        for (const Index vertex : chunk.damagedVertices)
            census_.damagedVertices.push_back(countOf(mesh_.positions) + vertex);
        for (ObjStatement& statement : chunk.statements) {
            statement.line += lines_;
            statement.trianglesBefore += countOf(mesh_.triangles);
            statement.linesBefore += countOf(mesh_.lines);
            runs_.apply(statement);
        }
        flaws_.append(chunk.flaws, lines_);
        lines_ += chunk.lineCount;

        Mesh& more = chunk.mesh;
        if (chunk.hasRelative) {
            resolveRelative(more.triangles, before[0]);
            resolveRelative(more.lines, before[0]);
            resolveRelative(more.uvCorners, before[1]);
            resolveRelative(more.normalCorners, before[2]);
        }
        joinLists(more);
    }

    void joinLists(const Mesh& more) {
        extendSparse(mesh_.colours, more.colours, mesh_.positions.size(), Vec3f(-1, -1, -1));
        extendSparse(mesh_.uvCorners, more.uvCorners, mesh_.triangles.size(), noCorners);
        extendSparse(mesh_.normalCorners, more.normalCorners, mesh_.triangles.size(), noCorners);
        extend(mesh_.positions, more.positions);
        extend(mesh_.uvs, more.uvs);
        extend(mesh_.normals, more.normals);
        extend(mesh_.triangles, more.triangles);
        extend(mesh_.continuesFace, more.continuesFace);
        extend(mesh_.lines, more.lines);
        requireWithinLimits(
            input_.path(), mesh_.triangles.size(),
            std::max({mesh_.positions.size(), mesh_.uvs.size(), mesh_.normals.size(), mesh_.lines.size()}));
        census_.total = {countOf(mesh_.positions), countOf(mesh_.uvs), countOf(mesh_.normals)};
    }

    void finishColours() {
        if (mesh_.colours.empty())
            return;
        mesh_.colours.resize(mesh_.positions.size(), Vec3f::Constant(-1));
        const auto isByte = [](const Vec3f& colour) { return colour.maxCoeff() > 1.5F; };
        const float full = std::any_of(mesh_.colours.begin(), mesh_.colours.end(), isByte) ? 255 : 1;
        for (Vec3f& colour : mesh_.colours)
            colour = (colour / full).cwiseMin(1);
    }

    const Input& input_;
    Mesh mesh_;
    ObjRuns runs_{mesh_};
    Flaws flaws_;
    ObjCensus census_;
    ObjCounts highest_{};
    bool reachesBeforeStart_ = false;
    std::size_t lines_ = 0;
    std::size_t bytesLeft_;
    std::size_t chunkBytes_ = 1;
};

Mesh readStatements(const Input& input, TextChunks& chunks, Progress& progress) {
    ObjCensus census;
    {
        Reading first(input, chunks, nullptr, progress);
        if (first.everyIndexHolds())
            return first.finish();
        census = first.census();
    }
    return Reading(input, chunks, &census, progress).finish();
}

} // namespace

Mesh readObj(const Input& input, Progress& progress, std::size_t chunkSize) {
    TextChunks chunks(input, chunkSize);
    Mesh mesh = readStatements(input, chunks, progress);
    readObjHeader(headAsText(input), mesh);
    return mesh;
}

} // namespace epura
