#include "core/drawing/view_drawing.hpp"

#include "core/drawing/building/building_layers.hpp"
#include "core/drawing/fills/ground.hpp"
#include "core/drawing/ink.hpp"
#include "core/drawing/path_clipping.hpp"
#include "core/drawing/pens.hpp"
#include "core/drawing/shadow_captions.hpp"
#include "core/drawing/true_lines.hpp"
#include "core/linework/chain.hpp"
#include "core/linework/merge.hpp"
#include "core/model/part_layout.hpp"

namespace epura {
namespace {

/// Of a curve whose pieces are all arcs.
Ring flattened(const Curve& curve) {
    constexpr int chordsPerArc = 24;
    Ring points{curve.points.front()};
    for (std::size_t piece = 0; piece < curve.bulges.size(); ++piece)
        for (int chord = 1; chord <= chordsPerArc; ++chord)
            points.push_back(curve.arcOf(piece).at(curve.arcOf(piece).start +
                                                   curve.arcOf(piece).sweep * chord / chordsPerArc));
    return points;
}

class Tracer {
public:
    Tracer(const ModelGeometry& geometry, const PageLayout& layout, const Vec2& paperSize,
           const ViewStyle& style)
        : geometry_(geometry), layout_(layout), paperSize_(paperSize), style_(style),
          volume_(geometry.prepared->surface, layout.view, layout.size),
          algebra_(Box2(Vec2::Zero(), layout.size)) {}

    TracedView run(Progress& progress) {
        if (style_.building)
            underground_ = regionOnPage(style_.building->underground, layout_);
        addFaces(progress);
        if (style_.building && !style_.building->earth.empty())
            addEarth();
        if (facesSection(geometry_, volume_))
            addCutFaces(*geometry_.cut);

        const MarkedMesh mesh = style_.arcs == ArcFit::None ? markedFor(geometry_, style_.lines, progress)
                                                            : markedMeshOf(geometry_, progress);
        Linework lines = drawLines(mesh, layout_.view, layout_.size, style_.lines, progress);
        if (!style_.dashedParts.empty())
            lines.hidden = hiddenLinesOfChosen(lines, progress);
        BuildingLayers ofBuilding;
        if (style_.building)
            ofBuilding = layersOfBuilding(*style_.building, std::move(lines), layout_, paperSize_);
        else
            addPlainLines(std::move(lines));
        addLayers(std::move(ofBuilding.edges));
        if (style_.arcs != ArcFit::None)
            fitCurves(mesh.marks->faceOf.empty() ? nullptr : &facesOf(geometry_, progress));
        addLayers(std::move(ofBuilding.symbols));
        if (!captions_.empty())
            newLayer(LineClass::Dimension).texts = std::move(captions_);
        std::stable_sort(traced_.layers.begin(), traced_.layers.end(),
                         [](const Layer& a, const Layer& b) { return a.lineClass < b.lineClass; });
        return std::move(traced_);
    }

private:
    Vec3 local(const Vec3& point) const { return point - geometry_.prepared->surface.origin; }

    Layer& newLayer(LineClass lineClass) {
        return traced_.layers.emplace_back(layerFor(lineClass, paperSize_));
    }

    Region onPaper(Region region) const {
        if (style_.round) {
            Ring circle;
            for (int degrees = 0; degrees < 360; degrees += 3)
                circle.emplace_back(layout_.size / 2 + layout_.size.x() / 2 * pageDirection(degrees));
            region = algebra_.within(region, {circle});
        }
        for (Ring& ring : region)
            for (Vec2& corner : ring)
                corner += layout_.margin;
        if (style_.window.empty())
            return region;
        return RegionAlgebra(Box2(layout_.margin, layout_.margin + layout_.size))
            .within(region, {style_.window});
    }

    /// What lies under the earth is not seen.
    Region seenOnPaper(Region region) const {
        return onPaper(underground_.empty() ? std::move(region) : algebra_.without(region, underground_));
    }

