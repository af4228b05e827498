#include "core/import/ifc/helper/exchange_file.hpp"

#include "core/import/limits.hpp"

#include <algorithm>
#include <cstring>

namespace epura::ifc {

/// Walks the whole text once. It blanks out comments and puts keywords in capitals, so that a Value need
/// expect neither, nor any damage.
class ExchangeFile::Checker {
public:
    explicit Checker(ExchangeFile& file) : file_(file), at_(file.text_.data()) {}

    void run() {
        if (std::strncmp(at_, "\xEF\xBB\xBF", 3) == 0)
            at_ += 3;
        if (keyword() != "ISO-10303-21")
            refuse(file_.path_, "it does not begin with ISO-10303-21, as an IFC file does");
        expect(';');
        while (statement())
            expect(';');
    }

private:
    static bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

    /// Returns false at the end mark.
    bool statement() {
        if (next() == '#') {
            entity();
            return true;
        }
        const std::string_view name = keyword();
        if (name == "END-ISO-10303-21")
            return false;
        if (name.empty())
            damaged("an entity such as #1=IFCWALL(...);");
        if (next() != '(')
            return true;
        const Value header(file_, at_);
        list(0);
        if (name == "FILE_SCHEMA" && header[0].isList())
            file_.schema_ = header[0][0].text();
        return true;
    }

    void entity() {
        Value value;
        value.file_ = &file_;
        value.id_ = reference();
        expect('=');
        value.type_ = keyword();
        if (next() != '(')
            damaged("\"(\"");
        value.at_ = at_;
        if (value.type_.empty())
            complexEntity();
        else
            list(0);
        file_.entities_.push_back(value);
    }

    /// One of several types at once. IFC has no use for it, but the notation allows it.
    void complexEntity() {
        expect('(');
        while (!keyword().empty())
            list(0);
        expect(')');
    }

    EntityId reference() {
        constexpr std::ptrdiff_t mostDigits = 18;
        const char* const first = ++at_;
        EntityId id = 0;
        for (; isDigit(*at_) && at_ - first < mostDigits; ++at_)
            id = 10 * id + static_cast<EntityId>(*at_ - '0');
        if (at_ == first)
            damaged("an entity's number");
        return id;
    }

    void list(int depth) {
        if (depth > limits::nesting)
            refuse(file_.path_, "its lists are nested more than " + std::to_string(limits::nesting) + " deep",
                   file_.lineOf(at_));
        expect('(');
        if (next() != ')') {
            value(depth);
            while (next() == ',') {
                ++at_;
                value(depth);
            }
        }
        if (next() != ')')
            damaged("\",\" or \")\"");
        ++at_;
    }

    void value(int depth) {
        const char first = next();
        if (first == '#') {
            reference();
        } else if (first == '\'' || first == '"') {
            quoted(first);
        } else if (first == '$' || first == '*') {
            ++at_;
        } else if (first == '.' && !isDigit(at_[1])) {
            ++at_;
            keyword();
            expect('.');
        } else if (isDigit(first) || first == '-' || first == '+' || first == '.') {
            at_ += std::strspn(at_, "0123456789+-.Ee");
            // What Windows prints for a number that is none, as in -1.#IND. It spoils one element at most.
            if (*at_ == '#')
                at_ += std::strcspn(at_, ",)");
        } else if (first == '(' || !keyword().empty()) {
            list(depth + 1);
        } else {
            damaged("a value");
        }
    }

    void quoted(char quote) {
        const char* const start = at_;
        while (*at_ == quote) { // A quote within is doubled.
            at_ = std::strchr(at_ + 1, quote);
            if (at_ == nullptr)
                refuse(file_.path_, "the file is cut off or damaged: a text begins here and never ends",
                       file_.lineOf(start));
            ++at_;
        }
    }

    std::string_view keyword() {
        next();
        const char* const start = at_;
        for (;; ++at_) {
            if (*at_ >= 'a' && *at_ <= 'z')
                *at_ = static_cast<char>(*at_ - 'a' + 'A');
            else if ((*at_ < 'A' || *at_ > 'Z') && !isDigit(*at_) && *at_ != '_' && *at_ != '-')
                return {start, static_cast<std::size_t>(at_ - start)};
        }
    }

    /// The next letter that is no blank and in no comment.
    char next() {
        for (;; ++at_) {
            if (at_[0] == '/' && at_[1] == '*') {
                char* const end = std::strstr(at_ + 2, "*/");
                if (end == nullptr)
                    refuse(file_.path_, "a comment begins here and never ends", file_.lineOf(at_));
                std::replace_if(
                    at_, end + 2, [](char letter) { return letter != '\n'; }, ' ');
            }
            if (*at_ != ' ' && *at_ != '\n' && *at_ != '\r' && *at_ != '\t')
                return *at_;
        }
    }

    void expect(char letter) {
        if (next() != letter)
            damaged(std::string{'"', letter, '"'});
        ++at_;
    }

    [[noreturn]] void damaged(const std::string& expected) const {
        constexpr std::size_t shownLetters = 20;
        if (at_ == file_.text_.data() + file_.text_.size())
            refuse(file_.path_, "the file is cut off: it stops before its end mark, END-ISO-10303-21",
                   file_.lineOf(at_));
        const std::string_view found(at_,
                                     std::clamp<std::size_t>(std::strcspn(at_, "\r\n"), 1, shownLetters));
        refuse(file_.path_, "it is damaged: expected " + expected + " but found \"" + printable(found) + "\"",
               file_.lineOf(at_));
    }

    ExchangeFile& file_;
    char* at_;
};

ExchangeFile::ExchangeFile(std::filesystem::path path, std::string text)
    : path_(std::move(path)), text_(std::move(text)) {
    Checker(*this).run();
    const auto byNumber = [](const Value& a, const Value& b) { return a.id() < b.id(); };
    if (!std::is_sorted(entities_.begin(), entities_.end(), byNumber))
        std::sort(entities_.begin(), entities_.end(), byNumber);
    for (std::size_t i = 1; i < entities_.size(); ++i)
        if (entities_[i].id() == entities_[i - 1].id())
            refuse(path_, "it is damaged: two entities have the number #" + std::to_string(entities_[i].id()),
                   lineOf(std::max(entities_[i].place(), entities_[i - 1].place())));
}

std::vector<Value> ExchangeFile::all(std::string_view type) const {
    std::vector<Value> found;
    for (const Value& entity : entities_)
        if (entity.is(type))
            found.push_back(entity);
    return found;
}

Value ExchangeFile::find(EntityId id) const {
    const auto found = std::partition_point(entities_.begin(), entities_.end(),
                                            [&](const Value& entity) { return entity.id() < id; });
    return found != entities_.end() && found->id() == id ? *found : Value();
}

std::size_t ExchangeFile::lineOf(const char* place) const {
    return 1 +
           static_cast<std::size_t>(std::count(text_.data(), place != nullptr ? place : text_.data(), '\n'));
}

} // namespace epura::ifc
