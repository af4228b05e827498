// tour [MODEL]: draws a ring that it makes in memory, and then the set of sheets of a model, which Ctrl-C
// cancels. It writes into the working folder.

#include <epura/epura.hpp>

#include <cmath>
#include <csignal>
#include <future>
#include <iostream>

namespace {

/// 40 mm across and 10 high, with a bore of 16.
epura::MeshPart ring() {
    constexpr std::uint32_t sides = 48, corners = 4;
    constexpr std::array<epura::Point2, corners> profile{{{8, 0}, {20, 0}, {20, 10}, {8, 10}}};
    epura::MeshPart part{{}, {}, "Ring"};
    for (std::uint32_t side = 0; side < sides; ++side) {
        const double angle = 2 * M_PI * side / sides;
        const std::uint32_t here = side * corners, next = (side + 1) % sides * corners;
        for (std::uint32_t corner = 0; corner < corners; ++corner) {
            const auto [radius, height] = profile[corner];
            const std::uint32_t following = (corner + 1) % corners;
            part.positions.push_back({radius * std::cos(angle), radius * std::sin(angle), height});
            part.triangles.push_back({here + corner, next + corner, next + following});
            part.triangles.push_back({here + corner, next + following, here + following});
        }
    }
    return part;
}

void drawRing() {
    epura::ReadRequest reading;
    reading.settings = {{"up", "z"}};
    const epura::ModelFile model = epura::ModelFile::fromMemory({ring()}, reading);

    for (const epura::RecognisedHole& hole : model.holes())
        std::cout << "hole: " << hole.diameter << " across, " << hole.depth << " deep, "
                  << (hole.through ? "through\n" : "blind\n");

    epura::DrawRequest view;
    view.settings = {{"view", "two-point"}, {"faces", "shaded"}, {"sun", "220,35"}};
    model.draw(view).write("ring-in-the-sun.svg");
    std::cout << "model to clip:";
    for (const double number : model.matrices(view).modelToClip)
        std::cout << ' ' << number;
    std::cout << '\n';

    epura::SheetRequest request;
    request.settings = {{"title", "Spacer ring"}, {"material", "S235"}, {"paper", "A4"}};
    const epura::SheetDrawing sheet = model.sheet(request);
    sheet.write("ring.svg");
    for (const std::string& words : sheet.dimensions())
        std::cout << "dimension: " << words << '\n';
}

volatile std::sig_atomic_t isInterrupted = 0;

void drawSet(const std::filesystem::path& path) {
    std::signal(SIGINT, [](int) { isInterrupted = 1; });
    epura::Monitor monitor;
    auto work = std::async(std::launch::async, [&] {
        return epura::ModelFile::read(path, {{}, &monitor}).sheetSet({{}, &monitor});
    });
    while (work.wait_for(std::chrono::milliseconds(200)) != std::future_status::ready) {
        std::cerr << monitor.phase() << ": " << std::lround(100 * monitor.fraction()) << "%\n";
        if (isInterrupted != 0)
            monitor.cancel();
    }
    int number = 0;
    for (const epura::SheetDrawing& sheet : work.get()) {
        sheet.write("sheet-" + std::to_string(++number) + ".svg");
        std::cout << "sheet: " << sheet.title() << '\n';
        for (const std::string& warning : sheet.warnings())
            std::cerr << "warning: " << warning << '\n';
    }
}

} // namespace

int main(int argc, char** argv) try {
    std::cout << "Epura " << epura::version() << '\n';
    drawRing();
    if (argc > 1)
        drawSet(argv[1]);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
