#include "core/projection/forms/view_code.hpp"

#include "core/projection/forms/graphics_forms.hpp"
#include "core/projection/forms/textbook_forms.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

template <class Vector>
std::string listOf(const Vector& numbers, const char* between = ", ") {
    std::vector<std::string> words;
    for (Eigen::Index i = 0; i < numbers.size(); ++i)
        words.push_back(formatNumber(numbers[i], numbers.cwiseAbs().maxCoeff()));
    return fmt::format("{}", fmt::join(words, between));
}

/// The one call that OpenGL and GLM need for a pose, after an oblique's shear.
struct ProjectionCall {
    explicit ProjectionCall(const Pose& pose) : shear(-pose.slant) {
        const Vec2 size = pose.window.size();
        if (pose.projection == Projection::Parallel) {
            // The shear works about the eye, not the view plane, so the window moves to match.
            sides = Window::around(pose.window.centre() + pose.distance * pose.slant, size).sides();
            name = "ortho";
        } else {
            sides = pose.windowAt(pose.nearFar[0]).sides();
            name = pose.isCentred() ? "perspective" : "frustum";
        }
        fov = formatNumber(pose.verticalFov());
        arguments = (name == "perspective" ? formatNumber(size.x() / size.y()) : listOf(sides)) + ", " +
                    listOf(pose.nearFar);
    }

    std::string name;
    std::string fov;       ///< The first argument of a perspective.
    std::string arguments; ///< The others.
    Vec4 sides;
    Vec2 shear; ///< What x and y gain for each unit of z.
};

std::string asOpenGl(const Pose& pose, const Vec4& viewport) {
    const ProjectionCall call(pose);
    std::string code = fmt::format("glViewport({});\nglMatrixMode(GL_PROJECTION);\nglLoadIdentity();\n",
                                   listOf(Vec4(viewport.array().round())));
    if (call.name == "perspective")
        code += fmt::format("gluPerspective({}, {});\n", call.fov, call.arguments);
    else
        code += fmt::format("{}({});\n", call.name == "ortho" ? "glOrtho" : "glFrustum", call.arguments);
    if (pose.isOblique())
        code += fmt::format("const GLdouble shear[16] = {{1, 0, 0, 0, 0, 1, 0, 0, {}, 1, 0, 0, 0, 0, "
                            "1}};\nglMultMatrixd(shear);\n",
                            listOf(call.shear));
    return code + fmt::format("glMatrixMode(GL_MODELVIEW);\nglLoadIdentity();\ngluLookAt({},\n          "
                              "{},\n          {});\n",
                              listOf(pose.eye), listOf(pose.target), listOf(pose.up));
}

std::string asGlm(const Pose& pose) {
    const ProjectionCall call(pose);
    const std::string first = call.name == "perspective" ? "glm::radians<double>(" + call.fov + "), " : "";
    std::string code =
        fmt::format("glm::dmat4 projection = glm::{}<double>({}{});\n", call.name, first, call.arguments);
    if (pose.isOblique())
        code += fmt::format("projection *= glm::dmat4(1, 0, 0, 0, 0, 1, 0, 0, {}, 1, 0, 0, 0, 0, 1);\n",
                            listOf(call.shear));
    return code +
           fmt::format(
               "glm::dmat4 view = glm::lookAt(glm::dvec3({}),\n{:30}glm::dvec3({}),\n{:30}glm::dvec3({}));\n",
               listOf(pose.eye), "", listOf(pose.target), "", listOf(pose.up));
}

std::string threeCamera(const View& view, const Pose& pose, const BoundingHull& hull) {
    const ProjectionCall call(pose);
    if (call.name == "perspective")
        return fmt::format("const camera = new THREE.PerspectiveCamera({}, {});\n", call.fov, call.arguments);
    if (call.name == "frustum") {
        ThreePerspectiveForm form;
        form.restate(view, hull);
        return fmt::format("const camera = new THREE.PerspectiveCamera(50, {}, "
                           "{});\ncamera.setFocalLength({});\ncamera.setViewOffset({}, {});\n",
                           formatNumber(form.fullSize.x() / form.fullSize.y()), listOf(pose.nearFar),
                           formatNumber(form.focalLength), listOf(form.fullSize), listOf(form.viewOffset));
    }
    std::string code = fmt::format("const camera = new THREE.OrthographicCamera({}, {});\n",
                                   listOf(Vec4(call.sides[0], call.sides[1], call.sides[3], call.sides[2])),
                                   listOf(pose.nearFar));
    if (pose.isOblique())
        code += fmt::format("// Repeat these two lines after any updateProjectionMatrix().\n"
                            "camera.projectionMatrix.multiply(new THREE.Matrix4().set(1, 0, {}, 0, 0, 1, {}, "
                            "0, 0, 0, 1, 0, 0, 0, 0, 1));\n"
                            "camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert();\n",
                            formatNumber(call.shear.x(), 1), formatNumber(call.shear.y(), 1));
    return code;
}

std::string asLatex(const Mat4& matrix) {
    std::string code = "\\begin{bmatrix}\n";
    for (int row = 0; row < 4; ++row) {
        for (int column = 0; column < 4; ++column) {
            // No exponents, which LaTeX would set as a letter and a subtraction.
            const double scale = matrix.block<1, 3>(row, 0).norm();
            const int decimals =
                scale > 0 ? std::max(0, 5 - static_cast<int>(std::floor(std::log10(scale)))) : 0;
            std::string entry = fmt::format("{:#.{}f}", matrix(row, column), decimals);
            entry.erase(entry.find_last_not_of('0') + 1);
            entry.erase(entry.find_last_not_of('.') + 1);
            code += (column == 0 ? "  " : " & ") + (entry == "-0" ? "0" : entry);
        }
        code += row < 3 ? " \\\\\n" : "\n";
    }
    return code + "\\end{bmatrix}\n";
}

std::string shellWord(const std::string& text) {
    if (text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_+-./") ==
        std::string::npos)
        return text;
    std::string quoted = "'";
    for (const char letter : text)
        quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
    return quoted + "'";
}

} // namespace

std::string codeFor(const View& view, Dialect dialect, const CodeContext& context) {
    const Pose pose = Pose::of(view, context.hull);
    switch (dialect) {
    case Dialect::OpenGl:
        return asOpenGl(pose, context.viewport);
    case Dialect::Glm:
        return asGlm(pose);
    case Dialect::ThreeJs:
        return threeCamera(view, pose, context.hull) +
               fmt::format("camera.position.set({});\ncamera.up.set({});\ncamera.lookAt({});\n",
                           listOf(pose.eye), listOf(pose.up), listOf(pose.target));
    case Dialect::Latex:
        return asLatex(clipFromModel(view));
    case Dialect::Command:
        break;
    }
    GeneralForm form;
    form.restate(view, context.hull);
    return fmt::format("epura draw {} -o view.svg --up {} --units {}{} {}\n",
                       context.model.empty() ? "MODEL" : shellWord(context.model), nameOf(context.up),
                       symbolOf(context.units),
                       context.modelScale == 1 ? "" : " --model-scale " + formatNumber(context.modelScale),
                       flagsOf(form));
}

} // namespace epura
