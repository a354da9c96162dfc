#include "app/studio/work/budget_sharer.h"

namespace weft::studio {

BudgetSharer::BudgetSharer(const Document& document) : m_document(document)
{
    connect(&document, &Document::projectChanged, this, &BudgetSharer::shareAgain);
    connect(&m_worker, &Worker::finished, this, &BudgetSharer::changed);
    connect(&m_worker, &Worker::failed, this, [this](const QString& message) {
        m_shares.clear();
        m_failure = message;
    });
}

const Share* BudgetSharer::share(int row) const
{
    const auto found = m_shares.find(m_document.id(row));
    return found == m_shares.end() || !m_document.project().budgetBytes ? nullptr : &found->second;
}

Request BudgetSharer::requestOf(int row) const
{
    Request request = m_document.texture(row).request;
    if (const Share* given = share(row)) {
        request.target = given->target;
    }
    return request;
}

void BudgetSharer::shareAgain()
{
    m_failure.clear();
    if (!m_document.project().budgetBytes || m_document.count() == 0) {
        m_worker.cancel();
        m_shares.clear();
        emit changed();
        return;
    }
    m_worker.start([this, project = m_document.project()](const Errand& errand) {
        // Any edit starts a newer task, so the rows are still these when the shares arrive.
        errand.deliver([this, shares = shareBudget(project.textures, *project.budgetBytes, errand.job(), &m_trials)] {
            m_shares.clear();
            for (int row = 0; row < m_document.count(); ++row) {
                if (shares.at(row)) {
                    m_shares.emplace(m_document.id(row), *shares[row]);
                }
            }
        });
    });
    emit changed();
}

} // namespace weft::studio
