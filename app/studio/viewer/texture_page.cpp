#include "app/studio/viewer/texture_page.h"

#include "app/studio/appearance/qt_text.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/viewer/result_bar.h"
#include "app/studio/viewer/view_panel.h"
#include "app/studio/widgets/notice_bar.h"
#include "app/studio/window/actions.h"
#include "core/container/weft_file.h"
#include "core/pipeline/transcode.h"

#include <QHideEvent>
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

TexturePage::TexturePage(Session& session, const Actions& actions)
    : m_session(session),
      m_actions(actions),
      m_view(new ViewPanel),
      m_notice(new NoticeBar("textureNotice")),
      m_sides(session),
      m_sceneFiles(session, *m_view)
{
    setObjectName("texturePage");
    setFocusProxy(m_view);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_notice);
    layout->addWidget(new ResultBar(session, actions));

    Document& document = session.document();
    connect(&session.liveEncoder(), &LiveEncoder::changed, this, &TexturePage::follow);
    connect(&session.materials(), &MaterialGroups::changed, this, &TexturePage::follow);
    connect(&session.budget(), &BudgetSearch::changed, this, &TexturePage::follow);
    connect(&m_sides, &SideBuilder::changed, this, &TexturePage::follow);
    connect(m_view, &ViewPanel::choicesChanged, this, &TexturePage::follow);
    connect(&document, &Document::wasReset, this, [this] {
        pin(nullptr);
        m_view->resetSides();
    });
    connect(m_view, &ViewPanel::importancePainted, this, [&document](const std::shared_ptr<const Image>& mask) {
        document.editStored(tr("Paint Importance"), document.currentRow(),
                            [&](ProjectTexture& texture) { texture.importance = {.painted = mask}; });
    });
    connect(actions.pin, &QAction::triggered, this,
            [this](bool on) { pin(on ? m_session.live().chosen.result : nullptr); });
    connect(actions.pinHardware, &QAction::triggered, this, &TexturePage::pinHardware);
    connect(&m_hardwareEncoder, &Worker::failed, this,
            [this](const QString& message) { m_notice->setMessage(NoticeBar::Tone::Problem, {sentence(message)}); });
    connect(m_notice, &NoticeBar::remedyChosen, this, [this] {
        if (m_session.live().isPackedFile) {
            m_session.stopInspecting();
        } else {
            m_actions.relink->trigger();
        }
    });
    connect(m_notice, &NoticeBar::alternativeChosen, this, [this] {
        const std::filesystem::path file = m_source;
        m_session.stopInspecting();
        m_session.importer().import({file});
    });
    follow();
}

void TexturePage::showEvent(QShowEvent* /*event*/)
{
    showContent();
}

void TexturePage::hideEvent(QHideEvent* event)
{
    // Another texture may be current by the time it comes back.
    if (!event->spontaneous()) {
        m_view->setContent({});
    }
}

void TexturePage::follow()
{
    const LiveEncode& live = m_session.live();
    if (std::exchange(m_source, live.input.source) != live.input.source) {
        m_pinned.reset();
        m_hardwareEncoder.cancel();
        m_notice->setMessage(NoticeBar::Tone::Note, {});
    }
    // The budget or the preparation may have changed the size, and then the two cannot lie over each other.
    if (m_pinned && m_pinned->texture.info().size != live.size()) {
        m_pinned.reset();
    }
    m_actions.pin->setChecked(m_pinned != nullptr);
    m_actions.pin->setEnabled(m_pinned || live.chosen.state == ResultState::Final);
    m_actions.pinHardware->setEnabled(live.chosen.state == ResultState::Final);
    showContent();
    showNotice();
}

void TexturePage::showContent()
{
    const LiveEncode& live = m_session.live();
    if (!isVisible()) {
        return;
    }
    if (live.phase == LiveEncode::Phase::Reading && !live.packed && live.failure.isEmpty()) {
        m_view->awaitContent();
        return;
    }
    const ViewOptions options = m_view->options();
    m_sides.begin(options.slice, options.material);
    ViewContent content{.original = m_sides.original(),
                        .alphaCutoff = alphaCutoff(options.material),
                        .tone = live.tone,
                        .hasMaterial = m_sides.hasMaterial(),
                        .paintable = live.prepared != nullptr};
    if (const auto texture = live.texture()) {
        content.encodes = encodes(*texture);
        content.shape = texture->info();
    }
    if (live.prepared) {
        const Target& target = live.input.request.target;
        const ImportanceMask& mask = live.input.importance;
        content.shape = live.prepared->images.shape();
        content.allowedDistance = target.measure == Target::Measure::Quality ? target.value : content.allowedDistance;
        content.importance = mask.file.empty() ? mask.painted : live.prepared->request.importance;
        // A result of earlier settings may have another size, and has then no place beside this original.
        std::erase_if(content.encodes, [&](const SideChoice& choice) {
            return !choice.side.empty() && choice.side.info().size != live.size();
        });
    }
    m_sides.end();
    m_view->setContent(std::move(content));
}

