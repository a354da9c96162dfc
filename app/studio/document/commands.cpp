#include "app/studio/document/commands.h"

namespace weft::studio {

AddOrRemoveTextures::AddOrRemoveTextures(Document& document, Action action, std::vector<PlacedTexture> textures,
                                         std::optional<int> gesture)
    : DocumentCommand(document, action == Action::Add ? Document::tr("Add Textures") : Document::tr("Remove Textures"),
                      gesture),
      m_action(action),
      m_textures(std::move(textures))
{
}

void AddOrRemoveTextures::insert()
{
    Document& target = document();
    Rows rows;
    for (const PlacedTexture& placed : m_textures) {
        target.m_project.textures.insert(target.m_project.textures.begin() + placed.row, placed.texture);
        target.m_ids.insert(target.m_ids.begin() + placed.row, placed.id);
        rows.push_back(placed.row);
    }
    // Textures that arrive for the first time are appended, and must not take the selection from someone at work.
    target.announce(m_wasRemoved ? rows : target.selection(), target.currentRow());
}

void AddOrRemoveTextures::remove()
{
    Document& target = document();
    std::for_each(m_textures.rbegin(), m_textures.rend(), [&](const PlacedTexture& placed) {
        target.m_project.textures.erase(target.m_project.textures.begin() + placed.row);
        target.m_ids.erase(target.m_ids.begin() + placed.row);
    });
    m_wasRemoved = true;
    target.announce({}, m_textures.front().row);
}

bool AddOrRemoveTextures::mergeWith(const QUndoCommand* other)
{
    const auto* next = dynamic_cast<const AddOrRemoveTextures*>(other);
    if (next == nullptr) {
        return false;
    }
    m_textures.insert(m_textures.end(), next->m_textures.begin(), next->m_textures.end());
    return true;
}

ReplaceTextures::ReplaceTextures(Document& document, const QString& name, std::map<int, ProjectTexture> textures,
                                 std::optional<int> gesture)
    : DocumentCommand(document, name, gesture), m_others(std::move(textures))
{
}

Rows ReplaceTextures::rows() const
{
    Rows touched;
    for (const auto& entry : m_others) {
        touched.push_back(entry.first);
    }
    return touched;
}

void ReplaceTextures::exchange()
{
    for (auto& [row, texture] : m_others) {
        std::swap(document().m_project.textures.at(row), texture);
    }
    document().announce(rows(), document().currentRow());
}

bool ReplaceTextures::mergeWith(const QUndoCommand* other)
{
    const auto* next = dynamic_cast<const ReplaceTextures*>(other);
    if (next == nullptr || next->text() != text() || next->rows() != rows()) {
        return false;
    }
    setObsolete(std::all_of(m_others.begin(), m_others.end(),
                            [this](const auto& entry) { return entry.second == document().texture(entry.first); }));
    return true;
}

SetBudget::SetBudget(Document& document, std::optional<std::uint64_t> bytes, std::optional<int> gesture)
    : DocumentCommand(document, Document::tr("Change Budget"), gesture), m_other(bytes)
{
}

void SetBudget::exchange()
{
    std::swap(document().m_project.budgetBytes, m_other);
    document().announce(document().selection(), document().currentRow());
}

bool SetBudget::mergeWith(const QUndoCommand* other)
{
    if (dynamic_cast<const SetBudget*>(other) == nullptr) {
        return false;
    }
    setObsolete(m_other == document().project().budgetBytes);
    return true;
}

} // namespace weft::studio
