#pragma once

#include "ui/docks/panel.hpp"
#include "ui/paper/sheet_desk.hpp"

namespace epura {

/// The document's sheets, and the active one's paper, views and title block.
class SheetPanel : public Panel {
    Q_OBJECT

public:
    explicit SheetPanel(SheetDesk& desk);

private:
    void addSheetRows();
    void addPaperRows();
    void addViewRows();
    void addViewList();
    void addDimensionRows();

    SheetDesk& desk_;
};

/// Adds a sheet to the document, and shows it.
void addSheet(Session& session, Preset preset);

} // namespace epura
