#include "app/studio/work/budget_search.h"

#include "app/batch/result_cache.h"

namespace weft::studio {

BudgetSearch::BudgetSearch(const Document& document) : m_document(document)
{
    connect(&document, &Document::profileChosen, this, [this] { m_shares = m_settledShares = {}; });
    connect(&document, &Document::projectChanged, this, &BudgetSearch::restart);
    connect(&m_worker, &Worker::finished, this, &BudgetSearch::changed);
    connect(&m_worker, &Worker::progressed, this, [this](double fraction) {
        m_progress = fraction;
        emit progressed();
    });
    connect(&m_worker, &Worker::failed, this, [this](const QString& message) {
        m_shares = m_settledShares = {};
        m_failure = message;
    });
}

const Share* BudgetSearch::share(int row) const
{
    const auto found = m_shares.find(m_document.id(row));
    return found == m_shares.end() || !m_document.budget().bytes ? nullptr : &found->second;
}

ProjectTexture BudgetSearch::textureOf(int row) const
{
    const ProjectTexture& texture = m_document.resolved(row);
    const auto found = m_settledShares.find(m_document.id(row));
    return found == m_settledShares.end() || !m_document.budget().bytes || texture.locked
               ? texture
               : withShare(texture, found->second);
}

void BudgetSearch::store(const Shares& shares, std::map<TextureId, Share>& into) const
{
    // Any edit starts a newer task, so the rows are still those that the shares were found for.
    into.clear();
    for (int row = 0; row < m_document.count(); ++row) {
        if (const std::optional<Share>& found = shares.at(row)) {
            into.emplace(m_document.id(row), *found);
        }
    }
}

void BudgetSearch::restart()
{
    m_failure.clear();
    m_progress = 0;
    if (!m_document.budget().bytes || m_document.count() == 0) {
        m_worker.cancel();
        m_shares = m_settledShares = {};
        emit changed();
        return;
    }
    m_worker.start([this, project = m_document.snapshot(),
                    profile = m_document.profileName()](const TaskContext& context) {
        const auto onFirstTrial = [&](std::size_t row, const Share& share) {
            // A share from the last search is nearer to the next than a first trial is.
            context.deliver([this, row, share] { m_shares.try_emplace(m_document.id(static_cast<int>(row)), share); });
        };
        const auto onRound = [&](const Shares& shares) {
            context.deliver([this, shares] {
                store(shares, m_shares);
                emit changed();
            });
        };
        const BudgetOptions options{
            .cache = &sharedResultCache(), .memory = &m_trials, .onFirstTrial = onFirstTrial, .onRound = onRound};
        context.deliver([this, shares = shareBudget(resolveProfile(*project, profile), options, context.job())] {
            store(shares, m_shares);
            m_settledShares = m_shares;
        });
    });
    emit changed();
}

} // namespace weft::studio
