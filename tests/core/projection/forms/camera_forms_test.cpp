#include "core/geometry/angles.hpp"
#include "core/projection/axonometry.hpp"
#include "core/projection/classification.hpp"
#include "core/projection/forms/graphics_forms.hpp"
#include "core/projection/forms/matrix_form.hpp"
#include "core/projection/forms/physical_forms.hpp"
#include "core/projection/forms/textbook_forms.hpp"
#include "core/projection/forms/view_code.hpp"
#include "core/projection/stated_view.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <random>
#include <regex>

namespace epura::test {
namespace {

Mat4 fromGlm(const glm::dmat4& matrix) {
    return Mat4(&matrix[0][0]);
}

/// Scaled so that w is the distance ahead of the eye, as in OpenGL.
Mat4 clipOf(const View& view) {
    const Mat4 matrix = clipFromModel(view);
    return view.projection == Projection::Parallel ? matrix : matrix / matrix.block<1, 3>(3, 0).norm();
}

/// Where the projector through a point meets the view plane.
Vec3 imageOf(const View& view, const Vec3& point) {
    return pointOnPlane(view, project(planeFromModel(view), point).head<2>());
}

template <class Form>
Form placed() {
    Form form;
    form.eye = {3, 2, 5};
    form.target = {0.5, -1, 0};
    form.up = {0.2, 1, 0};
    form.nearFar = {0.7, 30};
    return form;
}

const glm::dmat4 lookAt = glm::lookAt(glm::dvec3(3, 2, 5), glm::dvec3(0.5, -1, 0), glm::dvec3(0.2, 1, 0));

TEST(OpenGlForms, EqualGlmEntryByEntry) {
    auto frustum = placed<GlFrustumForm>();
    frustum.window = {-0.2, 0.5, -0.3, 0.1};
    EXPECT_CLOSE(clipOf(frustum.toView()), fromGlm(glm::frustum(-0.2, 0.5, -0.3, 0.1, 0.7, 30.0) * lookAt),
                 1e-12);
    auto perspective = placed<GlPerspectiveForm>();
    perspective.fov = 55;
    perspective.aspect = 1.7;
    EXPECT_CLOSE(clipOf(perspective.toView()),
                 fromGlm(glm::perspective(radians(55), 1.7, 0.7, 30.0) * lookAt), 1e-12);
    auto ortho = placed<GlOrthoForm>();
    ortho.window = {-2, 5, -3, 1};
    ortho.nearFar = {-4, 30};
    EXPECT_CLOSE(clipOf(ortho.toView()), fromGlm(glm::ortho(-2.0, 5.0, -3.0, 1.0, -4.0, 30.0) * lookAt),
                 1e-12);
}

TEST(ThreeForms, AViewOffsetIsASubWindow) {
    auto form = placed<ThreePerspectiveForm>();
    form.focalLength = 35;
    form.fullSize = {2000, 1000};
    form.viewOffset = {1000, 0, 500, 250};
    // The whole picture is 0.7 by 0.35 on the near plane.
    EXPECT_CLOSE(clipOf(form.toView()), fromGlm(glm::frustum(0.0, 0.175, 0.0875, 0.175, 0.7, 30.0) * lookAt),
                 1e-12);
    auto ortho = placed<ThreeOrthoForm>();
    ortho.viewOffset = {0, 500, 750, 500};
    EXPECT_CLOSE(clipOf(ortho.toView()), fromGlm(glm::ortho(-1.5, 0.0, -1.0, 0.0, 0.7, 30.0) * lookAt),
                 1e-12);
}

TEST(LookAtForm, RelatesItsWindowToItsFieldOfView) {
    LookAtForm form;
    form.distance = 3;
    form.fov = 90;
    form.aspect = 2;
    form.follow("fov");
    EXPECT_CLOSE(form.toView().window.size(), Vec2(12, 6), 1e-12);
    form.fov = 180;
    EXPECT_EQ(refusedParameter([&] { form.follow("fov"); }), "fov");
}

TEST(PhotographicForm, FollowsTheThinLens) {
    PhotographicForm form;
    form.focus = 2.05;
    EXPECT_NEAR(Pose::of(form.toView(), cube).verticalFov(), 26.9915, 1e-4);
    EXPECT_NEAR(*form.imageDistance(1000), 51.25, 1e-12);
    EXPECT_FALSE(form.imageDistance(1));
    // At either limit, the cone from the aperture to the point's image is one blur circle wide on the sensor.
    const Interval sharp = form.depthOfField(1000);
    for (const double limit : {sharp.from, sharp.to}) {
        const double image = 1 / (1 / 50.0 - 1 / (1000 * limit));
        EXPECT_NEAR(50.0 / 8 * std::abs(image - 51.25) / image, std::hypot(36, 24) / 1500, 1e-12);
    }
}

TEST(PanTiltForm, LooksAlongCWithBUp) {
    PanTiltForm form;
    form.mount = {0, 0, 1};
    form.pan = 135;
    form.tilt = 135;
    form.offset = {0.03, 0.02, 0.02};
    form.focalDistance = 0.035;
    const double root = std::sqrt(0.5);
    const Vec3 a(-root, root, 0);
    const Vec3 b(0.5, 0.5, root);
    const Vec3 c(0.5, 0.5, -root);
    const View view = form.toView();
    EXPECT_CLOSE(view.prp, form.mount + 0.03 * a + 0.02 * b + 0.055 * c, 1e-12);
    EXPECT_CLOSE(Vec2(project(planeFromModel(view), view.prp + 7 * c + 2 * b + a).head<2>()),
                 Vec2(-0.005, 0.01), 1e-12);
}

TEST(ObserverForm, CoversTheThreePinholes) {
    const Vec3 point(0.3, -0.7, 0);
    for (const auto& [centre, plane, z] : {std::array{0.0, 2.0, 6.0}, {0, -2, -6}, {2, 0, -3}, {-2, 0, 3}}) {
        ObserverForm form;
        form.centreZ = centre;
        form.planeZ = plane;
        EXPECT_CLOSE(imageOf(form.toView(), point + z * Vec3::UnitZ()),
                     point * (plane - centre) / (z - centre) + plane * Vec3::UnitZ(), 1e-12);
    }
}

TEST(ProjectorForm, EqualsItsMatrixForFiniteAndInfiniteQ) {
    for (const double q : {4.0, -4.0, HUGE_VAL}) {
        ProjectorForm form;
        form.planeZ = 1.5;
        form.distance = q;
        form.direction = Vec3(2, -1, 2) / 3;
        const auto [dx, dy, dz, zp] = std::array{2.0 / 3, -1.0 / 3, 2.0 / 3, 1.5};
        Mat4 matrix;
        matrix << 1, 0, -dx / dz, zp * dx / dz, 0, 1, -dy / dz, zp * dy / dz, 0, 0, -zp / (q * dz),
            zp * zp / (q * dz) + zp, 0, 0, -1 / (q * dz), zp / (q * dz) + 1;
        EXPECT_CLOSE(imageOf(form.toView(), {0.4, 0.9, 0.5}), project(matrix, {0.4, 0.9, 0.5}), 1e-12);
    }
}

/// Parallel or not, centred or not, and now and then level or square to z, so that each form gets its turn.
View anyView(std::mt19937& random) {
    const auto number = [&] { return std::uniform_real_distribution<>(-1, 1)(random); };
    const auto vector = [&] { return Vec3{number(), number(), number()}; };
    View view{random() % 2 == 0 ? Projection::Parallel : Projection::Perspective, 5 * vector(), vector(),
              vector()};
    if (const auto kind = random() % 3; kind > 0) {
        view.vup = Vec3::Unit(static_cast<int>(kind));
        view.vpn = kind == 1 ? Vec3(0, 0, number()) : view.vpn;
    }
    view.window = {number() - 2, number() + 2, number() - 2, number() + 2};
    view.prp =
        pointOnPlane(view, view.window.centre()) + 4 * view.vpn.normalized() + (random() % 2) * vector();
    view.front = number();
    view.back = number() - 5;
    return view;
}

TEST(CameraForms, RestateAViewOrSayWhyNot) {
    std::mt19937 random(6);
    std::map<std::string_view, int> stated;
    for (int trial = 0; trial < 400; ++trial) {
        const View original = anyView(random);
        View view = original;
        for (const FormInfo& info : cameraForms()) { // Each takes the view from the last that could state it.
            const auto form = info.make();
            if (const std::string refused = refusedParameter([&] { form->restate(view, cube); });
                !refused.empty()) {
                EXPECT_EQ(refused, "camera");
                continue;
            }
            view = form->toView();
            ASSERT_LT((clipOf(view) - clipOf(original)).cwiseAbs().maxCoeff(), 1e-8)
                << info.name << ", trial " << trial;
            ++stated[info.name];
        }
    }
    for (const FormInfo& info : cameraForms())
        EXPECT_GT(stated[info.name], 40) << info.name;
    EXPECT_EQ(stated["matrix"], 400);
}

TEST(CameraForms, GiveTheirReasons) {
    const auto reason = [](const char* form, const char* view) {
        try {
            cameraForm(form).make()->restate(statedView(namedView(view), {cube}), cube);
        } catch (const ParameterError& error) {
            return error.reason();
        }
        return std::string();
    };
    EXPECT_THAT(reason("gl-perspective", "two-point"), HasSubstr("off centre"));
    EXPECT_THAT(reason("gl-ortho", "cabinet"), HasSubstr("oblique"));
    EXPECT_THAT(reason("photographic", "isometric"), HasSubstr("parallel"));
    EXPECT_THAT(reason("projector", "isometric"), HasSubstr("square to z"));
}

TEST(StatedView, HasThePanesMatrixAndLeadsBackToTheFamily) {
    for (const UpAxis up : {UpAxis::Y, UpAxis::Z}) {
        for (const NamedView& named : namedViews()) {
            SCOPED_TRACE(named.name);
            const ViewContext context{cube, up, 1.3};
            const Mat4 expected = clipOf(makeView(named.spec, context));
            const View stated = statedView(named.spec, context);
            EXPECT_CLOSE(clipOf(stated), expected, 1e-9);
            EXPECT_CLOSE(clipOf(makeView(familySpec(stated, context), context)), expected, 1e-8);
        }
    }
    View rolled = statedView(namedView("three-point"), {cube});
    rolled.vup.x() += 0.3;
    EXPECT_EQ(refusedParameter([&] { familySpec(rolled, {cube}); }), "camera");
}

const char* const twoPoint = "-0.429 0 -0.511 0  0 0.667 0 0  -1.149 0 0.964 0.5  -0.766 0 0.643 2";

TEST(MatrixForm, TakesRoundedOpenGlMatrices) {
    const View two = viewOfPastedMatrix(twoPoint);
    EXPECT_EQ(classify(planeFromModel(two), UpAxis::Y), Classification::TwoPoint);
    EXPECT_CLOSE(Pose::of(two, cube).nearFar, Vec2(1, 5), 0.01);
    EXPECT_CLOSE(Vec4(clipOf(two).row(0)), Vec4(-0.429, 0, -0.511, 0), 1e-3);
    const View three = viewOfPastedMatrix(
        "0.508 -0.020 0.431 0  0.340 0.429 -0.381 0  0.598 -1.147 -0.759 0.5  0.399 -0.765 -0.506 2");
    EXPECT_EQ(classify(planeFromModel(three), UpAxis::Y), Classification::ThreePoint);
    EXPECT_CLOSE(Vec4(clipOf(three).row(1)), Vec4(0.340, 0.429, -0.381, 0), 1e-3);
}

TEST(MatrixForm, TakesAnEndlessFarPlaneAndARoundedAxonometric) {
    const Mat4 endless = fromGlm(glm::infinitePerspective(1.0, 1.5, 0.1) * lookAt);
    EXPECT_CLOSE(clipOf(viewOfMatrix(endless)), endless, 1e-6);
    const Mat4 rounded =
        (clipFromModel(makeView(namedView("trimetric"), {cube})) * 1e4).array().round() / 1e4;
    EXPECT_EQ(classify(planeFromModel(viewOfMatrix(rounded)), UpAxis::Y), Classification::Trimetric);
}

TEST(MatrixForm, RefusesWithTheReason) {
    const Mat4 good = clipOf(viewOfPastedMatrix(twoPoint));
    const auto with = [&](int row, const Vec4& values) {
        Mat4 matrix = good;
        matrix.row(row) = values;
        return matrix;
    };
    for (const auto& [matrix, reason] :
         std::vector<std::pair<Mat4, const char*>>{{with(0, -good.row(0)), "mirrors"},
                                                   {with(0, good.row(0) + 0.01 * good.row(1)), "skewed"},
                                                   {with(2, good.row(2) + 0.01 * good.row(1)), "depth row"},
                                                   {with(2, -good.row(2)), "depth row"},
                                                   {with(1, good.row(0)), "no single eye"},
                                                   {Mat4::Identity(), "mirrors"},
                                                   {Mat4::Zero(), "zero"}})
        EXPECT_THAT([tried = matrix] { viewOfMatrix(tried); },
                    testing::ThrowsMessage<ParameterError>(HasSubstr(reason)));
}

TEST(MatrixForm, ReadsPastedCodeAndLatex) {
    const Mat4 expected = clipOf(viewOfPastedMatrix(twoPoint));
    EXPECT_CLOSE(clipOf(viewOfPastedMatrix("glm::mat4(-0.429f, 0, -1.149f, -.766f, 0, .667f, 0, 0, −0.511, "
                                           "0, 0.964, 0.643, 0, 0, 5e-1, 2.f);")),
                 expected, 1e-12);
    EXPECT_CLOSE(
        clipOf(viewOfPastedMatrix(codeFor(viewOfMatrix(expected), Dialect::Latex, {cube, Vec4::Ones()}))),
        expected, 1e-4);
    EXPECT_EQ(refusedParameter([] { viewOfPastedMatrix("1 2 3"); }), "matrix");
}

/// The numbers in the brackets that follow a call's name, up to the end of its statement.
std::vector<double> argumentsOf(const std::string& code, const std::string& call) {
    const std::size_t start = code.find(call);
    const std::string text =
        start == std::string::npos
            ? ""
            : code.substr(start + call.size(), code.find(';', start) - start - call.size());
    const std::regex number(R"([({ ](-?[0-9][0-9.e+-]*))");
    std::vector<double> numbers;
    for (auto match = std::sregex_iterator(text.begin(), text.end(), number); match != std::sregex_iterator();
         ++match)
        numbers.push_back(std::stod((*match)[1]));
    return numbers;
}

/// Runs OpenGL's or GLM's calls through GLM.
Mat4 matrixOfCalls(const std::string& code, const std::array<const char*, 5>& calls) {
    glm::dmat4 matrix(1);
    if (const auto n = argumentsOf(code, calls[0]); !n.empty())
        matrix = glm::ortho(n[0], n[1], n[2], n[3], n[4], n[5]);
    if (const auto n = argumentsOf(code, calls[1]); !n.empty())
        matrix = glm::frustum(n[0], n[1], n[2], n[3], n[4], n[5]);
    if (const auto n = argumentsOf(code, calls[2]); !n.empty())
        matrix = glm::perspective(radians(n[0]), n[1], n[2], n[3]);
    const auto shear = argumentsOf(code, calls[3]);
    const auto n = argumentsOf(code, calls[4]);
    return fromGlm(matrix) * (shear.empty() ? Mat4::Identity() : Mat4(shear.data())) *
           fromGlm(glm::lookAt(glm::dvec3(n[0], n[1], n[2]), glm::dvec3(n[3], n[4], n[5]),
                               glm::dvec3(n[6], n[7], n[8])));
}

/// Builds the camera as three.js documents it.
Mat4 matrixOfThree(const std::string& code) {
    Mat4 matrix;
    if (const auto n = argumentsOf(code, "OrthographicCamera"); !n.empty())
        matrix = fromGlm(glm::ortho(n[0], n[1], n[3], n[2], n[4], n[5]));
    if (const auto n = argumentsOf(code, "PerspectiveCamera"); !n.empty()) {
        const auto lens = argumentsOf(code, "setFocalLength");
        const auto offset =
            lens.empty() ? std::vector<double>{1, 1, 0, 0, 1, 1} : argumentsOf(code, "setViewOffset");
        const double height =
            n[2] * (lens.empty() ? 2 * tanDegrees(n[0] / 2) : 35 / std::max(n[1], 1.0) / lens[0]);
        const double left = height * n[1] * (offset[2] / offset[0] - 0.5);
        const double top = height * (0.5 - offset[3] / offset[1]);
        matrix = fromGlm(glm::frustum(left, left + height * n[1] * offset[4] / offset[0],
                                      top - height * offset[5] / offset[1], top, n[2], n[3]));
    }
    if (const auto shear = argumentsOf(code, "Matrix4().set"); !shear.empty())
        matrix *= Mat4(shear.data()).transpose();
    const auto vector = [&](const char* call) {
        const auto n = argumentsOf(code, call);
        return glm::dvec3(n[0], n[1], n[2]);
    };
    return matrix * fromGlm(glm::lookAt(vector("position.set"), vector("lookAt"), vector("up.set")));
}

TEST(ViewCode, GivesTheSameMatrixElsewhere) {
    std::mt19937 random(7);
    for (int trial = 0; trial < 40; ++trial) {
        const View view = anyView(random);
        const auto code = [&](Dialect dialect) { return codeFor(view, dialect, {cube, {0, 0, 640, 480}}); };
        EXPECT_CLOSE(matrixOfCalls(code(Dialect::OpenGl),
                                   {"glOrtho", "glFrustum", "gluPerspective", "shear[16] =", "gluLookAt"}),
                     clipOf(view), 1e-6);
        EXPECT_CLOSE(matrixOfCalls(code(Dialect::Glm),
                                   {"::ortho", "::frustum", "::perspective", "*= glm::dmat4", "lookAt"}),
                     clipOf(view), 1e-6);
        EXPECT_CLOSE(matrixOfThree(code(Dialect::ThreeJs)), clipOf(view), 1e-6);
    }
}

TEST(Axonometry, IsSolvedFromRatiosOrAngles) {
    for (const ViewSpec& spec :
         {axonometricOfRatios({2, 2, 1}, UpAxis::Y), axonometricOfRatios({2, 1, 2}, UpAxis::Z),
          axonometricOfAngles(7.18076, 41.40962)}) {
        EXPECT_NEAR(spec.azimuth, 20.7048, 1e-4);
        EXPECT_NEAR(spec.elevation, 19.4712, 1e-4);
    }
    const Vec3 factors =
        *foreshortening(planeFromModel(makeView(axonometricOfRatios({0.9, 1, 0.6}, UpAxis::Y), {cube})));
    EXPECT_CLOSE(Vec3(factors / factors.y()), Vec3(0.9, 1, 0.6), 1e-12);
    EXPECT_EQ(principalName(axonometricOfRatios({1, 1, 0}, UpAxis::Y)), "front");
    EXPECT_EQ(refusedParameter([] { axonometricOfRatios({1, 0.5, 0.5}, UpAxis::Y); }), "ratios");
    EXPECT_EQ(refusedParameter([] { axonometricOfAngles(45, 45); }), "axis-angles");
}

} // namespace
} // namespace epura::test
