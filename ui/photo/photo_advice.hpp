#pragma once

#include "ui/photo/photo_gesture.hpp"

#include <QCoreApplication>

namespace epura {

/// What the Photo workspace tells its user.
class PhotoAdvice {
    Q_DECLARE_TR_FUNCTIONS(PhotoAdvice)

public:
    /// One line.
    static QString nextStep(const PhotoGesture& gesture);

    /// Why the clues give no camera, or else what is in doubt about it. It may be empty.
    static QString doubts(const PhotoEditor& editor);

    /// For the status bar.
    static QString controls();

private:
    static QString stepWithoutTool(const PhotoMatch& match);
    static QString stepOfLines(const PhotoMatch& match, int axis, UpAxis up);
    static QString stepOfMeasuring(const PhotoGesture& gesture);
};

} // namespace epura
