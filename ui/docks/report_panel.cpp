#include "ui/docks/panels.hpp"
#include "ui/session/part_edits.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QCheckBox>

namespace epura {
namespace {

struct Facts {
    Box3 bounds;
    std::size_t triangles = 0;
    double area = 0;
    std::optional<double> volume;
    std::size_t open = 0, nonManifold = 0;
    std::shared_ptr<std::vector<Segment3>> flaws = std::make_shared<std::vector<Segment3>>();
};

Facts factsOf(const Mesh& mesh, Progress& progress) {
    const Surface surface = makeSurface(mesh, progress);
    const EdgeFlaws flaws = edgeFlawsOf(surface);
    Facts facts{boundsOf(mesh),    mesh.triangles.size(), areaOf(mesh),
                volumeOf(surface), flaws.open.size(),     flaws.nonManifold.size()};
    for (const auto& [from, to] : concatenate<Edge>({flaws.open, flaws.nonManifold}))
        facts.flaws->push_back({surface.origin + surface.points[from], surface.origin + surface.points[to]});
    return facts;
}

/// Keeps the facts of the selected parts, or else of the whole model, finding them in the background.
class Surveyor : public QObject {
public:
    Surveyor(Session& session, QObject* parent) : QObject(parent), session_(session) {}

    const std::optional<Facts>& facts() {
        const std::vector<Index>& parts = session_.highlights().parts;
        if (mesh_.lock() == session_.model()->mesh && parts_ == parts)
            return facts_;
        mesh_ = session_.model()->mesh;
        parts_ = parts;
        facts_.reset();
        task_.start([this, mesh = session_.model()->mesh, parts](Progress& progress) {
            std::vector<std::uint8_t> mask(mesh->parts.size() + 1, parts.empty() ? 1 : 0);
            for (const Index part : parts)
                mask[part] = 1;
            return [this, found = factsOf(onlyParts(*mesh, mask), progress)] {
                facts_ = found;
                if (session_.highlights().edges)
                    session_.highlight({session_.highlights().parts, found.flaws});
                emit session_.changed();
            };
        });
        return facts_;
    }

private:
    Session& session_;
    std::weak_ptr<const Mesh> mesh_;
    std::vector<Index> parts_;
    std::optional<Facts> facts_;
    Task task_;
};

} // namespace

Panel* Panels::report(Session& session) {
    auto* panel = new Panel(session);
    auto* surveyor = new Surveyor(session, panel);
    addSettings(*panel, settings::parts());
    QLabel* title = heading({});
    title->setMinimumWidth(1);
    panel->addRow({}, title, [&session, title](const Document&) {
        const std::vector<Index>& parts = session.highlights().parts;
        if (parts.size() == 1)
            title->setText(toQString(session.model()->source->parts.at(parts[0]).name));
        else
            title->setText(parts.empty() ? tr("All that is shown") : tr("%1 parts").arg(parts.size()));
    });
    const auto addFact = [&](const char* name, const QString& label,
                             const std::function<QString(const Facts&, const Lengths&)>& text) {
        panel->addNote(name, label, [&session, surveyor, text](const Document&) {
            const std::optional<Facts>& facts = surveyor->facts();
            return facts && !facts->bounds.isEmpty() ? text(*facts, session.lengths()) : QString("…");
        });
    };
    addFact("report-size", tr("Size"),
            [](const Facts& facts, const Lengths& lengths) { return lengths.sizeText(facts.bounds); });
    addFact("report-area", tr("Area"),
            [](const Facts& facts, const Lengths& lengths) { return lengths.areaText(facts.area); });
    addFact("report-volume", tr("Volume"), [](const Facts& facts, const Lengths& lengths) {
        return facts.volume ? lengths.volumeText(*facts.volume) : tr("None: the surface is not closed");
    });
    addFact("report-triangles", tr("Triangles"),
            [](const Facts& facts, const Lengths&) { return QString("%L1").arg(facts.triangles); });
    addFact("report-edges", tr("Edges"), [](const Facts& facts, const Lengths&) {
        return tr("%L1 open, %L2 non-manifold").arg(facts.open).arg(facts.nonManifold);
    });

    auto* flaws = new QCheckBox(tr("Highlight these edges in the panes"));
    flaws->setObjectName("flaws");
    QObject::connect(flaws, &QCheckBox::clicked, panel, [&session, surveyor](bool on) {
        const auto edges = surveyor->facts().value_or(Facts()).flaws;
        session.highlight({session.highlights().parts, on ? edges : nullptr});
    });
    panel->addRow({}, flaws, [&session, flaws](const Document&) {
        flaws->setChecked(session.highlights().edges != nullptr);
    });
    return panel;
}

} // namespace epura
