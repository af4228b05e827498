#include "ui/photo/photo_gesture.hpp"

namespace epura {

std::optional<int> axisOfTool(PhotoTool tool) {
    return tool <= PhotoTool::LineZ ? std::optional(static_cast<int>(tool)) : std::nullopt;
}

PhotoGesture::PhotoGesture(PhotoEditor& editor) : editor_(editor) {
    connect(&editor, &PhotoEditor::changed, this, &PhotoGesture::follow);
    connect(&editor, &PhotoEditor::opened, this, [this] {
        const PhotoMatch* match = editor_.match();
        take(match != nullptr && !match->camera ? PhotoTool::LineX : PhotoTool::Move);
    });
    connect(&editor.session(), &Session::opened, this, [this] { take(PhotoTool::Move); });
}

void PhotoGesture::follow() {
    // Undo may have taken a handle away, or the whole photograph.
    const PhotoMatch* match = editor_.match();
    const std::vector<PhotoHandle> handles =
        match != nullptr ? handlesOf(*match) : std::vector<PhotoHandle>();
    for (std::optional<PhotoHandle>* handle : {&hovered_, &held_})
        if (std::find(handles.begin(), handles.end(), *handle) == handles.end())
            handle->reset();
    if (match == nullptr) {
        drop();
        measurement_.reset();
    }
    emit changed();
}

void PhotoGesture::drop() {
    points_.clear();
    corner_.reset();
    hovered_.reset();
    held_.reset();
    isPressed_ = false;
}

void PhotoGesture::take(PhotoTool tool) {
    tool_ = tool;
    drop();
    measurement_.reset();
    emit changed();
}

void PhotoGesture::escape() {
    const bool isHalfway = !points_.empty() || isPressed_;
    take(isHalfway ? tool_ : PhotoTool::Move);
}

std::optional<PhotoCamera> PhotoGesture::camera() const {
    const PhotoMatch* match = editor_.match();
    if (match == nullptr)
        return std::nullopt;
    if (!match->camera && (tool_ == PhotoTool::Pin || !match->clues.pairs.empty()))
        return standInCamera(match->clues, editor_.matchedModel());
    return match->camera;
}

std::optional<PhotoHandle> PhotoGesture::handleAtCursor() const {
    std::optional<PhotoHandle> nearest;
    double least = reach_;
    for (const PhotoHandle& handle : handlesOf(*editor_.match())) {
        // Other tools must be able to start where a line ends.
        const bool isOffered =
            tool_ == PhotoTool::Move || (tool_ == PhotoTool::Pin && handle.kind == PhotoHandle::OfPin);
        if (const double apart = (placeOf(handle, *editor_.match()) - cursor_).norm();
            isOffered && apart < least) {
            least = apart;
            nearest = handle;
        }
    }
    return nearest;
}

std::optional<Vec3> PhotoGesture::cornerAtCursor() const {
    const PhotoEditor::Standing& standing = editor_.standing();
    const std::optional<PhotoCamera> through = camera();
    if (!standing.picker || !through || (tool_ != PhotoTool::Move && tool_ != PhotoTool::Pin))
        return std::nullopt;
    const Mat4 pixelFromModel = pageFromModel(through->viewOf(standing.model->prepared->hull), through->size);
    const std::optional<Pick> pick = standing.picker->snapAt(pixelFromModel, cursor_, reach_);
    const bool isOffered = pick && (pick->kind == Pick::Vertex || tool_ == PhotoTool::Pin);
    return isOffered ? std::optional(pick->point) : std::nullopt;
}

void PhotoGesture::hover(const Vec2& pixel, double reach) {
    cursor_ = pixel;
    reach_ = reach;
    if (editor_.match() != nullptr && points_.empty()) {
        hovered_ = handleAtCursor();
        corner_ = hovered_ ? std::nullopt : cornerAtCursor();
    }
    emit changed();
}

bool PhotoGesture::press() {
    if (editor_.match() == nullptr)
        return false;
    held_ = hovered_;
    isPressed_ = true;
    if (held_) {
        cursor_ = placeOf(*held_, *editor_.match());
    } else if (tool_ == PhotoTool::Mask) {
        if (!points_.empty() && (cursor_ - points_.front()).norm() < reach_)
            closeOutline();
        else if (points_.empty() || points_.back() != cursor_)
            points_.push_back(cursor_);
    } else if (!points_.empty()) {
        complete();
    } else if (corner_) {
        cursor_ = camera().value().pixelOf(*corner_).value_or(cursor_);
        points_ = {cursor_};
    } else if (axisOfTool(tool_) || isMeasuring()) {
        points_ = {cursor_};
    } else {
        isPressed_ = false;
    }
    emit changed();
    return isPressed_;
}

void PhotoGesture::drag(const Vec2& by) {
    if (!isPressed_)
        return;
    cursor_ += by;
    if (held_) {
        nudge(cursor_ - placeOf(*held_, *editor_.match()));
    } else if (tool_ == PhotoTool::Mask && !points_.empty()) {
        points_.back() = cursor_;
    } else if (!points_.empty() && !isMeasuring()) {
        complete();
    }
    emit changed();
}

void PhotoGesture::release() {
    if (!std::exchange(isPressed_, false))
        return;
    if (isMeasuring() && !points_.empty() && points_.front() != cursor_)
        complete();
    if (tool_ == PhotoTool::Move) { // A stray click on a corner must not start a pin.
        points_.clear();
        corner_.reset();
    }
    emit changed();
}

void PhotoGesture::complete() {
    const Vec2 from = points_.front();
    const Clues& clues = editor_.match()->clues;
    if (!corner_ && (cursor_ - from).norm() < 1) // The second half of a double click.
        return;
    points_.clear();
    if (const std::optional<Vec3> point = std::exchange(corner_, std::nullopt)) {
        // A corner that is pinned already gets its new place. Where a known length gives the scale, dragging
        // any corner moves the model, and so replaces its one pin.
        const bool movesModel = tool_ == PhotoTool::Move && clues.knownLength && clues.pairs.size() == 1;
        const auto isReplaced = [&](const PointPair& pair) { return movesModel || pair.point == *point; };
        const auto number = static_cast<std::size_t>(
            std::find_if(clues.pairs.begin(), clues.pairs.end(), isReplaced) - clues.pairs.begin());
        editor_.edit(
            [&](PhotoMatch& match) {
                match.clues.pairs.resize(std::max(match.clues.pairs.size(), number + 1));
                match.clues.pairs[number] = {cursor_, *point};
            },
            tr("Add Pin"));
        held_ = {PhotoHandle::OfPin, number};
    } else if (const std::optional<int> axis = axisOfTool(tool_)) {
        const std::size_t number = clues.lines.size();
        const GuideLine line{swappedAxis(*axis, editor_.session().document().up), from, cursor_};
        editor_.edit([&](PhotoMatch& match) { match.clues.lines.push_back(line); }, tr("Add Line"));
        held_ = {PhotoHandle::OfLine, number, 1};
    } else {
        measurement_ = {from, cursor_, tool_ == PhotoTool::Height};
        emit measured();
    }
    follow();
}

void PhotoGesture::closeOutline() {
    constexpr std::size_t leastCorners = 3;
    if (tool_ == PhotoTool::Mask && points_.size() >= leastCorners)
        editor_.edit([&](PhotoMatch& match) { match.inFront.push_back(std::exchange(points_, {})); },
                     tr("Add Mask"));
}

void PhotoGesture::nudge(const Vec2& by) {
    if (const std::optional<PhotoHandle> handle = selected())
        editor_.edit([&](PhotoMatch& match) { moveHandle(*handle, placeOf(*handle, match) + by, match); },
                     tr("Move %1").arg(nameOfOwner(*handle)));
}

void PhotoGesture::removeSelected() {
    const std::optional<PhotoHandle> handle = selected();
    if (!handle)
        return;
    drop();
    editor_.edit([&](PhotoMatch& match) { removeOwnerOf(*handle, match); },
                 tr("Remove %1").arg(nameOfOwner(*handle)));
}

std::optional<PhotoSpan> PhotoGesture::measurement() const {
    if (isMeasuring() && !points_.empty())
        return PhotoSpan{points_.front(), cursor_, tool_ == PhotoTool::Height};
    return measurement_;
}

std::optional<double> PhotoGesture::lengthOf(const PhotoSpan& span) const {
    const PhotoMatch* match = editor_.match();
    if (match == nullptr || !match->camera || !match->hasScale())
        return std::nullopt;
    return epura::measured(span, *match->camera, groundOf(match->clues, editor_.matchedModel()));
}

void PhotoGesture::stateLength(double length) {
    const std::optional<PhotoSpan> span = std::exchange(measurement_, std::nullopt);
    editor_.edit(
        [&](PhotoMatch& match) {
            if (span)
                match.clues.knownLength = {*span, length};
            else if (match.clues.knownLength)
                match.clues.knownLength->length = length;
        },
        tr("Known Length"));
    take(PhotoTool::Move);
}

bool PhotoGesture::isAiming() const {
    return isPressed_ || !points_.empty() || (tool_ != PhotoTool::Move && tool_ != PhotoTool::Pin);
}

} // namespace epura
