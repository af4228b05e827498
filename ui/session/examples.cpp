#include "ui/session/examples.hpp"

#include <QtGlobal>

namespace epura {

std::span<const Example> examples() {
    const auto worked = [](const Vec3& vrp) {
        return View{Projection::Perspective, vrp, {1, 0, 1}, {0, 1, 0}, {2, 0, 2}, {-2, 2, -4, 2}, 0, -10};
    };
    // Off the origin, turned and off centre, so that every stage has work to do, parallel or not.
    const View inside{Projection::Perspective, {2, 2, 3}, {2, 1, 3}, {0, 1, 0}, {5, 3.5, 7.5},
                      {-1.8, 2.6, -1.7, 2.3},  -1.6,      -5.8};
    static const std::array<Example, 3> all{
        {{"example-inside", QT_TRANSLATE_NOOP("Actions", "A Cube Inside the View Volume"), "cube", inside},
         {"example-cube", QT_TRANSLATE_NOOP("Actions", "A Cube That Is Clipped Away"), "cube",
          worked({-2, 0, -2})},
         {"example-pyramid", QT_TRANSLATE_NOOP("Actions", "A Pyramid That Is Clipped Away"), "pyramid",
          worked({0.5, 0.5, -4})}}};
    return all;
}

} // namespace epura
