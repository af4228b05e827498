#include "core/import/reader_answer.hpp"

#include "core/base/version.generated.hpp"
#include "core/import/limits.hpp"
#include "core/model/stated_building.hpp"

#include <poll.h>
#include <unistd.h>

namespace epura {
namespace {

/// An answer begins with this, since a program that is linked with the library may meet the helpers of
/// another version, whose structures are laid out otherwise.
constexpr std::array<char, 32> answerSignature{"Epura " EPURA_CORE_VERSION};

/// One end of the pipe between two programs of one version. One walk over a value sends or receives it.
class Channel {
public:
    struct Broken {};
    struct Garbled {};

    /// Receives if it has a `progress` to watch.
    Channel(int descriptor, Progress* progress) : pipe_(descriptor), progress_(progress) {}

    template <class... Values>
    void operator()(Values&... values) {
        (pass(values), ...);
    }

private:
    template <class Value>
    static constexpr bool isFlat = std::is_trivially_destructible_v<Value>;

    template <class Value>
    void pass(Value& value) {
        static_assert(isFlat<Value>);
        passBytes(reinterpret_cast<char*>(&value), sizeof value);
    }

    template <class List>
    void passList(List& list) {
        std::size_t count = list.size();
        pass(count);
        if (count > list.max_size())
            throw Garbled();
        list.resize(count);
        if constexpr (isFlat<typename List::value_type>)
            passBytes(reinterpret_cast<char*>(list.data()), count * sizeof list[0]);
        else
            for (auto& item : list)
                pass(item);
    }

    template <class Item>
    void pass(std::vector<Item>& list) {
        passList(list);
    }

    template <class Value>
    void pass(std::optional<Value>& wanted) {
        bool exists = wanted.has_value();
        pass(exists);
        if (exists)
            pass(wanted ? *wanted : wanted.emplace());
    }

    void pass(bool& truth) {
        std::uint8_t byte = truth ? 1 : 0;
        pass(byte);
        truth = byte != 0;
    }

    void pass(std::string& text) { passList(text); }
    void pass(Part& part) {
        (*this)(part.name, part.object, part.parent, part.definition, part.transform, part.id, part.aliases,
                part.kind);
    }
    void pass(Assembly& assembly) { (*this)(assembly.name, assembly.parent, assembly.id); }
    void pass(Warning& warning) {
        (*this)(warning.message, warning.count, warning.line, warning.geometryLeftOut);
    }

    void pass(Texture& texture) {
        std::string path = texture.path;
        (*this)(path, texture.embedded, texture.scale, texture.offset, texture.multipliesColour,
                texture.ignoresAlpha);
        texture.path = path;
    }

    void pass(Material& material) {
        auto& [name, colour, opacity, texture, finish, roughnessTexture, emissionTexture] = material;
        (*this)(name, colour, opacity, texture, finish, roughnessTexture, emissionTexture);
    }

    void pass(Storey& storey) { (*this)(storey.name, storey.height); }
    void pass(UnshapedSpace& space) {
        (*this)(space.name, space.longName, space.storey, space.origin, space.contents);
    }
    void pass(Element& element) {
        auto& [globalId, className, longName, storey, leaves] = element;
        (*this)(globalId, className, longName, storey, leaves);
    }

    void pass(std::shared_ptr<const StatedBuilding>& stated) {
        bool isStated = stated != nullptr;
        StatedBuilding copy = isStated ? *stated : StatedBuilding();
        auto& [elements, storeys, north, project, client, mapFromModel, unshapedSpaces] = copy;
        (*this)(isStated, elements, storeys, north, project, client, mapFromModel, unshapedSpaces);
        stated = isStated ? std::make_shared<const StatedBuilding>(std::move(copy)) : nullptr;
    }

    void pass(Mesh& mesh) {
        // Bound by name, so that a new member cannot be forgotten here. No reader recognises a building.
        auto& [positions, triangles, continues, lines, normals, uvs, normalCorners, uvCorners, colours, faces,
               faceOf, runs, parts, assemblies, definitions, materials, stated, building, units, up,
               unitsStated, upStated, warnings] = mesh;
        (*this)(positions, triangles, continues, lines, normals, uvs, normalCorners, uvCorners, colours,
                faces, faceOf, runs, parts, assemblies, definitions, materials, stated, units, up,
                unitsStated, upStated, warnings);
    }

    void passBytes(char* bytes, std::size_t count) {
        while (count > 0) {
            const ssize_t done = progress_ != nullptr ? receive(bytes, count) : ::write(pipe_, bytes, count);
            if (done < 0 && errno == EINTR)
                continue;
            if (done <= 0)
                throw Broken();
            bytes += done;
            count -= static_cast<std::size_t>(done);
        }
    }

    ssize_t receive(char* bytes, std::size_t count) {
        constexpr int patienceMilliseconds = 50;
        pollfd waiting{pipe_, POLLIN, 0};
        do
            progress_->throwIfCancelled();
        while (::poll(&waiting, 1, patienceMilliseconds) <= 0);
        return ::read(pipe_, bytes, count);
    }

    int pipe_;
    Progress* progress_;
};

} // namespace

void sendAnswer(ReaderAnswer answer, int descriptor) {
    auto signature = answerSignature;
    Channel(descriptor, nullptr)(signature, answer.error, answer.mesh);
}

std::optional<ReaderAnswer> receiveAnswer(int descriptor, const std::filesystem::path& path,
                                          Progress& progress) {
    Channel channel(descriptor, &progress);
    try {
        auto signature = answerSignature;
        channel(signature);
        if (signature != answerSignature)
            refuse(path,
                   "the helper program that reads it is not of this version of Epura, " EPURA_CORE_VERSION);
        ReaderAnswer answer;
        channel(answer.error, answer.mesh);
        return answer;
    } catch (const Channel::Garbled&) {
        refuse(path, "its reader's answer is garbled");
    } catch (const Channel::Broken&) {
        return std::nullopt;
    }
}

} // namespace epura
