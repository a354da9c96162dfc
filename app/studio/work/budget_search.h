#pragma once

#include "app/batch/budget.h"
#include "app/studio/document/document.h"
#include "app/studio/work/worker.h"

namespace weft::studio {

/// Keeps the budget of the document's profile shared among its textures.
class BudgetSearch : public QObject {
    Q_OBJECT

public:
    explicit BudgetSearch(const Document& document);

    /// The latest share of a row, which is provisional or out of date while isBusy(); null when it has none.
    [[nodiscard]] const Share* share(int row) const;
    /// The row as it is to be encoded: under the profile, and with its share unless it is locked.
    [[nodiscard]] ProjectTexture textureOf(int row) const;
    /// Why the budget cannot be met, if it cannot.
    [[nodiscard]] const QString& failure() const { return m_failure; }
    [[nodiscard]] bool isBusy() const { return m_worker.isBusy(); }
    /// Of the search under way, from 0 to 1.
    [[nodiscard]] double progress() const { return m_progress; }

    /// Call when the project or one of its images has changed.
    void restart();

signals:
    /// The search has started, ended a round or ended.
    void changed();
    /// The search has come further, and more rows may have a provisional share.
    void progressed();

private:
    void store(const Shares& shares, std::map<TextureId, Share>& into) const;

    const Document& m_document;
    std::map<TextureId, Share> m_shares;
    /// Those of the last search that ended. The view keeps to them, and does not encode each round's.
    std::map<TextureId, Share> m_settledShares;
    QString m_failure;
    double m_progress = 0;
    /// The worker's alone.
    TrialMemory m_trials;
    Worker m_worker;
};

} // namespace weft::studio
