#pragma once

#include "ui/paper/sheet_canvas.hpp"

class QHBoxLayout;

namespace epura {

/// The sheet under its tools and the fields of the selected dimension.
class SheetWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit SheetWorkspace(SheetDesk& desk);

    SheetCanvas& canvas() const { return *canvas_; }

private:
    void addTools(QHBoxLayout& row);
    void addField(QHBoxLayout& row, const char* name, const QString& label, std::string Dimension::*value);

    SheetDesk& desk_;
    SheetCanvas* canvas_;
};

} // namespace epura
