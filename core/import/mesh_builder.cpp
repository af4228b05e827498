#include "core/import/mesh_builder.hpp"

#include "core/base/parallel.hpp"
#include "core/import/limits.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

/// In millimetres. A stated unit over this, or under one over it, is damage, and is not believed.
constexpr double largestUnit = 1e7;

template <class Vector>
bool isUsable(const Vector& vector) {
    return vector.allFinite() && vector.cwiseAbs().maxCoeff() < limits::coordinate;
}

} // namespace

Index MeshBuilder::addVertex(const Vec3& position) {
    requireWithinLimits(path_, 0, mesh.positions.size() + 1);
    damaged_.push_back(!isUsable(position));
    if (damaged_.back())
        flaws.add(Flaw::DamagedVertex, line);
    mesh.positions.push_back(damaged_.back() ? Vec3(0, 0, 0) : position);
    return countOf(mesh.positions) - 1;
}

void MeshBuilder::setNormal(const Vec3& normal) {
    mesh.normals.resize(mesh.positions.size(), Vec3f::Zero());
    if (isUsable(normal))
        mesh.normals.back() = normal.cast<float>();
    else
        flaws.add(Flaw::DamagedNormal, line);
}

void MeshBuilder::addUv(const Vec2& uv) {
    if (!isUsable(uv))
        flaws.add(Flaw::DamagedUv, line);
    mesh.uvs.emplace_back(isUsable(uv) ? Vec2f(uv.cast<float>()) : Vec2f(0, 0));
}

void MeshBuilder::setUv(const Vec2& uv) {
    uvOfVertex_.resize(mesh.positions.size(), noIndex);
    uvOfVertex_.back() = countOf(mesh.uvs);
    addUv(uv);
}

void MeshBuilder::setColour(const Vec3& colour) {
    mesh.colours.resize(mesh.positions.size(), Vec3f::Constant(-1));
    if (colour.allFinite())
        mesh.colours.back() = colour.cwiseMax(0).cwiseMin(1).cast<float>();
}

bool MeshBuilder::addFace(std::span<const Index> corners) {
    const auto leaveOut = [&](Flaw flaw) {
        flaws.add(flaw, line);
        return false;
    };
    if (corners.size() < 2)
        return leaveOut(corners.empty() ? Flaw::ShortFace : Flaw::Points);
    if (*std::max_element(corners.begin(), corners.end()) >= mesh.positions.size())
        return leaveOut(Flaw::MissingVertex);
    if (std::any_of(corners.begin(), corners.end(), [&](Index corner) { return damaged_[corner]; }))
        return leaveOut(Flaw::UsesDamagedVertex);
    requireWithinLimits(path_, mesh.triangles.size() + corners.size() - 2, mesh.lines.size(), corners.size());

    if (mesh.runs.empty() || mesh.runs.back().part != run_.part || mesh.runs.back().material != run_.material)
        mesh.runs.push_back({countOf(mesh.triangles), countOf(mesh.lines), run_.part, run_.material});
    if (corners.size() == 2)
        mesh.lines.push_back({corners[0], corners[1]});
    const auto uvOf = [&](Index vertex) {
        return vertex < uvOfVertex_.size() ? uvOfVertex_[vertex] : noIndex;
    };
    for (std::size_t last = 2; last < corners.size(); ++last) {
        mesh.triangles.push_back({corners[0], corners[last - 1], corners[last]});
        mesh.continuesFace.push_back(last > 2 ? 1 : 0);
        if (!mesh.uvs.empty()) {
            mesh.uvCorners.resize(mesh.triangles.size(), noCorners);
            mesh.uvCorners.back() = {uvOf(corners[0]), uvOf(corners[last - 1]), uvOf(corners[last])};
        }
    }
    return true;
}

void MeshBuilder::setFaceUvs(std::span<const Vec2> uvs) {
    const Index first = countOf(mesh.uvs);
    for (const Vec2& uv : uvs)
        addUv(uv);
    mesh.uvCorners.resize(mesh.triangles.size(), noCorners);
    for (Index last = 2; last < uvs.size(); ++last)
        mesh.uvCorners[mesh.triangles.size() + last - uvs.size()] = {first, first + last - 1, first + last};
}

void MeshBuilder::openAssembly(const std::string& name) {
    open_.push_back({toUtf8(name)});
}

Index MeshBuilder::addDefinition(const std::string& name) {
    mesh.definitions.push_back(toUtf8(name));
    return countOf(mesh.definitions) - 1;
}

Part& MeshBuilder::placePart(const std::string& name, Index definition, const Mat4& transform) {
    Index parent = noIndex;
    std::size_t idLength = name.size();
    for (OpenAssembly& assembly : open_) {
        if (assembly.number == noIndex) {
            assembly.number = countOf(mesh.assemblies);
            mesh.assemblies.push_back({assembly.name, parent});
            partBytes_ += idLength + sizeof(Assembly);
        }
        parent = assembly.number;
        idLength += assembly.name.size();
    }
    // Copies of copies multiply, and each has its own names and its whole path.
    partBytes_ += idLength + 2 * name.size() + sizeof(Part);
    if (partBytes_ > limits::partBytes)
        refuse(path_, fmt::format("it places too many parts: their list would take over {} MB",
                                  limits::partBytes >> 20U));
    run_.part = countOf(mesh.parts);
    return mesh.parts.emplace_back(Part{toUtf8(name), toUtf8(name), parent, definition, transform});
}

void MeshBuilder::usePart(const std::string& name) {
    run_.part = noIndex;
    if (name.empty())
        return;
    const auto [entry, added] = partNumbers_.try_emplace(name, countOf(mesh.parts));
    if (added)
        mesh.parts.push_back({toUtf8(name), toUtf8(name)});
    run_.part = entry->second;
}

void MeshBuilder::useMaterial(Index material) {
    run_.material = material;
}

void MeshBuilder::useColour(const std::array<std::uint8_t, 4>& colour, const std::string& name) {
    const auto [entry, added] = colourNumbers_.try_emplace({colour, name}, countOf(mesh.materials));
    if (added)
        mesh.materials.push_back({name.empty() ? fmt::format("#{:02x}", fmt::join(colour, "")) : toUtf8(name),
                                  Vec3f(colour[0], colour[1], colour[2]) / 255,
                                  static_cast<float>(colour[3]) / 255,
                                  {}});
    useMaterial(entry->second);
}

Mesh MeshBuilder::finish() {
    if (!mesh.normals.empty()) {
        mesh.normals.resize(mesh.positions.size(), Vec3f::Zero());
        mesh.normalCorners = mesh.triangles;
    }
    if (!mesh.uvCorners.empty())
        mesh.uvCorners.resize(mesh.triangles.size(), noCorners);
    if (!mesh.colours.empty())
        mesh.colours.resize(mesh.positions.size(), Vec3f::Constant(-1));
    append(mesh.warnings, flaws.warnings());

    if (unitMillimetres_ && *unitMillimetres_ > 1 / largestUnit && *unitMillimetres_ < largestUnit) {
        const std::optional<Unit> unit = unitOfLength(*unitMillimetres_);
        mesh.units = unit.value_or(Unit::Millimetre);
        mesh.unitsStated = true;
        if (!unit) {
            for (Vec3& position : mesh.positions)
                position *= *unitMillimetres_;
            for (Part& part : mesh.parts)
                part.transform.topRightCorner<3, 1>() *= *unitMillimetres_;
            mesh.warnings.push_back({fmt::format(
                "its unit is {:g} mm, so its coordinates were converted to mm", *unitMillimetres_)});
        }
    }
    return std::move(mesh);
}

} // namespace epura
