#include "app/studio/document/document.h"

#include "app/studio/document/commands.h"

#include <numeric>

namespace weft::studio {
namespace {

std::optional<int> gestureFor(Document::Merge merge, int gesture)
{
    return merge == Document::Merge::Yes ? std::optional(gesture) : std::nullopt;
}

} // namespace

void Document::select(Rows rows, int current)
{
    if (storeSelection(std::move(rows), current)) {
        emit selectionChanged();
    }
}

bool Document::storeSelection(Rows rows, int current)
{
    std::erase_if(rows, [this](int row) { return row < 0 || row >= count(); });
    std::sort(rows.begin(), rows.end());
    if (count() == 0) {
        current = -1;
    } else if (rows.empty()) {
        current = std::clamp(current, 0, count() - 1);
        rows = {current};
    } else if (!std::binary_search(rows.begin(), rows.end(), current)) {
        current = rows.front();
    }
    const bool differs = rows != m_selection || current != m_currentRow;
    m_selection = std::move(rows);
    m_currentRow = current;
    return differs;
}

void Document::announce(Rows selection, int current)
{
    const bool selectionDiffers = storeSelection(std::move(selection), current);
    emit projectChanged();
    if (selectionDiffers) {
        emit selectionChanged();
    }
}

void Document::reset(Project project, std::filesystem::path path)
{
    m_project = std::move(project);
    m_ids.resize(m_project.textures.size());
    std::iota(m_ids.begin(), m_ids.end(), m_nextId);
    m_nextId += m_ids.size();
    m_path = std::move(path);
    storeSelection({}, 0);
    m_undoStack.clear();
    emit wasReset();
    emit projectChanged();
    emit selectionChanged();
    emit pathChanged();
}

void Document::markSaved(std::filesystem::path path, const Project& saved)
{
    m_path = std::move(path);
    if (saved == m_project) {
        m_undoStack.setClean();
    } else {
        m_undoStack.resetClean();
    }
    emit pathChanged();
}

void Document::add(std::vector<ProjectTexture> textures, Merge merge)
{
    if (textures.empty()) {
        return;
    }
    if (merge == Merge::No) {
        endGesture();
    }
    std::vector<PlacedTexture> placed;
    placed.reserve(textures.size());
    for (ProjectTexture& added : textures) {
        placed.push_back({count() + static_cast<int>(placed.size()), m_nextId++, std::move(added)});
    }
    const int first = count();
    m_undoStack.push(new AddOrRemoveTextures(*this, AddOrRemoveTextures::Action::Add, std::move(placed), m_gesture));
    if (merge == Merge::No) {
        select({}, first);
    }
}

void Document::removeSelection()
{
    std::vector<PlacedTexture> placed;
    placed.reserve(m_selection.size());
    for (const int row : m_selection) {
        placed.push_back({row, id(row), texture(row)});
    }
    if (!placed.empty()) {
        m_undoStack.push(new AddOrRemoveTextures(*this, AddOrRemoveTextures::Action::Remove, std::move(placed), {}));
    }
}

void Document::editSelection(const QString& name, const RequestEdit& edit, Merge merge)
{
    std::map<int, ProjectTexture> edited;
    bool differs = false;
    for (const int row : m_selection) {
        ProjectTexture& copy = edited[row] = texture(row);
        edit(copy.request);
        differs = differs || copy != texture(row);
    }
    if (differs) {
        m_undoStack.push(new ReplaceTextures(*this, name, std::move(edited), gestureFor(merge, m_gesture)));
    }
}

void Document::relink(const std::map<int, std::filesystem::path>& sources)
{
    std::map<int, ProjectTexture> edited;
    for (const auto& [row, source] : sources) {
        if (source != texture(row).source) {
            (edited[row] = texture(row)).source = source;
        }
    }
    if (!edited.empty()) {
        m_undoStack.push(new ReplaceTextures(*this, tr("Relink"), std::move(edited), {}));
    }
}

void Document::setBudget(std::optional<std::uint64_t> bytes, Merge merge)
{
    if (bytes != m_project.budgetBytes) {
        m_undoStack.push(new SetBudget(*this, bytes, gestureFor(merge, m_gesture)));
    }
}

} // namespace weft::studio
