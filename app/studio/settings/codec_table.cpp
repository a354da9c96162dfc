#include "app/studio/settings/codec_table.h"

#include "app/studio/appearance/qt_text.h"
#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"
#include "core/codec/registry.h"
#include "core/pipeline/request_edits.h"

#include <QEvent>
#include <QHeaderView>

namespace weft::studio {
namespace {

enum Column { Name, Bytes, Distance, Psnr, Cost, ColumnCount };

CodecResult resultOf(const LiveEncode& live, const Codec& codec)
{
    const auto isThisCodec = [&](const CodecResult& entry) {
        return entry.result && entry.result->texture.codecName() == codec.description().name;
    };
    if (isThisCodec(live.chosen) && live.chosen.state == ResultState::Final) {
        return live.chosen;
    }
    const auto found = std::find_if(live.codecResults.begin(), live.codecResults.end(), isThisCodec);
    return found == live.codecResults.end() ? CodecResult{} : *found;
}

CodecResult winnerOf(const LiveEncode& live)
{
    if (live.input.request.codecs.empty()) {
        return live.chosen.state == ResultState::Draft ? CodecResult{} : live.chosen;
    }
    return live.phase == LiveEncode::Phase::Idle && !live.codecResults.empty() ? live.codecResults.front()
                                                                               : CodecResult{};
}

} // namespace

CodecTable::CodecTable(Session& session) : m_session(session)
{
    setObjectName("codecs");
    setAccessibleName(tr("Codec"));
    setHeaderLabels({tr("Codec"), tr("Size"), tr("Error"), "PSNR", tr("Cost")});
    headerItem()->setToolTip(Bytes, toolTipOf(tr("Video memory, with all mip levels.")));
    headerItem()->setToolTip(Distance, toolTipOf(tr("The worst visible error: lower is closer to the original.")));
    headerItem()->setToolTip(Psnr, toolTipOf(tr("In decibels: higher is closer to the original.")));
    headerItem()->setToolTip(
        Cost, toolTipOf(tr("Shader cost: reads of video memory for one filtered sample. A plain texture costs 1.")));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIconSize({14, 14});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(QHeaderView::Fixed);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    // The columns are as wide as their widest figures in this language, and the table is never narrower than they are.
    m_leastWidth = fontMetrics().horizontalAdvance("wavelet") + iconSize().width() + 14;
    for (const auto& [column, widest] : {std::pair<Column, QString>{Bytes, decimal(8.88, 2) + " MiB"},
                                         {Distance, decimal(88.8, 1)},
                                         {Psnr, decimal(88.8, 1)},
                                         {Cost, QString("888")}}) {
        headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        const int words = std::max(fontMetrics().horizontalAdvance(widest),
                                   fontMetrics().horizontalAdvance(headerItem()->text(column)));
        header()->resizeSection(column, words + 10);
        m_leastWidth += words + 10;
    }

    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (!selectedItems().isEmpty()) {
            choose(selectedItems().front());
        }
    });
    // A click on the row that is already chosen still applies it to the rest of the selection.
    connect(this, &QTreeWidget::itemClicked, this, [this] {
        if (m_session.document().selection().size() > 1 && currentItem() != nullptr) {
            choose(currentItem());
        }
    });
    connect(&session.liveEncoder(), &LiveEncoder::changed, this, &CodecTable::refresh);
    connect(&session.document(), &Document::selectionChanged, this, &CodecTable::refresh);
    connect(&session.document(), &Document::projectChanged, this, &CodecTable::refresh);
    refresh();
}

QSize CodecTable::sizeHint() const
{
    return {m_leastWidth, header()->sizeHint().height() + topLevelItemCount() * sizeHintForRow(0) + 2 * frameWidth()};
}

void CodecTable::changeEvent(QEvent* event)
{
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !m_codecs.empty()) {
        refresh();
    }
}

void CodecTable::listCodecs(const Request& request)
{
    std::vector<const Codec*> codecs = usableCodecs(request.container, request.platforms);
    codecs.insert(codecs.begin(), nullptr);
    if (codecs == m_codecs) {
        return;
    }
    m_codecs = codecs;
    clear();
    for (const Codec* codec : m_codecs) {
        auto* row = new QTreeWidgetItem(this);
        row->setText(Name, codec != nullptr ? QString::fromStdString(codec->description().name) : QString());
        // Left to itself, a row would grow with a warning sign or with text from a fallback font.
        for (int column = 0; column < ColumnCount; ++column) {
            row->setSizeHint(column, {0, std::max(fontMetrics().height(), iconSize().height()) + 4});
        }
        for (const int column : {Bytes, Distance, Psnr, Cost}) {
            row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        }
    }
    updateGeometry();
}

void CodecTable::refresh()
{
    const QSignalBlocker quiet(this);
    const LiveEncode& live = m_session.live();
    // No row is chosen while the selected textures differ.
    const auto named =
        m_session.document().common([](const ProjectTexture& texture) { return texture.request.codecs; });
    listCodecs(live.input.request);

    const CodecResult winner = winnerOf(live);
    QTreeWidgetItem* automatic = topLevelItem(0);
    automatic->setText(Name,
                       winner.result
                           ? tr("auto: %1").arg(QString::fromStdString(std::string(winner.result->texture.codecName())))
                           : tr("auto"));
    showFigures(automatic, winner, tr("Tries every codec below and keeps the best for the target."));

    for (int index = 0; index < topLevelItemCount(); ++index) {
        const Codec* codec = m_codecs[index];
        QTreeWidgetItem* row = topLevelItem(index);
        if (codec != nullptr) {
            showFigures(row, resultOf(live, *codec), toQString(codec->description().summary));
        }
        const bool chosen =
            named && (codec == nullptr ? named->empty() : std::ranges::count(*named, codec->description().name) > 0);
        row->setSelected(chosen);
        if (chosen) {
            setCurrentItem(row, Name, QItemSelectionModel::NoUpdate);
        }
    }
}

void CodecTable::showFigures(QTreeWidgetItem* row, const CodecResult& entry, const QString& summary)
{
    const LiveEncode& live = m_session.live();
    const Result* result = entry.result.get();
    const bool isFinal = result != nullptr && entry.state == ResultState::Final;
    const QString absent = live.phase == LiveEncode::Phase::Idle ? "–" : "…";
    row->setText(Bytes, result != nullptr ? sizeWords(result->texture.byteCount()) : absent);
    row->setText(Distance, result != nullptr ? distanceFigure(result->distance) : absent);
    row->setText(Psnr, result == nullptr ? absent : std::isinf(result->psnr()) ? "∞" : decimal(result->psnr(), 1));
    row->setText(Cost, result != nullptr ? decimal(result->fetchesPerSample, 0) : absent);

    const QString miss = isFinal ? shortfallOf(live.prepared->request, *result) : QString();
    row->setIcon(Name, miss.isEmpty() ? QIcon() : warningIcon());
    const QBrush muted = mutedColour();
    for (int column = 0; column < ColumnCount; ++column) {
        row->setData(column, Qt::ForegroundRole, column == Name || (isFinal && miss.isEmpty()) ? QVariant() : muted);
        row->setToolTip(column, toolTipOf(miss.isEmpty() ? summary : summary + "\n\n" + sentence(miss)));
    }
}

void CodecTable::choose(const QTreeWidgetItem* row)
{
    const Codec* codec = m_codecs.at(indexFromItem(row).row());
    m_session.document().editSelection(tr("Choose Codec"), [codec](Request& request) { chooseCodec(request, codec); });
}

} // namespace weft::studio
