#include "ui/photo/photo_workspace.hpp"

#include "ui/photo/photo_advice.hpp"
#include "ui/photo/photo_marks.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/tool_bar.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QLineEdit>
#include <QSlider>
#include <QVBoxLayout>

namespace epura {
namespace {

struct ToolButton {
    PhotoTool tool;
    const char* name; ///< For tests.
    const char* text;
    const char* tip;
    std::optional<Symbol> symbol{}; ///< None for a line, which shows its axis's colour.
};

constexpr std::array toolButtons{
    ToolButton{
        PhotoTool::Move, "photo-move", QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Move"),
        QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Drag a line's end, or a corner of the model (Esc)"),
        Symbol::Select},
    ToolButton{PhotoTool::LineX, "photo-x", "X",
               QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Draw a line along the model's X")},
    ToolButton{PhotoTool::LineY, "photo-y", "Y",
               QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Draw a line along the model's Y")},
    ToolButton{PhotoTool::LineZ, "photo-z", "Z",
               QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Draw a line along the model's Z")},
    ToolButton{PhotoTool::Pin, "photo-pin", QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Pin"),
               QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Pin a point of the model to its place"),
               Symbol::Pin},
    ToolButton{PhotoTool::Mask, "photo-mask", QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Mask"),
               QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Outline what stands before the model"),
               Symbol::Mask},
    ToolButton{PhotoTool::Length, "photo-length", QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Length"),
               QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Measure between two points on the ground"),
               Symbol::Dimension},
    ToolButton{PhotoTool::Height, "photo-height", QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Height"),
               QT_TRANSLATE_NOOP("epura::PhotoWorkspace", "Measure from the ground to a point above"),
               Symbol::Height}};

} // namespace

PhotoWorkspace::PhotoWorkspace(PhotoEditor& editor, Renderer& renderer)
    : editor_(editor), canvas_(new PhotoCanvas(editor, renderer)) {
    auto* bar = new ToolBar(tr("Tools of the photograph"), Qt::ToolButtonTextUnderIcon);
    addTools(*bar);
    addLengthField(*bar);
    addLooks(*bar);
    addDoubts();

    QLabel* step = oneLineLabel(); // A second line would move the picture under the pointer.
    step->setObjectName("photo-step");
    step->setContentsMargins(8, 2, 8, 5);
    keepUpToDate([this, step] {
        step->setText(PhotoAdvice::nextStep(canvas_->gesture()));
        step->setToolTip(step->text());
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar);
    column->addWidget(step);
    column->addWidget(canvas_, 1);
    setFocusProxy(canvas_);
}

void PhotoWorkspace::keepUpToDate(const std::function<void()>& refresh) {
    connect(&canvas_->gesture(), &PhotoGesture::changed, this, refresh);
    refresh();
}

void PhotoWorkspace::addTools(ToolBar& bar) {
    QAction* find =
        bar.addAction(iconOf(Symbol::FindLines), tr("Find Lines"), &editor_, &PhotoEditor::findLines);
    find->setObjectName("photo-find");
    find->setToolTip(tr("Replace the lines with those that Epura finds itself"));
    keepUpToDate([this, find] { find->setEnabled(editor_.photograph() != nullptr); });
    bar.addSeparator();
    for (const ToolButton& button : toolButtons) {
        QAction* action = bar.addAction(tr(button.text), this, [this, tool = button.tool] {
            canvas_->setFocus();
            canvas_->gesture().take(tool);
        });
        action->setObjectName(button.name);
        action->setToolTip(tr(button.tip));
        action->setCheckable(true);
        action->setIcon(button.symbol ? iconOf(*button.symbol)
                                      : strokeIcon(colourOfGuide(axisOfTool(button.tool).value())));
        keepUpToDate([this, action, tool = button.tool] {
            action->setEnabled(editor_.match() != nullptr);
            action->setChecked(canvas_->gesture().tool() == tool);
        });
    }
}

void PhotoWorkspace::addLengthField(ToolBar& bar) {
    NumberField* field = NumberField::forTypedLength("photo-true-length", tr("True size"));
    field->setToolTip(tr("The true size of what you have measured. It sets the scale."));
    field->setFocusPolicy(Qt::ClickFocus); // A measurement gives it the focus, and nothing else should.
    bar.addSeparator();
    bar.addCaption(tr("True size"));
    bar.addWidget(field);

    PhotoGesture& gesture = canvas_->gesture();
    const Session& session = editor_.session();
    connect(field, &QDoubleSpinBox::valueChanged, this, [this, &gesture, &session](double length) {
        if (length > 0)
            gesture.stateLength(length / session.lengths().shownPerUnit());
        canvas_->setFocus();
    });
    connect(
        &gesture, &PhotoGesture::measured, field,
        [field] {
            field->setFocus();
            field->selectAll();
        },
        Qt::QueuedConnection); // Once it shows the measurement.
    connect(field, &QDoubleSpinBox::editingFinished, field->findChild<QLineEdit*>(), &QLineEdit::deselect,
            Qt::QueuedConnection); // Enter selects all, which looks as if it still had the focus.
    keepUpToDate([this, field, &gesture, &session] {
        const std::optional<PhotoSpan> span = gesture.measurement();
        const std::optional<KnownLength> known =
            editor_.match() != nullptr ? editor_.match()->clues.knownLength : std::nullopt;
        const double stated = known ? known->length : 0;
        const QSignalBlocker quiet(field);
        field->setEnabled(span || known);
        field->setUnit(session.lengths().suffix());
        field->display(session.lengths().shownPerUnit() *
                       (span ? gesture.lengthOf(*span).value_or(0) : stated));
    });
}

void PhotoWorkspace::addLooks(ToolBar& bar) {
    bar.addSeparator();
    QAction* guides = bar.addAction(iconOf(Symbol::Guides), tr("Guides"));
    guides->setObjectName("photo-guides");
    guides->setToolTip(tr("Show the lines, the pins, the horizon and the grid"));
    guides->setCheckable(true);
    guides->setChecked(true);
    connect(guides, &QAction::toggled, canvas_, &PhotoCanvas::showGuides);

    constexpr int steps = 100;
    auto* fade = new QSlider(Qt::Horizontal);
    fade->setObjectName("photo-fade");
    fade->setAccessibleName(tr("Fade from the photograph to the model"));
    fade->setToolTip(fade->accessibleName());
    fade->setRange(0, steps);
    fade->setValue(qRound(steps * PhotoCanvas::firstFade));
    fade->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 10);
    connect(fade, &QSlider::valueChanged, canvas_,
            [this](int step) { canvas_->setFade(static_cast<double>(step) / steps); });
    bar.addCaption(tr("Fade"));
    bar.addWidget(fade);
}

void PhotoWorkspace::addDoubts() {
    // It lies over the picture, since it comes and goes during a drag.
    QLabel* doubts = plainLabel();
    doubts->setObjectName("photo-doubts");
    doubts->setAttribute(Qt::WA_TransparentForMouseEvents);
    doubts->setStyleSheet("background: rgba(255, 243, 205, 235); color: #4A3A00; padding: 5px 8px");
    auto* column = new QVBoxLayout(canvas_);
    column->setContentsMargins({});
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->addStretch();
    column->addWidget(doubts);
    keepUpToDate([this, doubts] {
        doubts->setText(PhotoAdvice::doubts(editor_));
        doubts->setVisible(!doubts->text().isEmpty());
    });
}

} // namespace epura
