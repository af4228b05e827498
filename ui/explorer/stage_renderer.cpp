#include "ui/explorer/stage_renderer.hpp"

#include "core/display/screen_lines.hpp"
#include "ui/explorer/role_look.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/look.hpp"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QUrl>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QClipPlane>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QPolygonOffset>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderStateSet>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetOutput>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QViewport>

namespace epura {
namespace {

using namespace Qt3DCore;
using namespace Qt3DRender;

enum Pass { Solids, Lines, TranslucentFaces, LinesOnTop };

template <class Item>
QByteArray bytesOf(const std::vector<Item>& items) {
    return {reinterpret_cast<const char*>(items.data()), static_cast<qsizetype>(items.size() * sizeof(Item))};
}

QEffect* makeEffect(QNode* owner, const QString& vertex, const QString& fragment,
                    const QString& geometry = {}) {
    const auto source = [](const QString& name) {
        return QShaderProgram::loadSource(QUrl("qrc:/shaders/" + name));
    };
    auto* program = new QShaderProgram;
    program->setVertexShaderCode(source(vertex));
    program->setFragmentShaderCode(source(fragment));
    if (!geometry.isEmpty())
        program->setGeometryShaderCode(source(geometry));
    auto* pass = new QRenderPass;
    pass->setShaderProgram(program);
    auto* technique = new QTechnique;
    technique->graphicsApiFilter()->setApi(QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(3);
    technique->addRenderPass(pass);
    auto* effect = new QEffect(owner);
    effect->addTechnique(technique);
    return effect;
}

/// An entity with its own vertices and uniforms.
class Shape {
public:
    Shape(QEntity* root, QLayer* layer, QEffect* effect, QGeometryRenderer::PrimitiveType primitive)
        : entity_(new QEntity(root)), renderer_(new QGeometryRenderer), material_(new QMaterial),
          vertices_(new Qt3DCore::QBuffer(entity_)) {
        renderer_->setGeometry(new QGeometry);
        renderer_->setPrimitiveType(primitive);
        material_->setEffect(effect);
        entity_->addComponent(renderer_);
        entity_->addComponent(material_);
        entity_->addComponent(layer);
        entity_->setEnabled(false);
    }

    void addAttribute(const QString& name, uint size, std::size_t offset, std::size_t stride,
                      QAttribute::VertexBaseType type = QAttribute::Float) {
        renderer_->geometry()->addAttribute(new QAttribute(
            vertices_, name, type, size, 0, static_cast<uint>(offset), static_cast<uint>(stride)));
        // Qt3D warns unless it can bound each shape, though nothing here is culled.
        renderer_->geometry()->setBoundingVolumePositionAttribute(
            renderer_->geometry()->attributes().front());
    }

    void addIndices() {
        indices_ = new QAttribute(new Qt3DCore::QBuffer(entity_), QAttribute::UnsignedInt, 1, 0);
        indices_->setAttributeType(QAttribute::IndexAttribute);
        renderer_->geometry()->addAttribute(indices_);
    }

    template <class Vertex>
    void setVertices(const std::vector<Vertex>& vertices, const std::vector<Triangle>& triangles = {}) {
        vertices_->setData(bytesOf(vertices));
        for (QAttribute* attribute : renderer_->geometry()->attributes())
            attribute->setCount(attribute == indices_ ? 3 * countOf(triangles) : countOf(vertices));
        if (indices_ != nullptr)
            indices_->buffer()->setData(bytesOf(triangles));
        renderer_->setVertexCount(
            static_cast<int>(indices_ != nullptr ? 3 * triangles.size() : vertices.size()));
        show(true);
    }

    void show(bool shown) { entity_->setEnabled(shown && renderer_->vertexCount() > 0); }

    void set(const QString& uniform, const QVariant& value) {
        const auto [place, isNew] = parameters_.try_emplace(uniform, nullptr);
        if (isNew)
            material_->addParameter(place->second = new QParameter(uniform, value));
        place->second->setValue(value);
    }

private:
    QEntity* entity_;
    QGeometryRenderer* renderer_;
    QMaterial* material_;
    Qt3DCore::QBuffer* vertices_;
    QAttribute* indices_ = nullptr;
    std::map<QString, QParameter*> parameters_;
};

QRenderStateSet* statesFor(Pass pass, QNode* parent) {
    auto* states = new QRenderStateSet(parent);
    auto* depth = new QDepthTest;
    depth->setDepthFunction(pass == LinesOnTop ? QDepthTest::Always : QDepthTest::LessOrEqual);
    states->addRenderState(depth);
    auto* culling = new QCullFace;
    culling->setMode(QCullFace::NoCulling);
    states->addRenderState(culling);
    if (pass == Solids) {
        auto* offset = new QPolygonOffset;
        offset->setScaleFactor(1.5);
        offset->setDepthSteps(16);
        states->addRenderState(offset);
        for (int plane = 0; plane < 7; ++plane) {
            auto* clip = new QClipPlane;
            clip->setPlaneIndex(plane);
            states->addRenderState(clip);
        }
        return states;
    }
    auto* blend = new QBlendEquationArguments;
    blend->setSourceRgba(QBlendEquationArguments::SourceAlpha);
    blend->setDestinationRgba(QBlendEquationArguments::OneMinusSourceAlpha);
    states->addRenderState(blend);
    states->addRenderState(new QBlendEquation);
    states->addRenderState(new QNoDepthMask);
    return states;
}

LineEnd endOf(const Mat4& clipFromScene, const Vec3& point) {
    const Vec3f place = project(clipFromScene, point).cast<float>();
    return {place.x(), place.y(), place.z(), 0};
}

/// Dashes run on from a line into the next where they join, so that a curve of short ones is dashed too.
ScreenLines endsOf(const std::vector<Segment3>& lines, const Mat4& clipFromScene, const Vec2& viewport) {
    ScreenLines ends;
    ends.reserve(2 * lines.size());
    for (const Segment3& line : lines) {
        LineEnd from = endOf(clipFromScene, line.from);
        LineEnd to = endOf(clipFromScene, line.to);
        if (!ends.empty() && ends.back().x == from.x && ends.back().y == from.y)
            from.travelled = ends.back().travelled;
        to.travelled =
            from.travelled +
            static_cast<float>(Vec2(to.x - from.x, to.y - from.y).cwiseProduct(viewport / 2).norm());
        ends.insert(ends.end(), {from, to});
    }
    return ends;
}

} // namespace

class StageRenderer::Graph {
public:
    Graph() {
        qputenv("QT3D_RENDERER", "opengl"); // The RHI renderer cannot share a texture with the widgets.
        surface_.create();
        engine_ = std::make_unique<QAspectEngine>();
        engine_->setRunMode(QAspectEngine::Manual);
        engine_->registerAspect(new QRenderAspect);
        const QEntityPtr root(new QEntity);
        addShapes(root.data(), addFrameGraph(root.data()));
        engine_->setRootEntity(root);
    }

