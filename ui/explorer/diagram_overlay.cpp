#include "ui/explorer/diagram_overlay.hpp"

#include "ui/explorer/role_look.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/words.hpp"

#include <QPainter>

namespace epura {
namespace {

/// In pixels.
constexpr double dotRadius = 4, labelPadding = 3;

/// A label's ground lets lines show through, but not enough to cross its letters.
constexpr double groundOpacity = 0.85;

double detourFor(Diagram::Content content) {
    switch (content) {
    case Diagram::Content::Picture:
        return std::numeric_limits<double>::infinity();
    case Diagram::Content::Window:
        return 260;
    case Diagram::Content::Model:
        return 30;
    }
    unreachable();
}

void paintOnGround(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(themeColours().paper, groundOpacity));
    painter.drawRoundedRect(box, labelPadding, labelPadding);
    painter.setPen(colour);
    painter.drawText(box, Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace

DiagramOverlay::DiagramOverlay(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void DiagramOverlay::display(const Diagram& diagram, const Mat4& pixelsFromScene,
                             const Diagram::Kinds& unlabelled, const QString& notice) {
    const auto pixelOf = [&](const Vec3& point) -> Vec2 { return project(pixelsFromScene, point).head<2>(); };
    const std::vector<Label> before = std::exchange(labels_, {});
    dots_.clear();
    LabelProblem problem{{Vec2::Zero(), Vec2(width(), height())}, {}};
    for (const Diagram::Mark& mark : diagram.marks) {
        const Vec2 anchor = pixelOf(mark.place);
        if (mark.shape == Diagram::Shape::Dot) {
            dots_.emplace_back(anchor, mark.role);
            problem.dots.push_back(anchor);
        }
        if (mark.label.empty() || unlabelled.contains(mark.kind) || !problem.room.contains(anchor))
            continue;
        const QString text = tr(mark.label.c_str());
        labels_.push_back({text, mark.role, anchor});
        const QSizeF size = QFontMetricsF(font()).size(Qt::TextSingleLine, text);
        problem.labels.push_back({anchor,
                                  {size.width() + 2 * labelPadding, size.height()},
                                  mark.shape == Diagram::Shape::Caption});
        for (const Label& last : before)
            if (last.text == text && last.place)
                problem.labels.back().lastOffset = last.place->box.center() - last.anchor;
    }
    for (const Diagram::Area& area : diagram.areas) {
        problem.areas.push_back({{}, detourFor(area.content)});
        for (const Vec3& point : area.points)
            problem.areas.back().points.push_back(pixelOf(point));
    }
    notice_ = notice;
    placeLabels(problem);
    update();
}

void DiagramOverlay::placeLabels(LabelProblem& problem) {
    const QString given = notice_;
    // A longer notice takes room from the labels, and so may have more of them to name.
    do {
        problem.room.max().y() = noticeBox().top();
        const auto places = layOutLabels(problem);
        QStringList unplaced;
        for (std::size_t i = 0; i < places.size(); ++i) {
            labels_[i].place = places[i];
            if (!places[i])
                unplaced << labels_[i].text;
        }
        notice_ = unplaced.isEmpty()
                      ? given
                      : tr("%1 No room to label %2.").arg(given, unplaced.join("; ")).trimmed();
    } while (noticeBox().top() < problem.room.max().y());
}

QRectF DiagramOverlay::noticeBox() const {
    if (notice_.isEmpty())
        return {QPointF(0, height()), QSizeF(0, 0)};
    const QRectF room = QRectF(rect()).adjusted(labelPadding, 0, -labelPadding, 0);
    return QFontMetricsF(font())
        .boundingRect(room, Qt::AlignBottom | Qt::AlignHCenter | Qt::TextWordWrap, notice_)
        .adjusted(-labelPadding, 0, labelPadding, 0);
}

void DiagramOverlay::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Label& label : labels_) {
        if (label.place && label.place->leader) {
            painter.setPen(QPen(lookOf(label.role).colour, 1.3, Qt::DotLine));
            painter.drawLine(toQPoint(label.place->leader->from), toQPoint(label.place->leader->to));
        }
    }
    painter.setPen(QPen(themeColours().paper, 1));
    for (const auto& [place, role] : dots_) {
        painter.setBrush(lookOf(role).colour);
        painter.drawEllipse(toQPoint(place), dotRadius, dotRadius);
    }
    for (const Label& label : labels_)
        if (label.place)
            paintOnGround(painter, toQRect(label.place->box), label.text, lookOf(label.role).colour);
    if (!notice_.isEmpty())
        paintOnGround(painter, noticeBox(), notice_, themeColours().text);
}

} // namespace epura