    void addFaces(Progress& progress) {
        std::vector<std::optional<Daylight>> lights(style_.daylights.begin(), style_.daylights.end());
        if (lights.empty() && style_.faces != FaceFill::None)
            lights.emplace_back();
        std::vector<HourShadow> shadows;
        for (const std::optional<Daylight>& light : lights) {
            const FaceFill fill = &light == lights.data() ? style_.faces : FaceFill::None;
            const PreparedMesh& mesh = *geometry_.prepared;
            const View view = light ? deepenedForShadows(layout_.view, mesh.hull, *light) : layout_.view;
            FaceRegions regions =
                findFaceRegions(geometry_, {mesh.surface, view, layout_.size}, fill, light, progress);
            for (Area& area : regions.fills)
                area.region = seenOnPaper(std::move(area.region));
            if (!regions.fills.empty())
                newLayer(LineClass::Fill).areas = std::move(regions.fills);
            if (light && !regions.shadow.empty())
                shadows.push_back({seenOnPaper(std::move(regions.shadow)), light->caption});
        }
        for (const HourShadow& shadow : shadows) {
            Layer& layer = newLayer(LineClass::Shadow);
            layer.areas.push_back({shadow.region, {16, 22, 40}});
            layer.opacity /=
                std::sqrt(static_cast<double>(shadows.size())); // So that their overlap stays grey.
        }
        if (!shadows.empty() && !shadows.front().caption.empty())
            captions_ = captionsOfShadows(shadows);
    }

    void addEarth() {
        constexpr HatchPattern earthPattern{45, 1.5};
        Layer& layer = newLayer(LineClass::Hatch);
        layer.width = 0.1;
        layer.kind = nameOf(PartKind::Site);
        layer.areas.push_back({onPaper(regionOnPage(style_.building->earth, layout_)), {}, earthPattern});
        addHatchLines(layer.areas.back().region, earthPattern, layer.paths);
    }

    Region pictureOf(const Region& ofPlane, const Region& covers) const {
        return onPaper(algebra_.without(cutRegionOnPage(ofPlane, geometry_, volume_), covers));
    }

    void addCutFaces(const Cut& cut) {
        if (cut.section.fill == CutFill::None || cut.faces.whole.empty())
            return;
        Vec4 before;
        before << cut.plane.normal, -cut.plane.normal.dot(local(cut.plane.origin));
        Region covers;
        for (const auto& [a, b, c] : cut.standing)
            covers.push_back(
                forwards(volume_.onPage(volume_.clip(clipPolygon({local(a), local(b), local(c)}, before)))));

        Layer& layer = newLayer(LineClass::Hatch);
        if (cut.section.fill == CutFill::Solid) {
            layer.areas.push_back({pictureOf(cut.faces.whole, covers)});
            return;
        }
        std::vector<Region> regions;
        std::vector<Index> parts;
        for (const CutFace& face : cut.faces.faces) {
            if (Region region = pictureOf(face.region, covers); !region.empty()) {
                regions.push_back(std::move(region));
                parts.push_back(face.part);
            }
        }
        const std::vector<HatchPattern> patterns = hatchPatternsFor(regions);
        traced_.hatches = style_.hatches;
        for (std::size_t i = 0; i < regions.size(); ++i) {
            const HatchPattern& pattern = traced_.hatches.try_emplace(parts[i], patterns[i]).first->second;
            addHatchLines(regions[i], pattern, layer.paths);
            layer.areas.push_back({std::move(regions[i]), {}, pattern});
        }
    }

    /// All the edges that those parts would show alone, less those that are seen. Picking from the model's
    /// hidden lines would lose the ones that coincide with another part's.
    Paths hiddenLinesOfChosen(const Linework& seen, Progress& progress) const {
        const Mesh& mesh = *geometry_.mesh;
        const auto chosen =
            std::make_shared<Mesh>(onlyParts(mesh, shownParts(mesh, {style_.dashedParts, {}})));
        if (chosen->triangles.empty() && chosen->lines.empty())
            return {};
        LineOptions options = style_.lines;
        options.hidden = true;
        const ModelGeometry alone = geometryOf(chosen, progress);
        const Linework own =
            drawLines(markedFor(alone, options, progress), layout_.view, layout_.size, options, progress);
        return chainSegments(
            withoutOverlaps(
                concatenate<SourcedSegment2>({own.visible.sourcedSegments(), own.hidden.sourcedSegments()}),
                concatenate<Segment2>({seen.visible.segments(), seen.cut.segments()}),
                2 * volume_.pageTolerance),
            volume_.pageTolerance);
    }

    void addPlainLines(Linework lines) {
        const double wide = layerFor(LineClass::Visible, paperSize_).width;
        addLines(LineClass::Cut, std::move(lines.cut), wide);
        addLines(LineClass::Visible, std::move(lines.visible), wide);
        addLines(LineClass::Tangent, std::move(lines.tangent), 0.36 * wide);
        addLines(LineClass::Hidden, std::move(lines.hidden), wide / 2);
    }