    ~Graph() {
        engine_->setRootEntity({});
        engine_.reset(); // Before the surface that it draws on.
    }

    void setMesh(const ShadedMesh& mesh, const Vec3& origin) {
        origin_ = origin;
        for (Shape& copy : copies_)
            copy.setVertices(mesh.vertices, mesh.triangles);
    }

    unsigned render(const Diagram& diagram, const Mat4& clipFromScene, const Lighting& lighting,
                    const QSize& pixels, double pixelRatio) {
        selector_->setExternalRenderTargetSize(pixels);
        for (QAbstractTexture* texture : {colour_, depth_})
            texture->setSize(pixels.width(), pixels.height());
        place(copies_[0], diagram.model, diagram, clipFromScene, lighting);
        place(copies_[1], diagram.picture, diagram, clipFromScene, lighting);
        clear_->setClearColor(themeColours().paper);
        const Vec2 viewport(pixels.width(), pixels.height());
        for (const Role role : allRoles) {
            const RoleLook look = lookOf(role);
            Shape& lines = lines_.at(role);
            lines.setVertices(endsOf(diagram.lines.at(role), clipFromScene, viewport));
            lines.set("colour", look.colour);
            lines.set("viewport", QVector2D(QPoint(pixels.width(), pixels.height())));
            lines.set("width", static_cast<float>(look.width * pixelRatio));
            lines.set("pixelsPerPhase", 1.0F);
            lines.set("dashPeriod", static_cast<float>(look.dashed ? look::dashPeriod * pixelRatio : 0));
            ScreenLines corners;
            for (const Vec3& corner : diagram.translucentFaces.at(role))
                corners.push_back(endOf(clipFromScene, corner));
            translucentFaces_.at(role).setVertices(corners);
            translucentFaces_.at(role).set("colour", look.colour);
        }
        for (int frame = 0; frame < 3; ++frame) // A change takes this many to reach the texture.
            engine_->processFrame();
        if (QOpenGLContext* context = QOpenGLContext::currentContext()) {
            context->functions()->glFinish();
            context->doneCurrent();
        }
        return colour_->handle().toUInt();
    }

private:
    using Layers = std::map<Pass, QLayer*>;

