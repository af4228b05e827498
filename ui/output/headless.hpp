#pragma once

#include <memory>

class QGuiApplication;

namespace epura {

/// While it lives, Qt can set text and write pictures without a display.
class Headless {
public:
    Headless();
    ~Headless();

private:
    int argumentCount_ = 0;
    std::unique_ptr<QGuiApplication> application_;
};

} // namespace epura
