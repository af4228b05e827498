#include "ui/widgets/icons.hpp"

#include "ui/widgets/colours.hpp"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

namespace epura {
namespace {

/// SVG path data, on a square whose pixels' centres lie at 0 to 19.
struct Glyph {
    QString outline;  ///< Stroked in the text's colour.
    QString accent{}; ///< Stroked in the accent.
    QString tint{};   ///< Filled with a pale accent, beneath both.
};

class GlyphIcon : public QIconEngine {
public:
    explicit GlyphIcon(Glyph glyph, std::optional<QColor> accent = {})
        : glyph_(std::move(glyph)), accent_(accent) {}

    QIconEngine* clone() const override { return new GlyphIcon(glyph_, accent_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const bool enabled = mode != QIcon::Disabled;
        const QColor ink = QGuiApplication::palette().color(enabled ? QPalette::Active : QPalette::Disabled,
                                                            QPalette::WindowText);
        const QColor accent = enabled ? accent_.value_or(themeColours().accent) : ink;
        const QString picture = QString(R"(<svg viewBox="-.5 -.5 20 20" fill="none" stroke-width="1.2"
                stroke-linecap="round" stroke-linejoin="round">
            <path d="M0 0 %5" fill="%2" fill-opacity=".3"/>
            <path d="%3" stroke="%1"/>
            <path d="%4" stroke="%2" stroke-width="%6"/></svg>)")
                                    .arg(ink.name(), accent.name(), glyph_.outline, glyph_.accent,
                                         glyph_.tint, accent_ ? "2.6" : "1.4");
        QSvgRenderer(picture.toUtf8()).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    Glyph glyph_;
    std::optional<QColor> accent_;
};

QString circleAt(double x, double y, double radius) {
    return QString("M%1 %2 a%3 %3 0 0 0 %4 0 a%3 %3 0 0 0 -%4 0z")
        .arg(x - radius)
        .arg(y)
        .arg(radius)
        .arg(2 * radius);
}

Glyph glyphOf(Symbol symbol) {
    switch (symbol) {
    case Symbol::Open:
        return {"M1 16V3H7L9 5H16V8 M1 16L4 8H18L15 16z", {}, "M1 16L4 8H18L15 16z"};
    case Symbol::Save:
        return {"M2 2H14L17 5V17H2z M6 2V6H12V2 M5 17V11H14V17", {}, "M5 17V11H14V17z"};
    case Symbol::Export:
        return {"M12 6V2H2V17H12V13", "M7 9.5H18 M15 6.5L18 9.5L15 12.5"};
    case Symbol::Render:
        return {"M1 3H18V16H1z M1 14L7 8L11 12L13 10L18 15", circleAt(14, 6.5, 1),
                "M1 14L7 8L11 12L13 10L18 15V16H1z"};
    case Symbol::Undo:
        return {"M3 7H12a4.5 4.5 0 0 1 0 9H7 M7 3L3 7L7 11"};
    case Symbol::Redo:
        return {"M16 7H7a4.5 4.5 0 0 0 0 9H12 M12 3L16 7L12 11"};
    case Symbol::Sheet:
        return {"M1 3H18V16H1z M10 16V13H18", "M4 6H8V10H4z M11 6H15V10H11z"};
    case Symbol::Photo:
        return {"M1 6H5L7 3H12L14 6H18V16H1z", circleAt(9.5, 10.5, 3)};
    case Symbol::Explorer:
        return {"M11 5L18 1V13L11 17z", "M11 5L1 10L11 17", "M11 5L18 1V13L11 17z"};
    case Symbol::Fit:
        return {"M2 6V2H6 M13 2H17V6 M17 13V17H13 M6 17H2V13", "M6 6H13V13H6z", "M6 6H13V13H6z"};
    case Symbol::Parts:
        return {"M1 2H8V6H1z M4 6V15H10 M4 9H10 M10 13H17V17H10z", "M10 7H17V11H10z", "M10 7H17V11H10z"};
    case Symbol::Section:
        return {"M2 3H17V16H2z", "M3 8L7 4 M3 14L13 4 M8 15L16 7 M14 15L16 13"};
    case Symbol::Sun:
        return {"M9.5 1V3 M9.5 16V18 M1 9.5H3 M16 9.5H18 M3.5 3.5L5 5 M14 14L15.5 15.5 M3.5 15.5L5 14 M14 "
                "5L15.5 3.5",
                circleAt(9.5, 9.5, 3.7), circleAt(9.5, 9.5, 3.7)};
    case Symbol::Measure:
        return {"M1 6H18V13H1z M4 6V9 M7 6V10 M10 6V9 M13 6V10 M16 6V9", {}, "M1 6H18V13H1z"};
    case Symbol::Search:
        return {circleAt(8, 8, 5) + "M12 12L17 17"};
    case Symbol::Select:
        return {"M5 2V15L8 12L10.5 17.5L12.8 16.4L10.4 11.2H14.5z", {}, "M5 2V15L8 12L10.4 11.2H14.5z"};
    case Symbol::Dimension:
        return {"M2 3V16 M17 3V16", "M2 7H17 M5 5L2 7L5 9 M14 5L17 7L14 9"};
    case Symbol::Ordinates:
        return {"M2 17V12H9V14H17V17z", "M2 9V2 M9 9V2 M17 11V2"};
    case Symbol::Note:
        return {"M10 3H18 M10 6H15", "M18 9H9L2 17 M2 13V17H6"};
    case Symbol::Thread:
        return {circleAt(9.5, 9.5, 4.5), "M11 2.1A7.5 7.5 0 1 0 16.9 8"};
    case Symbol::Datum:
        return {"M5 1H14V10H5z M7.5 8L9.5 3L11.5 8 M8.3 6.5H10.7", "M9.5 10V13 M9.5 13L6 18H13z",
                "M9.5 13L6 18H13z"};
    case Symbol::ToleranceFrame:
        return {"M0 4H19V15H0z M11 4V15 M14 9.5H16", circleAt(5.5, 9.5, 2) + "M2 9.5H9 M5.5 6V13"};
    case Symbol::Finish:
        return {"M1 17H18", "M11 9H3L7 16L14 3H18"};
    case Symbol::CuttingLine:
        return {"M4 8H15V17H4z",
                "M1 12H6 M9 12H10 M13 12H18 M1 12V3 M18 12V3 M0 5L1 3L2.5 5 M16.5 5L18 3L19 5"};
    case Symbol::HalfSection:
        return {circleAt(9, 10, 7), "M9 1V10H18", "M9 10V3A7 7 0 0 1 16 10z"};
    case Symbol::OffsetSection:
        return {"M3 3H16V16H3z", "M0 7H9V12H19"};
    case Symbol::Detail:
        return {"M1 3H10V17", circleAt(10, 7, 5.5) + "M14 11L18 15", circleAt(10, 7, 5.5)};
    case Symbol::Auxiliary:
        return {"M1 18V8L11 18z", "M5 6L10 1L18 9L13 14z", "M5 6L10 1L18 9L13 14z"};
    case Symbol::Break:
        return {"M7 6H1V13H7 M12 6H18V13H12", "M8 3V8L6 9L9 10L7 11V16 M13 3V8L11 9L14 10L12 11V16"};
    case Symbol::FindLines:
        return {circleAt(8, 8, 6) + "M12.5 12.5L18 18", "M4.5 8L11 5 M5 10.5L11.5 10"};
    case Symbol::Pin:
        return {"M9.5 10V18", circleAt(9.5, 6, 4), circleAt(9.5, 6, 4)};
    case Symbol::Mask:
        return {"M3 16L2 7L9 2L17 6L12 10L16 17z", {}, "M3 16L2 7L9 2L17 6L12 10L16 17z"};
    case Symbol::Height:
        return {"M3 2H16 M3 17H16", "M9 2V17 M7 5L9 2L11 5 M7 14L9 17L11 14"};
    case Symbol::Guides:
        return {"M1 5H18", "M1 17L9.5 5L18 17 M9.5 5V17"};
    case Symbol::Home:
        return {"M1 10L9.5 2L18 10 M4 8V17H8V12H11V17H15V8", {}, "M4 8L9.5 2L15 8V17H11V12H8V17H4z"};
    case Symbol::Back:
        return {"M17 9.5H2 M8 3.5L2 9.5L8 15.5"};
    case Symbol::Forward:
        return {"M2 9.5H17 M11 3.5L17 9.5L11 15.5"};
    case Symbol::Play:
        return {"M5 3L16 9.5L5 16z", {}, "M5 3L16 9.5L5 16z"};
    case Symbol::Pause:
        return {"M4 3H8V16H4z M11 3H15V16H11z", {}, "M4 3H8V16H4z M11 3H15V16H11z"};
    case Symbol::Close:
        return {"M5 5L14 14 M14 5L5 14"};
    }
    unreachable();
}

Glyph glyphOf(Layout layout) {
    const QString frame = "M1 3H19V15H1z";
    switch (layout) {
    case Layout::Gallery:
        return {frame + "M7 3V15 M13 3V15 M1 7H19 M1 11H19", {}, "M1 3H7V7H1z"};
    case Layout::Multiview:
        return {frame + "M10 3V15 M1 9H19", {}, "M1 3H10V9H1z"};
    case Layout::Pair:
        return {frame + "M10 3V15", {}, "M1 3H10V15H1z"};
    case Layout::Single:
        return {frame, {}, frame};
    }
    unreachable();
}

Glyph glyphOf(Style style) {
    const QString cube = "M2 6H13V17H2z M2 6L7 1H18V12L13 17 M13 6L18 1";
    switch (style) {
    case Style::Shaded:
        return {cube, {}, "M2 6L7 1H18V12L13 17H2z"};
    case Style::HiddenLine:
        return {cube};
    case Style::HiddenDashed:
        return {cube, "M7 3V4 M7 8V9 M7 12H8 M10.5 12H11 M15 12H16 M5 14L4 15"};
    case Style::Wireframe:
        return {cube, "M7 1V12H18 M7 12L2 17"};
    }
    unreachable();
}

} // namespace

QIcon iconOf(Layout layout) {
    return QIcon(new GlyphIcon(glyphOf(layout)));
}

QIcon iconOf(Style style) {
    return QIcon(new GlyphIcon(glyphOf(style)));
}

QIcon iconOf(Symbol symbol) {
    return QIcon(new GlyphIcon(glyphOf(symbol)));
}

QIcon strokeIcon(const QColor& colour) {
    return QIcon(new GlyphIcon({{}, "M3 16L16 3"}, colour));
}

} // namespace epura
