#include "app/studio/panels/stage.h"

#include "app/common/qt_text.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/panels/result_bar.h"
#include "app/studio/widgets/notice_bar.h"
#include "app/studio/window/actions.h"
#include "app/viewer/view_panel.h"

#include <QVBoxLayout>

namespace weft::studio {
namespace {

constexpr auto kPinnedKey = "pinned";

QString codecName(const PackedTexture& texture)
{
    return QString::fromStdString(std::string(texture.codecName()));
}

QString labelOf(const PackedTexture& texture)
{
    return QString("%1, %2 bpp").arg(codecName(texture), decimal(texture.bitsPerTexel(), 2));
}

} // namespace

Stage::Stage(Session& session, const Actions& actions)
    : m_session(session), m_actions(actions), m_view(new viewer::ViewPanel), m_notice(new NoticeBar("textureNotice"))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_notice);
    layout->addWidget(new ResultBar(session, actions));

    connect(&session.tuner(), &Tuner::changed, this, &Stage::showContent);
    connect(&session.tuner(), &Tuner::changed, this, &Stage::showNotice);
    connect(actions.pin, &QAction::triggered, this, &Stage::pin);
    connect(m_notice, &NoticeBar::remedyChosen, this, [this] {
        if (m_session.tuning().isPackedFile) {
            m_session.stopInspecting();
        } else {
            m_actions.relink->trigger();
        }
    });
    showContent();
}

void Stage::showContent()
{
    const Tuning& tuning = m_session.tuning();
    if (std::exchange(m_source, tuning.subject.source) != tuning.subject.source) {
        m_pinned.reset();
        m_notice->setMessage(NoticeBar::Tone::Note, {});
    }
    m_actions.pin->setChecked(m_pinned != nullptr);
    m_actions.pin->setEnabled(m_pinned || tuning.chosen.standing == Standing::Final);

    std::vector<viewer::Encode> encodes;
    if (const auto texture = tuning.texture()) {
        encodes.push_back({"current", labelOf(*texture), *texture, tuning.chosen.standing == Standing::Draft});
        if (m_pinned) {
            encodes.push_back({kPinnedKey, tr("Pinned: %1").arg(labelOf(m_pinned->texture)), m_pinned->texture});
        }
        for (const Contender& contender : tuning.contenders) {
            const PackedTexture& other = contender.result->texture;
            encodes.push_back({codecName(other), labelOf(other), other});
        }
    }
    m_view->setContent(tuning.original, encodes);
}

void Stage::showNotice()
{
    const Tuning& tuning = m_session.tuning();
    const bool failed = !tuning.failure.isEmpty();
    if (tuning.isPackedFile) {
        const QString about = tr("Inspecting %1. There is no original to compare it with.")
                                  .arg(toQString(tuning.subject.source.filename()));
        m_notice->setMessage(failed ? NoticeBar::Tone::Problem : NoticeBar::Tone::Note,
                             {failed ? sentence(tuning.failure) : about}, tr("Close"));
    } else if (failed) {
        m_notice->setMessage(NoticeBar::Tone::Problem, {sentence(tuning.failure)},
                             tuning.image ? QString() : tr("Relink…"));
    } else if (tuning.chosen.standing == Standing::Final) {
        // Only a final result changes the notice, so that the view does not jump while a slider moves.
        const QString miss = missOf(tuning.subject.request, *tuning.chosen.result);
        QStringList lines{sentence(miss)};
        for (const auto* notes : {&tuning.fileNotes, &tuning.chosen.result->notes}) {
            for (const Text& note : *notes) {
                lines << sentence(toQString(note));
            }
        }
        lines.removeAll({});
        m_notice->setMessage(miss.isEmpty() ? NoticeBar::Tone::Note : NoticeBar::Tone::Problem, lines);
    }
}

void Stage::pin(bool on)
{
    m_pinned = on ? m_session.tuning().chosen.result : nullptr;
    showContent();
    m_view->showOnA(m_pinned ? kPinnedKey : "");
}

} // namespace weft::studio
