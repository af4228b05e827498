#pragma once

#include "ui/photo/photo_canvas.hpp"

namespace epura {

class ToolBar;

/// The photograph under its tools, and a line that says what to do next.
class PhotoWorkspace : public QWidget {
    Q_OBJECT

public:
    PhotoWorkspace(PhotoEditor& editor, Renderer& renderer);

    PhotoCanvas& canvas() const { return *canvas_; }

private:
    /// Runs `refresh` now, and whenever the gesture or the document has changed.
    void keepUpToDate(const std::function<void()>& refresh);

    void addTools(ToolBar& bar);
    void addLengthField(ToolBar& bar);
    void addLooks(ToolBar& bar);
    void addDoubts();

    PhotoEditor& editor_;
    PhotoCanvas* canvas_;
};

} // namespace epura
