#pragma once

#include "app/project/project.h"

#include <QObject>
#include <QUndoStack>

namespace weft::studio {

/// Names a texture for as long as the studio runs, whichever row it is in.
using TextureId = std::uint64_t;

/// Rows of the texture list, rising.
using Rows = std::vector<int>;

/// The open project, its undo stack and the selection. Every edit goes through a function here that pushes a command.
class Document : public QObject {
    Q_OBJECT

public:
    using RequestEdit = std::function<void(Request&)>;

    /// Whether an edit joins the one before it, if that has the same name and textures and no gesture ended between.
    enum class Merge { No, Yes };

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] int count() const { return static_cast<int>(m_project.textures.size()); }
    [[nodiscard]] const ProjectTexture& texture(int row) const { return m_project.textures.at(row); }
    [[nodiscard]] TextureId id(int row) const { return m_ids.at(row); }
    /// Empty until the project is saved.
    [[nodiscard]] const std::filesystem::path& path() const { return m_path; }
    [[nodiscard]] bool isModified() const { return !m_undoStack.isClean(); }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }

    [[nodiscard]] const Rows& selection() const { return m_selection; }
    /// The selected row that is on show; -1 only when there are no textures.
    [[nodiscard]] int currentRow() const { return m_currentRow; }
    [[nodiscard]] const ProjectTexture* current() const { return m_currentRow < 0 ? nullptr : &texture(m_currentRow); }
    /// Without any rows, `current` alone is selected.
    void select(Rows rows, int current);

    /// Starts again from `project`, with nothing to undo.
    void reset(Project project, std::filesystem::path path);
    /// The document stays modified if it has changed since `saved` was taken from it.
    void markSaved(std::filesystem::path path, const Project& saved);

    /// Appends textures, and selects the first unless they join an earlier addition.
    void add(std::vector<ProjectTexture> textures, Merge merge = Merge::No);
    void removeSelection();
    /// `name` is what the Undo menu item says.
    void editSelection(const QString& name, const RequestEdit& edit, Merge merge = Merge::No);
    /// Points rows at other images, and keeps their settings.
    void relink(const std::map<int, std::filesystem::path>& sources);
    void setBudget(std::optional<std::uint64_t> bytes, Merge merge = Merge::No);
    /// The next edit merges with none before it.
    void endGesture() { ++m_gesture; }

signals:
    /// Textures came, went or were edited, or the budget was. The selection is already valid.
    void projectChanged();
    void selectionChanged();
    /// Another project has taken this one's place. `projectChanged` follows.
    void wasReset();
    void pathChanged();

private:
    friend class AddOrRemoveTextures;
    friend class ReplaceTextures;
    friend class SetBudget;

    void announce(Rows selection, int current);
    bool storeSelection(Rows rows, int current);

    Project m_project;
    std::vector<TextureId> m_ids;
    TextureId m_nextId = 1;
    std::filesystem::path m_path;
    Rows m_selection;
    int m_currentRow = -1;
    int m_gesture = 0;
    QUndoStack m_undoStack;
};

} // namespace weft::studio
