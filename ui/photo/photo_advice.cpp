#include "ui/photo/photo_advice.hpp"

#include "ui/widgets/words.hpp"

namespace epura {

QString PhotoAdvice::nextStep(const PhotoGesture& gesture) {
    PhotoEditor& editor = gesture.editor();
    const PhotoMatch* match = editor.match();
    if (editor.task().progress() != nullptr)
        return tr("Reading the photograph…");
    if (match == nullptr)
        return tr("Drop a photograph of the site here, or open one from the dock.");
    if (!editor.photograph())
        return tr("The photograph cannot be read. Choose Locate in the dock, and say where it is now.");
    if (const std::optional<int> axis = axisOfTool(gesture.tool()))
        return stepOfLines(*match, *axis, editor.session().document().up);
    switch (gesture.tool()) {
    case PhotoTool::Pin:
        return gesture.points().empty()
                   ? tr("Click any point of the model, or drag it to its place in the photograph.")
                   : tr("Now click the place in the photograph where that point belongs.");
    case PhotoTool::Length:
    case PhotoTool::Height:
        return stepOfMeasuring(gesture);
    case PhotoTool::Mask:
        return tr(
            "Click around something that stands before the model. Click the first corner again to close "
            "the outline.");
    default:
        return stepWithoutTool(*match);
    }
}

QString PhotoAdvice::stepWithoutTool(const PhotoMatch& match) {
    if (!match.camera)
        return tr(
            "Choose X, Y or Z and draw two lines along each of two axes, or pin six corners of the model.");
    if (match.clues.pairs.empty())
        return tr("See that the coloured lines lie on edges. Then drag a corner of the model to its place in "
                  "the photograph.");
    if (!match.isPlaced)
        return tr("Drag a second corner to its place, or choose Length or Height and measure something whose "
                  "size you know.");
    return tr("The camera is matched. Mask what stands before the model, and then Export or Render.");
}

QString PhotoAdvice::stepOfLines(const PhotoMatch& match, int axis, UpAxis up) {
    const int own = swappedAxis(axis, up);
    const auto count = std::count_if(match.clues.lines.begin(), match.clues.lines.end(),
                                     [&](const GuideLine& line) { return line.axis == own; });
    const QChar letter("XYZ"[axis]);
    if (count >= 2)
        return tr("%1 has %2 lines. Draw more, or choose another axis, or press Esc to move them.")
            .arg(letter)
            .arg(count);
    if (count == 1)
        return tr("Drag along a second edge that is truly parallel to the first, and far from it.");
    return own == Upright ? tr("Drag along an upright edge.")
                          : tr("Drag along a level edge that runs the way of the model's %1.").arg(letter);
}

QString PhotoAdvice::stepOfMeasuring(const PhotoGesture& gesture) {
    const PhotoMatch& match = *gesture.editor().match();
    const bool isUpright = gesture.tool() == PhotoTool::Height;
    const std::optional<PhotoSpan> span = gesture.measurement();
    if (!match.camera)
        return tr("Measuring needs the camera, so draw its lines first.");
    if (!gesture.points().empty())
        return isUpright ? tr("Now click a point straight above it.")
                         : tr("Now click a second point on the ground.");
    if (!span)
        return tr("Click a point on the ground.");
    if (!endsOf(*span, *match.camera, groundOf(match.clues, gesture.editor().matchedModel())))
        return tr("A point on the ground must lie below the horizon. Click another.");
    return match.hasScale() ? tr("Measure again, or type the true size to correct the scale.")
                            : tr("Type the true size, and press Enter. That gives the photograph its scale.");
}

QString PhotoAdvice::doubts(const PhotoEditor& editor) {
    const PhotoEditor::Verdict& verdict = editor.verdict();
    const PhotoMatch* match = editor.match();
    if (verdict.solution)
        return Words::sentences(verdict.solution->remarks).join('\n');
    if (match != nullptr && match->camera)
        return tr("%1 The last good camera stays.").arg(verdict.objection);
    const bool hasBegun = match != nullptr && match->clues.lines.size() + match->clues.pairs.size() >= 2;
    return hasBegun ? verdict.objection : QString();
}

QString PhotoAdvice::controls() {
    return tr("Drag to pan · Scroll to zoom · Shift slows a handle · Right-click removes it");
}

} // namespace epura
