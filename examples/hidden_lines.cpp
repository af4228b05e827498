#include <epura/epura.hpp>

#include <iostream>

int main(int argc, char** argv) try {
    if (argc != 3)
        throw std::runtime_error("usage: hidden-lines MODEL OUT.svg");
    const epura::ModelFile model(argv[1]);

    epura::DrawRequest request;
    request.view = "cabinet";
    request.hidden = true;
    const epura::LineDrawing drawing = model.draw(request);
    drawing.write(argv[2]);
    std::cout << drawing.lines("visible").size() << " visible and " << drawing.lines("hidden").size()
              << " hidden paths\n";
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
