#include "core/recognition/squaring.hpp"
#include "ui/docks/panels.hpp"
#include "ui/widgets/words.hpp"

#include <QRegularExpression>

namespace epura {

QStringList Panels::papers() {
    QStringList names;
    for (const char* way : {"", "-portrait"})
        for (const std::string_view name : paperNames())
            names << toQString(name) + way;
    return names;
}

void Panels::addScaleRow(Panel& panel, const char* name, const Panel::Field<std::optional<double>>& field) {
    const QString automatic = tr("Largest that fits");
    panel.addTypedChoice(
        name, tr("Scale"),
        {automatic, "10:1", "5:1", "2:1", "1:1", "1:2", "1:5", "1:10", "1:20", "1:50", "1:100", "1:200",
         "1:500", R"(1/4" = 1'-0")", R"(1/8" = 1'-0")"},
        [automatic, field](const Document& document) {
            const std::optional<double> scale = field(const_cast<Document&>(document));
            return scale ? toQString(formatScale(*scale)) : automatic;
        },
        [automatic, field](Document& document, QString text) {
            field(document) = text == automatic || text.isEmpty()
                                  ? std::nullopt
                                  : std::optional(parseScale(text.replace(',', '.').toStdString()));
        });
}

void Panels::addStillRows(Panel& panel) {
    panel.addTypedChoice(
        "still-size", tr("Size"),
        {"1280 × 720", "1920 × 1080", "3840 × 2160", "3000 × 2000", "2000 × 3000", "2048 × 2048",
         "4961 × 3508"},
        [](const Document& document) {
            return QString("%1 × %2").arg(stillSizeOf(document).x()).arg(stillSizeOf(document).y());
        },
        [](Document& document, const QString& text) {
            const QStringList sides = text.split(QRegularExpression("\\D+"), Qt::SkipEmptyParts);
            require(sides.size() == 2, "size", "write it as 1920 × 1080");
            document.page.pixels = Vec2(sides[0].toDouble(), sides[1].toDouble());
            validate(document.page);
            // The pane then shows the frame that is exported.
            if (ViewSpec& view = document.activePane().view;
                isPerspective(view) && view.kind != ViewKind::General)
                view.frameAspect = document.page.pixels->x() / document.page.pixels->y();
        });
    panel.addChoice("quality", tr("Quality"), {tr("Draft"), tr("Good"), tr("Fine"), tr("Reference")},
                    [](Document& document) -> Quality& { return document.still.quality; });
    panel.addChoice(
        "f-number", tr("Depth of field"),
        [](const Document&) {
            return QStringList{tr("All sharp"), "f/1",   "f/1.4", "f/2",  "f/2.8",
                               "f/4",           "f/5.6", "f/8",   "f/11", "f/16"};
        },
        [](const Document& document) {
            return document.still.fNumber
                       ? std::clamp(1 + qRound(2 * std::log2(*document.still.fNumber)), 1, 9)
                       : 0;
        },
        [](Document& document, int stop) {
            document.still.fNumber = stop == 0 ? std::nullopt : std::optional(std::pow(2, (stop - 1) / 2.0));
        });
    panel.addSwitch("clay", tr("White clay"),
                    [](Document& document) -> bool& { return document.still.clay; });
    panel.addSwitch("still-lines", tr("Linework over it"),
                    [](Document& document) -> bool& { return document.still.lines; });
    panel.addSwitch("transparent", tr("Transparent background"),
                    [](Document& document) -> bool& { return document.still.transparent; });
}

Panel* Panels::output(Session& session) {
    auto* panel = new Panel(session);
    panel->addHeading(tr("The active pane as a drawing"));
    panel->addChoice("preset", tr("Drawn as"), {tr("A part"), tr("A building")},
                     [](Document& document) -> Preset& { return document.page.preset; });
    addScaleRow(
        *panel, "page-scale", [](Document & document) -> auto& { return document.page.scale; });
    panel->addChoice(
        "page-paper", tr("Paper"),
        [](const Document&) { return QStringList{tr("Cropped to the model")} + papers(); },
        [](const Document& document) {
            return document.page.paper
                       ? static_cast<int>(papers().indexOf(toQString(document.page.paper->name))) + 1
                       : 0;
        },
        [](Document& document, int option) {
            document.page.paper =
                option == 0 ? std::nullopt : std::optional(parsePaper(papers()[option - 1].toStdString()));
        });
    panel->addChoice("faces", tr("Faces"), {tr("Not filled"), tr("In flat colours"), tr("Shaded")},
                     [](Document& document) -> FaceFill& { return document.page.faces; });
    panel->addSwitch("fit-arcs", tr("Circles as true arcs"),
                     [](Document& document) -> bool& { return document.page.fitArcs; });
    panel->addHeading(tr("As a rendered still"));
    addStillRows(*panel);
    panel->addHeading(tr("The model on the page"));
    panel->addSlider("turn", tr("Turn"), {-180, 180, 1, "°"},
                     [](Document& document) -> double& { return document.turn; });
    panel->addButtons({{"square", tr("Square to the page"), [&session] {
                            session.glide([&](Document& document) {
                                document.turn = dominantTurn(*session.model()->mesh, document.up);
                            });
                        }}});
    return panel;
}

} // namespace epura
