#include "ui/session/examples.hpp"

#include "core/projection/stated_view.hpp"

#include <QtGlobal>

namespace epura {
namespace {

std::vector<Example> multiviewExamples() {
    return {{.name = "example-first-angle",
             .title = QT_TRANSLATE_NOOP("Actions", "The Glass Box in First Angle"),
             .sample = "bracket",
             .glassBox = Method::FirstAngle},
            {.name = "example-third-angle",
             .title = QT_TRANSLATE_NOOP("Actions", "The Glass Box in Third Angle"),
             .sample = "bracket",
             .glassBox = Method::ThirdAngle}};
}

std::vector<Example> axonometricExamples() {
    return {{"example-isometric", QT_TRANSLATE_NOOP("Actions", "Isometric: One Scale on All Axes"), "cube",
             namedView("isometric")},
            {"example-dimetric", QT_TRANSLATE_NOOP("Actions", "Dimetric: Two Scales"), "cube",
             namedView("dimetric")},
            {"example-trimetric", QT_TRANSLATE_NOOP("Actions", "Trimetric: Three Scales"), "bracket",
             namedView("trimetric")}};
}

std::vector<Example> obliqueExamples() {
    return {{"example-cavalier", QT_TRANSLATE_NOOP("Actions", "Cavalier: Depth at Full Length"), "cube",
             namedView("cavalier")},
            {"example-cabinet", QT_TRANSLATE_NOOP("Actions", "Cabinet: Depth at Half Length"), "cube",
             namedView("cabinet")},
            {"example-military", QT_TRANSLATE_NOOP("Actions", "Military: The Plan in Its True Shape"),
             "house", namedView("military")}};
}

/// Looks from the eye at the sample cube, through a plane just before it. The picture is then large, and its
/// vanishing points are close enough to be seen with it.
ViewSpec closeToCube(const Vec3& eye, const Vec3& normal) {
    constexpr double toPlane = 2.6, toClipPlanes = 1.8, windowSide = 3;
    const Vec3 middle(0, 1, 0);
    const Vec3 n = normal.normalized();
    const double distance = n.dot(eye - middle);
    View view{.projection = Projection::Perspective,
              .vrp = eye - (distance - toPlane) * n,
              .vpn = normal,
              .prp = eye,
              .window = {},
              .front = toClipPlanes - toPlane,
              .back = -toClipPlanes - toPlane};
    const Vec3 picture = viewAxes(view) * (mix(middle, eye, toPlane / distance) - view.vrp);
    view.window = Window::around(picture.head<2>(), Vec2::Constant(windowSide));
    return generalSpec(view, ClipPlanes::AsStated);
}

std::vector<Example> vanishingExamples() {
    return {{"example-one-point", QT_TRANSLATE_NOOP("Actions", "One Vanishing Point"), "cube",
             closeToCube({-2.5, 3.5, 6.5}, {0, 0, 1}), true},
            {"example-two-point", QT_TRANSLATE_NOOP("Actions", "Two Vanishing Points and the Horizon"),
             "cube", closeToCube({4, 4, 5}, {4, 0, 5}), true},
            {"example-three-point", QT_TRANSLATE_NOOP("Actions", "Three Vanishing Points"), "cube",
             closeToCube({3.5, 5, 4}, {3.5, 4, 4}), true}};
}

std::vector<Example> clippingExamples() {
    const auto worked = [](const Vec3& vrp) {
        return generalSpec(
            {Projection::Perspective, vrp, {1, 0, 1}, {0, 1, 0}, {2, 0, 2}, {-2, 2, -4, 2}, 0, -10},
            ClipPlanes::AsStated);
    };
    // Off the origin, turned and off centre, so that every stage has work to do, parallel or not.
    const View inside{Projection::Perspective, {2, 2, 3}, {2, 1, 3}, {0, 1, 0}, {5, 3.5, 7.5},
                      {-1.8, 2.6, -1.7, 2.3},  -1.6,      -5.8};
    return {{"example-inside", QT_TRANSLATE_NOOP("Actions", "A Cube Inside the View Volume"), "cube",
             generalSpec(inside, ClipPlanes::AsStated)},
            {"example-cube", QT_TRANSLATE_NOOP("Actions", "A Cube That Is Clipped Away"), "cube",
             worked({-2, 0, -2})},
            {"example-pyramid", QT_TRANSLATE_NOOP("Actions", "A Pyramid That Is Clipped Away"), "pyramid",
             worked({0.5, 0.5, -4})}};
}

} // namespace

void Example::setUp(Document& document) const {
    document.showLayout(glassBox ? Layout::Multiview : Layout::Single);
    if (glassBox)
        document.method = *glassBox;
    else
        document.activePane() = {
            .view = view, .guides = guides, .form = view.kind == ViewKind::General ? "general" : ""};
    document.workspace = Workspace::Explorer;
}

std::span<const std::vector<Example>> examples() {
    static const std::array all{multiviewExamples(), axonometricExamples(), obliqueExamples(),
                                vanishingExamples(), clippingExamples()};
    return all;
}

const Example* exampleOf(const Document& document, const std::filesystem::path& model) {
    for (const std::vector<Example>& subject : examples()) {
        for (const Example& example : subject) {
            Document same = document;
            example.setUp(same);
            if (model.stem() == example.sample && same == document)
                return &example;
        }
    }
    return nullptr;
}

} // namespace epura
