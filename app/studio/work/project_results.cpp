#include "app/studio/work/project_results.h"

#include "app/batch/result_cache.h"
#include "app/batch/texture_input.h"

#include <QDeadlineTimer>

namespace weft::studio {
namespace {

constexpr int kAnnouncementMilliseconds = 150;
/// Results from the cache arrive in groups this far apart.
constexpr int kLookUpGroupMilliseconds = 100;

/// A result, or the failure of whatever was to give one.
TextureResult resultOrFailure(const std::function<std::optional<ResultSummary>()>& find)
{
    TextureResult result;
    result.failure = failureOf([&] { result.summary = find(); });
    result.upToDate = result.summary || !result.failure.isEmpty();
    return result;
}

/// A texture whose resolution was lowered is judged against its own.
ResultSummary summaryOfShare(const Share& share, bool locked)
{
    ResultSummary summary = share.summary;
    if (!locked) {
        // The search has taken what the share's target gives, whether or not that meets it.
        summary.miss.reset();
    }
    summary.figures.psnr = share.psnr;
    summary.figures.distance = share.distance;
    if (std::optional<Text> downscale = describeDownscale(share)) {
        summary.notes.push_back(std::move(*downscale));
    }
    return summary;
}

} // namespace

ProjectResults::ProjectResults(const Document& document, const BudgetSearch& budget)
    : m_document(document), m_budget(budget)
{
    m_announcement.setSingleShot(true);
    m_announcement.callOnTimeout(this, &ProjectResults::changed);
    connect(&document, &Document::profileChosen, this, [this] { m_rows.assign(m_rows.size(), {}); });
    connect(&document, &Document::rowsChanged, this, &ProjectResults::matchDocument);
    // The budget speaks after every edit, whether or not one is set.
    connect(&budget, &BudgetSearch::changed, this, &ProjectResults::takeShares);
    connect(&budget, &BudgetSearch::progressed, this, &ProjectResults::takeShares);
    connect(&document, &Document::selectionChanged, this, &ProjectResults::scheduleNext);
    connect(&m_finder, &Worker::finished, this, &ProjectResults::scheduleNext);
    connect(&m_encoder, &Worker::finished, this, &ProjectResults::encodeNext);
}

void ProjectResults::matchDocument()
{
    std::unordered_map<TextureId, Row*> before;
    for (Row& row : m_rows) {
        before.emplace(row.id, &row);
    }
    std::vector<Row> rows(m_document.count());
    for (int index = 0; index < m_document.count(); ++index) {
        Row& row = rows[index];
        if (const auto found = before.find(m_document.id(index)); found != before.end()) {
            row = std::move(*found->second);
        }
        row.id = m_document.id(index);
        if (std::exchange(row.revision, m_document.revision(index)) != m_document.revision(index)) {
            row.result.upToDate = row.lookedUp = false;
        }
    }
    m_rows = std::move(rows);
}

void ProjectResults::takeShares()
{
    for (int index = 0; index < m_document.count(); ++index) {
        Row& row = m_rows[index];
        const Share* share = m_budget.share(index);
        if (share != nullptr) {
            row.result = {.summary = summaryOfShare(*share, m_document.resolved(index).locked),
                          .upToDate = !m_budget.isBusy()};
        } else if (row.shared || m_budget.isBusy()) {
            row.result.upToDate = row.lookedUp = false;
        }
        row.shared = share != nullptr;
    }
    scheduleNext();
    announce();
}

void ProjectResults::record(int row, TextureResult result)
{
    if (!m_rows.at(row).shared && !m_budget.isBusy()) {
        store(row, m_rows[row].revision, std::move(result));
    }
}

void ProjectResults::forget(const Paths& files)
{
    m_finder.cancel();
    m_encoder.cancel();
    for (int row = 0; row < m_document.count(); ++row) {
        if (usesAny(m_document.texture(row), files)) {
            m_rows[row].result.upToDate = m_rows[row].lookedUp = false;
        }
    }
}

void ProjectResults::setPaused(bool paused)
{
    if (std::exchange(m_paused, paused) != paused) {
        m_encoder.cancel();
        encodeNext();
    }
}

void ProjectResults::store(int row, Revision revision, TextureResult result)
{
    // The texture may have been edited or moved since. It is then worked on again.
    if (row < std::ssize(m_rows) && m_rows[row].revision == revision && !m_rows[row].shared) {
        m_rows[row].lookedUp = true;
        if (result.upToDate) {
            m_rows[row].result = std::move(result);
            announce();
        }
    }
}

void ProjectResults::announce()
{
    if (!m_announcement.isActive()) {
        m_announcement.start(kAnnouncementMilliseconds);
    }
}

void ProjectResults::scheduleNext()
{
    lookUp();
    encodeNext();
}

void ProjectResults::lookUp()
{
    std::vector<std::pair<int, Revision>> wanted;
    for (int row = 0; row < std::ssize(m_rows) && !m_finder.isBusy() && !m_budget.isBusy(); ++row) {
        if (!m_rows[row].result.upToDate && !m_rows[row].lookedUp) {
            wanted.emplace_back(row, m_rows[row].revision);
        }
    }
    if (wanted.empty()) {
        return;
    }
    m_finder.start([this, wanted, project = m_document.snapshot(),
                    profile = m_document.profileName()](const TaskContext& context) {
        std::vector<std::tuple<int, Revision, TextureResult>> group;
        QDeadlineTimer nextGroup(kLookUpGroupMilliseconds);
        for (const auto& [row, revision] : wanted) {
            context.job().check();
            const ProjectTexture& stored = project->textures.at(row);
            group.emplace_back(row, revision, resultOrFailure([&] {
                                   return sharedResultCache().findSummary(
                                       resultKey(resolvedFor(stored, *project, profile)));
                               }));
            if (nextGroup.hasExpired() || row == wanted.back().first) {
                nextGroup.setRemainingTime(kLookUpGroupMilliseconds);
                context.deliver([this, found = std::exchange(group, {})] {
                    for (const auto& one : found) {
                        std::apply(std::bind_front(&ProjectResults::store, this), one);
                    }
                });
            }
        }
    });
}

void ProjectResults::encodeNext()
{
    const int count = m_document.count();
    // The view encodes the current row, and those after it are the likeliest to be looked at next.
    for (int step = 1; step < count && !m_paused && !m_encoder.isBusy() && !m_budget.isBusy(); ++step) {
        const int row = (m_document.currentRow() + step) % count;
        if (m_rows[row].result.upToDate || !m_rows[row].lookedUp) {
            continue;
        }
        m_encoder.start([this, row, revision = m_rows[row].revision,
                         texture = m_document.resolved(row)](const TaskContext& context) {
            const TextureResult result =
                resultOrFailure([&] { return summaryOf(texture, &sharedResultCache(), context.job()); });
            context.deliver([this, row, revision, result] { store(row, revision, result); });
        });
    }
}

} // namespace weft::studio
