#pragma once

#include "app/commands/terminal.hpp"
#include "core/base/files.hpp"
#include "core/document/document_file.hpp"
#include "core/document/flags/document_request.hpp"
#include "core/document/flags/options.hpp"

namespace epura {

/// What a command works on: a document with the flags applied, and its model.
class Invocation {
public:
    /// Opens the document, if FILE is one or --save names one that exists, and checks the flags that
    /// need no model.
    explicit Invocation(const Options& options);
    Invocation(const Invocation&) = delete;
    Invocation& operator=(const Invocation&) = delete;

    /// Reads the model, and prints its warnings. Under --strict, geometry that was left out is a FileError.
    void read(Progress& progress);

    /// Applies the flags, given the model as its file has it.
    void applyFlags(const std::shared_ptr<const Mesh>& model);

    /// Before a drawing or a still, once the flags are applied. Throws if it would show a photograph that is
    /// missing, or that the output would overwrite.
    void checkPhoto() const;

    bool showsPhoto() const { return options_.text("photo") != "off"; }

    /// If --save asks for it.
    void save();

    /// The flags, with their lengths in the model's unit once that has been read.
    const Options& options() const { return request_->options(); }

    Document document;
    std::filesystem::path modelPath;    ///< Empty if a photograph is matched without one.
    std::shared_ptr<const Mesh> source; ///< As its file has it, and recognised if it is a building.
    std::shared_ptr<const Mesh> mesh;   ///< With its parts laid out.
    std::size_t savedSheets = 0;        ///< How many of the document's sheets were there before the flags.
    /// In millimetres, if "match" puts another model into a document. Only the photograph is kept of that.
    std::optional<double> unitOfReplaced;

private:
    void startAfreshIfReplacing(const std::filesystem::path& savedModel);
    void applyPhotoFlag();
    void warnOfOddBuilding(const Mesh& model) const;
    void warnOfSuns() const;

    const Options& options_;

    /// Commands that save to one document take turns, so that each starts from what the last has left.
    std::optional<FileLock> turn_;
    std::string original_; ///< The document's file, if it was read from one.
    std::string expected_; ///< What the file of --save held at the start.
    bool sameModel_ = false;
    std::optional<PhotoMatch> photoLeftOut_; ///< By --no-photo. It is saved all the same.
    std::optional<DocumentRequest> request_;
};

} // namespace epura
