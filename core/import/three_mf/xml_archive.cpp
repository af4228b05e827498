#include "core/import/three_mf/xml_archive.hpp"

#include "core/import/limits.hpp"

#include <fmt/core.h>

namespace epura {

pugi::xml_node XmlArchive::root(std::string_view name) {
    const std::int64_t entry = zip_.find(name);
    if (entry < 0)
        refuse(zip_.path(), fmt::format("it lacks its part {}", printable(name)));
    const auto [place, isNew] = parsed_.try_emplace(entry);
    Parsed& parsed = place->second;
    if (isNew) {
        parsed.text = zip_.unpack(entry, name);
        const pugi::xml_parse_result result =
            parsed.document.load_buffer_inplace(parsed.text.data(), parsed.text.size());
        if (result.status == pugi::status_out_of_memory)
            throw std::bad_alloc();
        if (!result)
            refuse(zip_.path(), fmt::format("{} in it is damaged at byte {}: {}", printable(name),
                                            result.offset, result.description()));
    }
    return parsed.document.document_element();
}

} // namespace epura
