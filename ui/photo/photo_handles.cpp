#include "ui/photo/photo_handles.hpp"

#include <QCoreApplication>

namespace epura {
namespace {

/// `Match` is PhotoMatch, with or without const.
template <class Match>
auto& pointOfHandle(const PhotoHandle& handle, Match& match) {
    const auto endOf = [&](auto& stretch) -> auto& {
        return handle.corner == 0 ? stretch.from : stretch.to;
    };
    switch (handle.kind) {
    case PhotoHandle::OfLine:
        return endOf(match.clues.lines.at(handle.number));
    case PhotoHandle::OfPin:
        return match.clues.pairs.at(handle.number).pixel;
    case PhotoHandle::OfKnownLength:
        return endOf(match.clues.knownLength.value().span);
    case PhotoHandle::OfMask:
        return match.inFront.at(handle.number).at(handle.corner);
    }
    unreachable();
}

} // namespace

std::vector<PhotoHandle> handlesOf(const PhotoMatch& match) {
    std::vector<PhotoHandle> handles;
    const auto add = [&](PhotoHandle::Kind kind, std::size_t number, std::size_t corners) {
        for (std::size_t corner = 0; corner < corners; ++corner)
            handles.push_back({kind, number, corner});
    };
    for (std::size_t number = 0; number < match.clues.pairs.size(); ++number)
        add(PhotoHandle::OfPin, number, 1);
    for (std::size_t number = 0; number < match.clues.lines.size(); ++number)
        add(PhotoHandle::OfLine, number, 2);
    add(PhotoHandle::OfKnownLength, 0, match.clues.knownLength ? 2 : 0);
    for (std::size_t number = 0; number < match.inFront.size(); ++number)
        add(PhotoHandle::OfMask, number, match.inFront[number].size());
    return handles;
}

Vec2 placeOf(const PhotoHandle& handle, const PhotoMatch& match) {
    return pointOfHandle(handle, match);
}

void moveHandle(const PhotoHandle& handle, const Vec2& pixel, PhotoMatch& match) {
    pointOfHandle(handle, match) = pixel;
}

void removeOwnerOf(const PhotoHandle& handle, PhotoMatch& match) {
    const auto eraseFrom = [&](auto& list) {
        list.erase(list.begin() + static_cast<std::ptrdiff_t>(handle.number));
    };
    switch (handle.kind) {
    case PhotoHandle::OfLine:
        return eraseFrom(match.clues.lines);
    case PhotoHandle::OfPin:
        return eraseFrom(match.clues.pairs);
    case PhotoHandle::OfKnownLength:
        return match.clues.knownLength.reset();
    case PhotoHandle::OfMask:
        return eraseFrom(match.inFront);
    }
}

QString nameOfOwner(const PhotoHandle& handle) {
    constexpr std::array names{
        QT_TRANSLATE_NOOP("PhotoHandle", "Line"), QT_TRANSLATE_NOOP("PhotoHandle", "Pin"),
        QT_TRANSLATE_NOOP("PhotoHandle", "Known Length"), QT_TRANSLATE_NOOP("PhotoHandle", "Mask")};
    return QCoreApplication::translate("PhotoHandle", names[handle.kind]);
}

} // namespace epura
