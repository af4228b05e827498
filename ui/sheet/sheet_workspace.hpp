#pragma once

#include "ui/sheet/sheet_canvas.hpp"

class QHBoxLayout;
class QVBoxLayout;

namespace epura {

/// The sheet under its tools and the fields of the selected dimension.
class SheetWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit SheetWorkspace(SheetEditor& editor);

    SheetCanvas& canvas() const { return *canvas_; }

private:
    void addUndefinedLine(QVBoxLayout& column);
    void addTools(QHBoxLayout& row);
    void addField(QHBoxLayout& row, const char* name, const QString& label, std::string Dimension::*value);

    SheetEditor& editor_;
    SheetCanvas* canvas_;
};

} // namespace epura
