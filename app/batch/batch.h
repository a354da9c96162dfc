#pragma once

#include "app/batch/folder_scan.h"
#include "app/batch/result_cache.h"
#include "app/project/project.h"

// The one implementation behind File ▸ Batch Export and `weft batch`.
namespace weft {

struct BatchOptions {
    std::filesystem::path outputFolder;
    /// Sub-folders are mirrored from here: the project file's folder, or the folder that was scanned. It moves up as
    /// far as it must to hold every source. When it is empty, it is the deepest folder that does.
    std::filesystem::path sourceRoot;
    /// Encode unchanged textures too, and take nothing from the cache.
    bool force = false;
    ContainerOptions containerOptions;
    /// Results are taken from here and kept here.
    ResultCache* cache = nullptr;
    /// Guess the kind of each texture that states none.
    bool guessKinds = false;
    /// The scan that found the project's textures. What it skipped or could not read goes into the report, and an
    /// optional source that cannot be encoded is skipped too.
    const FolderScan* scan = nullptr;
    /// For the HTML report, which is otherwise in English.
    Text::Translator translate;
};

enum class Outcome { Written, Unchanged, Failed };

template <>
struct EnumNames<Outcome> {
    static constexpr auto kNames = std::array{"written", "unchanged", "failed"};
};

/// WebP files, in Base64. All are empty for a texture that failed.
struct ReportPictures {
    std::string thumbnail;
    /// The same few texels around the worst visible error.
    std::string originalCrop;
    std::string decodedCrop;
};

/// What a texture was encoded to reach.
enum class Aim { Default, UsualFormat, OwnTarget, BudgetShare };

struct BatchItem {
    /// A sub-folder that could not be read is an item too, which has failed and has no output.
    std::filesystem::path source;
    std::filesystem::path output;
    Outcome outcome = Outcome::Failed;
    /// Unless it failed.
    BatchFigures figures;
    std::vector<Text> notes;
    /// When it failed. The message names the file.
    std::optional<Error> error;
    /// False when the output was unchanged or came from the cache.
    bool encoded = false;
    Aim aim = Aim::Default;
    Target target;
    /// It falls short of the default's aim, and a note says so.
    bool belowAim = false;
    /// Why it has its kind, when that was guessed.
    std::optional<Text> guess;
    ReportPictures pictures;
};

struct BatchReport {
    /// In the project's order, and then the folders that could not be read.
    std::vector<BatchItem> items;
    /// Only from BatchOptions::scan.
    std::vector<FileProblem> skipped;
    /// The folder that was mirrored.
    std::filesystem::path sourceRoot;
    std::filesystem::path csvFile;
    std::filesystem::path htmlFile;

    [[nodiscard]] std::size_t count(Outcome outcome) const;
    [[nodiscard]] std::size_t countBelowAim() const;
    /// Video memory for all that did not fail.
    [[nodiscard]] std::uint64_t totalBytes() const;
    /// File if any item failed so, else what any other failed with, else nothing.
    [[nodiscard]] std::optional<Failure> failure() const;
};

/// Called as each texture ends, on any thread but never on two at once. So is the Job's progress.
using OnBatchItem = std::function<void(const BatchItem&)>;

/// Encodes the project on every core and writes the two reports. A texture that fails stops no other. Throws an Error
/// only when the output folder cannot be written or the budget cannot be met, and Cancelled when the job is stopped.
/// However it ends, even by a kill, the files finished by then are whole, and the next batch skips them.
BatchReport runBatch(const Project& project, const BatchOptions& options, const Job& job = {},
                     const OnBatchItem& onItem = {});

/// For each texture, whether a batch would write its output or fail. It encodes nothing, guesses no kinds and does not
/// share the budget: give it the textures withShare().
std::vector<bool> outdatedTextures(const Project& project, const BatchOptions& options, const Job& job = {});

} // namespace weft
