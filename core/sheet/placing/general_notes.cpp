#include "core/sheet/placing/general_notes.hpp"

#include "core/drawing/symbols.hpp"
#include "core/drawing/text_fitting.hpp"
#include "core/drawing/typeface.hpp"
#include "core/sheet/dimensions/dimension_strokes.hpp"

namespace epura {

std::vector<GeneralNote> ownNotesOf(const SheetSpec& sheet) {
    constexpr double widestNote = 174;
    constexpr double anyDepth = 1e6;
    std::vector<GeneralNote> notes;
    std::vector<std::string> texts = sheet.notes;
    for (const TitleField& field : titleFields())
        if (const std::string& entry = sheet.title.*field.value;
            field.cellFor(sheet.preset)[2] == 0 && !entry.empty())
            texts.push_back(field.info.label + (": " + entry));
    for (const std::string& note : texts)
        for (const std::string& line : fitText(note, letteringHeight, {widestNote, anyDepth}).lines)
            notes.push_back({line});
    return notes;
}

std::vector<GeneralNote> notesOf(const SheetSpec& sheet, const Definition& definition, bool isComplete) {
    std::vector<GeneralNote> notes = concatenate<GeneralNote>({ownNotesOf(sheet), definition.notes});
    if (!isComplete)
        notes.push_back({"The 3D model governs all that is not dimensioned."});
    return notes;
}

Vec2 sizeOfNotes(const std::vector<GeneralNote>& notes, double height) {
    Vec2 size(0, linePitch * height * static_cast<double>(notes.size()));
    for (const GeneralNote& note : notes)
        size.x() = std::max(size.x(), widthOf(note.text, height));
    return size;
}

std::optional<Box2> findRoomForNotes(const Vec2& size, const Box2& frame, const Occupancy& occupancy) {
    constexpr double step = 2;
    const Eigen::Vector2i steps = ((frame.sizes() - size) / step).cast<int>();
    for (int row = steps.y(); row >= 0; --row)
        for (int column = 0; column <= steps.x(); ++column)
            if (const Box2 box = Box2(Vec2::Zero(), size).translated(frame.min() + step * Vec2(column, row));
                occupancy.isFree(grown(box, 1)))
                return box;
    return std::nullopt;
}

Ink drawNotes(const std::vector<GeneralNote>& notes, const Box2& box, double height) {
    Ink ink;
    Vec2 place(box.min().x(), box.max().y() - sizeOfNotes(notes, height).y() + height);
    for (const GeneralNote& note : notes) {
        if (!note.text.empty())
            addLettering({note.text, place, height}, ink);
        place.y() += linePitch * height;
    }
    return ink;
}

} // namespace epura