    Layers addFrameGraph(QEntity* root) {
        selector_ = new QRenderSurfaceSelector;
        selector_->setSurface(&surface_);
        auto* target = new QRenderTarget;
        const auto attach = [&](QRenderTargetOutput::AttachmentPoint point,
                                QAbstractTexture::TextureFormat format) {
            auto* output = new QRenderTargetOutput(target);
            output->setAttachmentPoint(point);
            output->setTexture(new QTexture2D(output));
            output->texture()->setFormat(format);
            target->addOutput(output);
            return output->texture();
        };
        colour_ = attach(QRenderTargetOutput::Color0, QAbstractTexture::RGBA8_UNorm);
        depth_ = attach(QRenderTargetOutput::Depth, QAbstractTexture::D24);
        auto* targetSelector = new QRenderTargetSelector(new QViewport(selector_));
        targetSelector->setTarget(target);
        clear_ = new QClearBuffers(targetSelector);
        clear_->setBuffers(QClearBuffers::ColorDepthBuffer);
        new QNoDraw(clear_);

        Layers layers{};
        for (const Pass pass : {Solids, Lines, TranslucentFaces, LinesOnTop}) { // In the order of drawing.
            auto* filter = new QLayerFilter(statesFor(pass, targetSelector));
            filter->addLayer(layers[pass] = new QLayer(root));
        }
        auto* settings = new QRenderSettings;
        settings->setActiveFrameGraph(selector_);
        settings->setRenderPolicy(QRenderSettings::Always);
        root->addComponent(settings);
        return layers;
    }

    void addShapes(QEntity* root, const Layers& layers) {
        QEffect* solid = makeEffect(root, "stage.vert", "face.frag");
        for (int copy = 0; copy < 2; ++copy) {
            Shape& shape = copies_.emplace_back(root, layers.at(Solids), solid, QGeometryRenderer::Triangles);
            shape.addAttribute("position", 3, offsetof(ShadedVertex, position), sizeof(ShadedVertex));
            shape.addAttribute("normal", 3, offsetof(ShadedVertex, normal), sizeof(ShadedVertex));
            shape.addAttribute("colour", 4, offsetof(ShadedVertex, colour), sizeof(ShadedVertex),
                               QAttribute::UnsignedByte);
            shape.addIndices();
        }
        QEffect* line = makeEffect(root, "line.vert", "line.frag", "line.geom");
        QEffect* translucent = makeEffect(root, "line.vert", "translucent.frag");
        for (const Role role : allRoles) {
            lines_.try_emplace(role, root, layers.at(lookOf(role).onTop ? LinesOnTop : Lines), line,
                               QGeometryRenderer::Lines);
            translucentFaces_.try_emplace(role, root, layers.at(TranslucentFaces), translucent,
                                          QGeometryRenderer::Triangles);
            for (Shape* shape : {&lines_.at(role), &translucentFaces_.at(role)})
                shape->addAttribute("end", 4, 0, sizeof(LineEnd));
        }
    }

    void place(Shape& shape, const std::optional<ModelCopy>& copy, const Diagram& diagram,
               const Mat4& clipFromScene, const Lighting& lighting) const {
        shape.show(copy.has_value());
        if (!copy)
            return;
        shape.set("screenFromSurface",
                  toQt(Mat4(clipFromScene * copy->sceneFromModel * translation(origin_))));
        shape.set("volumeFromSurface", toQt(Mat4(diagram.clipFromModel * translation(origin_))));
        shape.set("leastW", static_cast<float>(copy->leastW));
        shape.set("clipReach", static_cast<float>(std::isfinite(copy->clipReach) ? copy->clipReach : 0));
        shape.set("up", lighting.up);
        shape.set("toLight", lighting.toLight);
        shape.set("toViewer", lighting.toViewer);
    }

    QOffscreenSurface surface_;
    std::unique_ptr<QAspectEngine> engine_;
    QRenderSurfaceSelector* selector_ = nullptr;
    QClearBuffers* clear_ = nullptr;
    QAbstractTexture* colour_ = nullptr;
    QAbstractTexture* depth_ = nullptr;
    std::vector<Shape> copies_;
    std::map<Role, Shape> lines_, translucentFaces_;
    Vec3 origin_ = Vec3::Zero();
};

StageRenderer::StageRenderer() : graph_(std::make_unique<Graph>()) {}
StageRenderer::~StageRenderer() = default;

void StageRenderer::setMesh(const ShadedMesh& mesh, const Vec3& origin) {
    graph_->setMesh(mesh, origin);
}

unsigned StageRenderer::render(const Diagram& diagram, const Mat4& clipFromScene, const Lighting& lighting,
                               const QSize& pixels, double pixelRatio) {
    return graph_->render(diagram, clipFromScene, lighting, pixels, pixelRatio);
}

} // namespace epura