std::vector<SideChoice> TexturePage::encodes(const PackedTexture& current)
{
    const LiveEncode& live = m_session.live();
    std::vector<SideChoice> choices{
        {"current", labelOf(current), m_sides.encoded(current), live.chosen.state == ResultState::Draft, true}};
    if (m_pinned) {
        const QString figures = labelOf(m_pinned->texture) + ", " + distanceWords(m_pinned->distance);
        choices.push_back({kPinnedKey, tr("Pinned: %1").arg(figures), m_sides.encoded(m_pinned->texture)});
    }
    for (const CodecResult& entry : live.codecResults) {
        const PackedTexture& other = entry.result->texture;
        choices.push_back({codecName(other), labelOf(other), m_sides.encoded(other)});
    }
    // They would take side A of a file that is inspected, which has no original.
    const bool transcodes = current.payload() != nullptr && !live.isPackedFile;
    for (const std::string& codec : transcodes ? transcodeCodecs(current.info()) : std::vector<std::string>()) {
        choices.push_back(transcodedChoice(current, codec));
    }
    return choices;
}

SideChoice TexturePage::transcodedChoice(const PackedTexture& current, const std::string& codec)
{
    const QString name = QString::fromStdString(codec);
    SideChoice choice{"transcoded-" + name, tr("Transcoded to %1").arg(name)};
    if (!m_view->chosenKeys().contains(choice.key)) {
        return choice;
    }
    choice.draft = m_session.live().chosen.state == ResultState::Draft;
    if (const auto made = m_sides.transcoded(current, codec)) {
        choice.side = made->first;
        choice.label = tr("%1 to %2: download %3, video memory %4")
                           .arg(codecName(current), name, sizeWords(serialiseWeftFile(*current.payload()).size()),
                                sizeWords(made->second));
    } else {
        choice.side = m_sides.encoded(current);
        choice.label = tr("%1, not yet transcoded to %2").arg(codecName(current), name);
    }
    return choice;
}

std::optional<double> TexturePage::alphaCutoff(bool withMaterial) const
{
    const Document& document = m_session.document();
    std::optional<double> cutoff = m_session.live().input.request.texture.alphaCutoff;
    const Material* material = withMaterial ? m_session.materials().of(document.currentRow()) : nullptr;
    for (const MaterialMap& map : material != nullptr ? material->maps : std::vector<MaterialMap>()) {
        if (!cutoff && (map.role == MapRole::BaseColour || map.role == MapRole::Opacity)) {
            cutoff = document.texture(static_cast<int>(map.index)).request.texture.alphaCutoff;
        }
    }
    return cutoff;
}

void TexturePage::showNotice()
{
    const LiveEncode& live = m_session.live();
    const bool failed = !live.failure.isEmpty();
    if (live.isPackedFile) {
        const QString about =
            tr("Inspecting %1. There is no original to compare it with.").arg(toQString(live.input.source.filename()));
        m_notice->setMessage(failed ? NoticeBar::Tone::Problem : NoticeBar::Tone::Note,
                             QStringList{failed ? sentence(live.failure) : about} + sentences(live.packedNotes),
                             tr("Close"),
                             live.packed && live.packed->blocks() != nullptr ? tr("Use as a Source") : QString());
    } else if (failed) {
        m_notice->setMessage(NoticeBar::Tone::Problem, {sentence(live.failure)},
                             live.prepared ? QString() : tr("Relink…"));
    } else if (live.chosen.state == ResultState::Final) {
        // Only a final result changes the notice, so that the view does not jump while a slider moves.
        showFinalNotice();
    }
}

void TexturePage::showFinalNotice()
{
    const LiveEncode& live = m_session.live();
    QStringList problems{sentence(shortfallOf(live.prepared->request, *live.chosen.result))};
    for (const QString& failure : m_sides.failures()) {
        problems << sentence(failure);
    }
    problems.removeAll({});
    QStringList lines = problems + sentences(live.prepared->notes) + sentences(live.chosen.result->notes);
    const int row = m_session.document().currentRow();
    if (const Share* share = row < 0 || m_session.budget().isBusy() ? nullptr : m_session.budget().share(row)) {
        lines << sentence(toQString(describeDownscale(*share).value_or(Text())));
    }
    if (m_hardwareEncoder.isBusy()) {
        lines << tr("Compressing with the hardware formats…");
    }
    if (m_sides.isBusy() && m_view->options().material) {
        lines << tr("Some of the material's maps are still being prepared…");
    }
    lines.removeAll({});
    lines.removeDuplicates();
    m_notice->setMessage(problems.isEmpty() ? NoticeBar::Tone::Note : NoticeBar::Tone::Problem, lines);
}

void TexturePage::pin(SharedResult result)
{
    m_hardwareEncoder.cancel();
    m_pinned = std::move(result);
    follow();
    m_view->showOnA(m_pinned ? kPinnedKey : "");
}

void TexturePage::pinHardware()
{
    const LiveEncode& live = m_session.live();
    const Request& own = live.prepared->request;
    // KTX2 holds every hardware format. When none is small enough, the smallest ranks first.
    const Request request{.container = Container::Ktx2,
                          .target = Target::bpp(live.chosen.result->texture.bitsPerTexel()),
                          .texture = own.texture,
                          .effort = own.effort};
    m_hardwareEncoder.start([this, request, images = live.prepared->images](const TaskContext& context) {
        const auto best = releasedInBackground(
            std::make_shared<const Result>(Compressor(images, Reuse::No).rank(request, context.job()).front()));
        context.deliver([this, best] { pin(best); });
    });
    showNotice();
}

} // namespace weft::studio
