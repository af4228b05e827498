#pragma once

#include "ui/photo/photo_handles.hpp"
#include "ui/session/photo_editor.hpp"

namespace epura {

/// The tools of lines are in the order of the model's axes.
enum class PhotoTool { LineX, LineY, LineZ, Move, Pin, Length, Height, Mask };

/// The model's axis along which a tool draws lines, if it does.
std::optional<int> axisOfTool(PhotoTool tool);

/// What the pointer is doing on a photograph. All places are in its pixels. A line, a pin or a measurement is
/// made by one drag or by two clicks.
class PhotoGesture : public QObject {
    Q_OBJECT

public:
    explicit PhotoGesture(PhotoEditor& editor);

    PhotoEditor& editor() const { return editor_; }
    PhotoTool tool() const { return tool_; }
    void take(PhotoTool tool);

    /// The match's camera. Without one, a stand-in lets the model's corners be pinned.
    std::optional<PhotoCamera> camera() const;

    /// The pointer has come to `pixel`, with no button down. `reach` is how far it snaps.
    void hover(const Vec2& pixel, double reach);

    /// These follow a `hover`. Where `press` finds nothing to do it returns false, and the drag pans.
    bool press();
    void drag(const Vec2& by);
    void release();

    /// Of the handle under the pointer, or else the one last held.
    void nudge(const Vec2& by);
    void removeSelected();

    void closeOutline();

    /// Gives up the points so far, or else the measurement and the tool.
    void escape();

    /// Makes the measurement the known length, or changes that. `length` is in the model's unit.
    void stateLength(double length);

    /// In the model's unit. None while the scale is unknown, and for a span that is not on the ground.
    std::optional<double> lengthOf(const PhotoSpan& span) const;

    /// The one that is being made, or else the last.
    std::optional<PhotoSpan> measurement() const;

    const Vec2& cursor() const { return cursor_; }
    const std::vector<Vec2>& points() const { return points_; }
    const std::optional<PhotoHandle>& selected() const { return hovered_ ? hovered_ : held_; }
    const std::optional<Vec3>& corner() const { return corner_; }
    bool isOnSomething() const { return hovered_ || corner_; }

    /// Whether a point of the photograph is being chosen, for which a magnifier helps.
    bool isAiming() const;

signals:
    void changed();
    void measured();

private:
    void follow();
    void drop();
    std::optional<PhotoHandle> handleAtCursor() const;
    std::optional<Vec3> cornerAtCursor() const;
    bool isMeasuring() const { return tool_ == PhotoTool::Length || tool_ == PhotoTool::Height; }

    /// Makes what runs from the first point to the cursor, and holds its handle.
    void complete();

    PhotoEditor& editor_;
    PhotoTool tool_ = PhotoTool::Move;
    Vec2 cursor_ = Vec2::Zero();
    double reach_ = 1;
    std::vector<Vec2> points_;   ///< Those of the tool, so far.
    std::optional<Vec3> corner_; ///< Of the model: under the pointer, or about to be pinned.
    std::optional<PhotoHandle> hovered_, held_;
    std::optional<PhotoSpan> measurement_;
    bool isPressed_ = false;
};

} // namespace epura
