#include "core/import/isolation.hpp"

#include "core/base/files.hpp"
#include "core/import/limits.hpp"
#include "core/model/stated_building.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>

namespace epura {
namespace {

/// A helper program writes its answer here, since libraries print to the standard output.
constexpr int helpersPipe = 3;

/// The exit status of a program that could not be run, as the loader and the shell have it.
constexpr int notStarted = 127;

/// One end of the pipe between two programs of one build. One walk over a value sends or receives it.
class Channel {
public:
    struct Broken {};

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

    void pass(std::string& text) { passList(text); }
    void pass(Part& part) {
        (*this)(part.name, part.object, part.parent, part.definition, part.transform, part.id, part.aliases,
                part.kind);
    }
    void pass(Assembly& assembly) { (*this)(assembly.name, assembly.parent, assembly.id); }
    void pass(Warning& warning) {
        (*this)(warning.message, warning.count, warning.line, warning.geometryLeftOut);
    }

    void pass(std::optional<Texture>& wanted) {
        bool exists = wanted.has_value();
        Texture texture = std::move(wanted).value_or(Texture());
        std::string path = texture.path;
        (*this)(exists, path, texture.embedded, texture.scale, texture.offset, texture.multipliesColour,
                texture.ignoresAlpha);
        texture.path = path;
        wanted = exists ? std::optional(std::move(texture)) : std::nullopt;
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
            const ssize_t done =
                progress_ != nullptr ? receive(bytes, count) : ::write(pipe_.number(), bytes, count);
            if (done < 0 && errno == EINTR)
                continue;
            if (done <= 0)
                throw Broken();
            bytes += done;
            count -= static_cast<std::size_t>(done);
        }
    }

    ssize_t receive(char* bytes, std::size_t count) {
        pollfd waiting{pipe_.number(), POLLIN, 0};
        do
            progress_->throwIfCancelled();
        while (::poll(&waiting, 1, 50) <= 0);
        return ::read(pipe_.number(), bytes, count);
    }

    Descriptor pipe_;
    Progress* progress_;
};

/// Ends the child, finished or not.
struct Child {
    pid_t id;

    explicit Child(pid_t started) : id(started) {}
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    ~Child() {
        if (id > 0 && ::kill(id, SIGKILL) == 0)
            ::waitpid(id, nullptr, 0);
    }

    /// Why one that has closed its pipe early came to an end.
    std::string causeOfEnd() {
        int status = 0;
        while (::waitpid(id, &status, 0) < 0 && errno == EINTR) {
        }
        id = -1;
        if (WIFEXITED(status) && WEXITSTATUS(status) == notStarted)
            return "its reader could not be started; a library that it needs may be missing";
        if (!WIFSIGNALED(status))
            return "its reader could not finish";
        const int signal = WTERMSIG(status);
        if (signal == SIGKILL)
            return "its reader was killed, as the system does when there is not enough memory";
        const bool crashed = signal == SIGSEGV || signal == SIGBUS || signal == SIGABRT || signal == SIGFPE;
        return crashed ? "its reader crashed, so it is probably damaged"
                       : "its reader was stopped by signal " + std::to_string(signal);
    }
};

[[noreturn]] void runChild(const std::filesystem::path& path, const std::function<Mesh()>& read, int pipe) {
    ::prctl(PR_SET_DUMPABLE, 0);
    Mesh mesh;
    std::string error;
    try {
        try {
            mesh = read();
        } catch (const FileError& failure) {
            error = failure.what();
        } catch (const std::bad_alloc&) {
            error = placeIn(path) + ": " + outOfMemory;
        } catch (const std::exception& failure) {
            error = placeIn(path) + ": its reader failed: " + printable(failure.what());
        }
        Channel(pipe, nullptr)(error, mesh);
    } catch (...) { // Nothing may unwind into the parent's code.
        ::_exit(EXIT_FAILURE);
    }
    ::_exit(EXIT_SUCCESS);
}

/// `answer` runs in the child, is given the pipe to write to, and does not return.
Mesh readFromChild(const std::filesystem::path& path, const std::function<void(int)>& answer,
                   Progress& progress) {
    progress.begin(Phase::Reading, 1);
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0)
        refuse(path, "cannot start its reader: " + std::generic_category().message(errno));
    Channel channel(ends[0], &progress);
    Child child(::fork());
    const int forkError = errno;
    if (child.id == 0) {
        ::prctl(PR_SET_PDEATHSIG, SIGKILL);
        answer(ends[1]);
    }
    ::close(ends[1]);
    if (child.id < 0)
        refuse(path,
               forkError == ENOMEM ? outOfMemory : "cannot start its reader: too many processes are running");

    Mesh mesh;
    std::string error;
    try {
        channel(error, mesh);
    } catch (const Channel::Broken&) {
        refuse(path, child.causeOfEnd());
    }
    if (!error.empty())
        throw FileError(error);
    return mesh;
}

/// The parent reports any failure, and a library's own words would only confuse.
void silenceOutput() {
    const int nowhere = ::open("/dev/null", O_WRONLY | O_CLOEXEC);
    ::dup2(nowhere, STDOUT_FILENO);
    ::dup2(nowhere, STDERR_FILENO);
}

} // namespace

Mesh readInChildProcess(const std::filesystem::path& path, const std::function<Mesh()>& read,
                        Progress& progress) {
    const auto answer = [&](int pipe) {
        silenceOutput();
        runChild(path, read, pipe);
    };
    return readFromChild(path, answer, progress);
}

std::optional<std::filesystem::path> findHelperProgram(std::string_view name) {
    std::error_code error;
    const std::filesystem::path folder = std::filesystem::read_symlink("/proc/self/exe", error).parent_path();
    for (const std::filesystem::path& prefix :
         {folder, folder.parent_path(), std::filesystem::path(EPURA_PREFIX)})
        if (const std::filesystem::path program = prefix / "libexec/epura" / name;
            program.is_absolute() && ::access(program.c_str(), X_OK) == 0)
            return program;
    return std::nullopt;
}

Mesh readInHelperProgram(const std::filesystem::path& program, const Input& input, Progress& progress) {
    const auto answer = [&](int pipe) {
        // A copy of a descriptor stays open in the new program, but one that has the number already does not.
        const bool isPassed =
            pipe == helpersPipe ? ::fcntl(pipe, F_SETFD, 0) == 0 : ::dup2(pipe, helpersPipe) >= 0;
        silenceOutput();
        if (isPassed)
            ::execl(program.c_str(), program.c_str(), input.path().c_str(), nullptr);
        ::_exit(notStarted);
    };
    return readFromChild(input.path(), answer, progress);
}

void answerAsHelper(const std::filesystem::path& path, const std::function<Mesh()>& read) {
    runChild(path, read, helpersPipe);
}

void allowGrowthBy(std::size_t bytes) {
    static const rlimit system = [] {
        rlimit limit{};
        ::getrlimit(RLIMIT_AS, &limit);
        return limit;
    }();
    std::size_t pages = 0;
    if (std::ifstream("/proc/self/statm") >> pages) {
        const rlimit limit{
            std::min<rlim_t>(system.rlim_cur, pages * static_cast<std::size_t>(::getpagesize()) + bytes),
            system.rlim_max};
        ::setrlimit(RLIMIT_AS, &limit);
    }
}

} // namespace epura
