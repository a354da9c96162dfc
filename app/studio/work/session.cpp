#include "app/studio/work/session.h"

namespace weft::studio {

Session::Session()
{
    // The budget speaks after every edit, whether or not one is set.
    connect(&m_budget, &BudgetSharer::changed, this, &Session::follow);
    connect(&m_document, &Document::selectionChanged, this, &Session::stopInspecting);
    connect(&m_importer, &Importer::cardRead, this, [this](const SourceCard& card) { m_catalogue.record(card); });
    connect(&m_tuner, &Tuner::changed, this, &Session::takeResult);
    connect(&m_tuner, &Tuner::changed, this, &Session::prioritise);
    connect(&m_catalogue, &Catalogue::sourceChanged, this, [this](const std::filesystem::path& path) {
        if (path == tuning().subject.source) {
            m_tuner.reload();
        }
        m_budget.shareAgain();
    });
}

void Session::inspect(const std::filesystem::path& path)
{
    m_inspecting = true;
    m_tuner.inspect(path);
}

void Session::stopInspecting()
{
    m_inspecting = false;
    follow();
}

void Session::setStandingBack(bool standingBack)
{
    m_standingBack = standingBack;
    prioritise();
}

void Session::follow()
{
    if (m_inspecting) {
        return;
    }
    if (const ProjectTexture* current = m_document.current()) {
        m_tuner.tune({current->source, m_budget.requestOf(m_document.currentRow())});
        takeResult();
    } else {
        m_tuner.clear();
    }
}

void Session::takeResult()
{
    const Tuning& now = tuning();
    if (m_document.current() == nullptr || *m_document.current() != now.subject) {
        return;
    }
    if (now.chosen.standing == Standing::Final) {
        m_catalogue.record(m_document.currentRow(), figuresOf(now.subject.request, *now.chosen.result));
    } else if (!now.failure.isEmpty()) {
        m_catalogue.record(m_document.currentRow(), {.problem = now.failure});
    }
}

void Session::prioritise()
{
    const bool wait = m_standingBack || tuning().stage != Tuning::Stage::Idle;
    m_catalogue.setYielding(wait);
    m_curves.setYielding(wait);
}

} // namespace weft::studio