    Paths onPaper(Paths paths) const {
        if (style_.round)
            paths = pathsWithinCircle(paths, layout_.size / 2, volume_.pageTolerance);
        paths.moveBy(layout_.margin);
        return style_.window.empty() ? paths : pathsWithinWindow(paths, style_.window, volume_.pageTolerance);
    }

    void addLines(LineClass lineClass, Paths paths, double width) {
        if (paths.empty() && lineClass != LineClass::Visible)
            return;
        Layer& layer = newLayer(lineClass);
        layer.width = width;
        layer.paths = onPaper(std::move(paths));
    }

    /// Of the page. The heavier classes come first, as fitCurves wants them.
    void addLayers(std::vector<Layer> layers) {
        std::stable_sort(layers.begin(), layers.end(),
                         [](const Layer& a, const Layer& b) { return a.lineClass > b.lineClass; });
        for (Layer& layer : layers) {
            if (style_.round || !style_.window.empty()) // Only straight pieces can be clipped.
                for (const Curve& curve : std::exchange(layer.curves, {}))
                    layer.paths.add(flattened(curve));
            Ink curves{{}, std::move(layer.curves)};
            moveBy(curves, layout_.margin);
            layer.curves = std::move(curves.curves);
            layer.paths = onPaper(std::move(layer.paths));
            for (Area& area : layer.areas)
                area.region = onPaper(std::move(area.region));
            traced_.layers.push_back(std::move(layer));
        }
    }

    /// Of the layers of lines, which are in order of precedence. A polyhedron has no `faces` worth finding.
    void fitCurves(const Faces* faces) {
        const auto first = std::find_if(traced_.layers.begin(), traced_.layers.end(), [](const Layer& layer) {
            return layer.lineClass > LineClass::Hatch;
        });
        const std::span layers(first, traced_.layers.end());
        std::vector<Paths> paths;
        for (Layer& layer : layers)
            paths.push_back(std::move(layer.paths));
        std::vector<TrueLines> all;
        const bool fitsOthers = style_.arcs == ArcFit::All;
        if (faces != nullptr) {
            TrueCurves curves(geometry_, *faces, layout_.paperFromModel(), centreOfProjection(layout_.view));
            all = trueLinesOf(paths, curves, fitsOthers);
        }
        for (std::size_t i = 0; i < layers.size(); ++i) {
            if (faces == nullptr)
                all.push_back(
                    {fitsOthers ? fitArcs(paths[i], traced_.visibleArcs) : FittedLines{paths[i], {}, {}},
                     {}});
            layers[i].paths = std::move(all[i].straight);
            layers[i].curves = std::move(all[i].curves);
            layers[i].ellipses = std::move(all[i].ellipses);
            if (layers[i].lineClass != LineClass::Tangent)
                append(layers[i].lineClass == LineClass::Hidden ? traced_.hiddenArcs : traced_.visibleArcs,
                       all[i].arcs);
        }
    }

    const ModelGeometry& geometry_;
    const PageLayout& layout_;
    Vec2 paperSize_;
    const ViewStyle& style_;
    ViewVolume volume_;
    RegionAlgebra algebra_;
    TracedView traced_;
    Region underground_; ///< On the page.
    std::vector<Text> captions_;
};

} // namespace

TracedView traceView(const ModelGeometry& geometry, const PageLayout& layout, const Vec2& paperSize,
                     const ViewStyle& style, Progress& progress) {
    return Tracer(geometry, layout, paperSize, style).run(progress);
}

Drawing drawingOf(const std::filesystem::path& model, std::string viewName, const PageLayout& layout,
                  std::vector<Layer> layers) {
    const std::string scale = layout.scale ? ", " + formatScale(*layout.scale) : "";
    Drawing drawing{model.filename().string() + ", " + viewName + scale, layout.size + 2 * layout.margin, {}};
    drawing.views.push_back({std::move(viewName), std::move(layers)});
    return drawing;
}

ViewFacts factsOf(std::string name, const ModelGeometry& geometry, const PageLayout& layout) {
    return {std::move(name), layout.paperFromModel(), layout.scale,
            geometry.cut ? std::optional(geometry.cut->area()) : std::nullopt};
}

} // namespace epura
