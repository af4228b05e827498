#include "ui/tools/pane_tools.generated.hpp"

namespace epura {
namespace {

class SectionByFaceTool : public PickingTool {
public:
    SectionByFaceTool() : PickingTool({.name = "section-by-face"}, 1) {}

    QString hint(const Session& /*session*/) const override {
        return tr("Click a face for the section to be parallel to · Esc ends");
    }

private:
    void commit(Session& session, const std::vector<Pick>& picks) const override {
        session.point({});
        session.edit([&face = picks[0]](Document& document) {
            document.section = document.section.value_or(Section());
            document.section->normal = face.normal;
            document.section->offset = face.normal.dot(face.point);
        });
    }
};

} // namespace

const PaneTool* pane_tools::sectionByFace() {
    static const SectionByFaceTool tool;
    return &tool;
}

} // namespace epura
