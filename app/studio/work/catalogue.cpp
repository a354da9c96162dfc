#include "app/studio/work/catalogue.h"

#include "app/common/qt_text.h"

namespace weft::studio {
namespace {

/// Polling sees files that are replaced by a rename, that come back, or that are on a network share, all of which
/// change notifications miss.
constexpr int kPollMilliseconds = 400;

} // namespace

QString missOf(const Request& request, const Result& result)
{
    return result.meetsTarget ? QString() : toQString(describeMiss(request, result));
}

TextureFigures figuresOf(const Request& request, const Result& result)
{
    return {std::string(result.texture.codecName()), result.texture.byteCount(), result.psnr(),
            missOf(request, result)};
}

Catalogue::Catalogue(const Document& document, const BudgetSharer& budget, ImageStore& store)
    : m_document(document), m_budget(budget), m_store(store)
{
    connect(&document, &Document::wasReset, this, [this] {
        m_reader.cancel();
        m_encoder.cancel();
        m_cards.clear();
        m_encoded.clear();
    });
    // The budget speaks after every edit, whether or not one is set.
    connect(&budget, &BudgetSharer::changed, this, &Catalogue::carryOn);
    connect(&document, &Document::selectionChanged, this, &Catalogue::carryOn);
    connect(&m_reader, &Worker::finished, this, &Catalogue::carryOn);
    connect(&m_encoder, &Worker::finished, this, &Catalogue::carryOn);
    connect(&m_pollTimer, &QTimer::timeout, this, &Catalogue::poll);
    m_pollTimer.start(kPollMilliseconds);
}

const SourceCard* Catalogue::card(int row) const
{
    const auto found = m_cards.find(m_document.texture(row).source);
    return found == m_cards.end() ? nullptr : &found->second;
}

std::optional<TextureFigures> Catalogue::figures(int row) const
{
    if (const SourceCard* read = card(row); read != nullptr && !read->failure.isEmpty()) {
        return TextureFigures{.problem = read->failure};
    }
    if (m_budget.isBusy()) {
        return std::nullopt;
    }
    if (const Share* share = m_budget.share(row)) {
        return TextureFigures{.bytes = share->bytes, .psnr = share->psnr};
    }
    const auto found = m_encoded.find(m_document.id(row));
    if (found == m_encoded.end() || found->second.texture != m_document.texture(row)) {
        return std::nullopt;
    }
    return found->second.figures;
}

void Catalogue::record(const SourceCard& card)
{
    // An earlier card stays, so that the next poll notices if the file has changed since.
    m_cards.try_emplace(card.path, card);
}

void Catalogue::record(int row, TextureFigures figures)
{
    if (m_budget.share(row) == nullptr) {
        m_encoded[m_document.id(row)] = {m_document.texture(row), std::move(figures)};
        emit changed();
    }
}

void Catalogue::setYielding(bool yielding)
{
    if (std::exchange(m_yielding, yielding) != yielding) {
        m_encoder.cancel();
        encodeNext();
    }
}

void Catalogue::carryOn()
{
    readNext();
    encodeNext();
    emit changed();
}

void Catalogue::readNext()
{
    // Starting from the current row brings the thumbnails that are on show first.
    for (int i = 0; i < m_document.count() && !m_reader.isBusy(); ++i) {
        const int row = (m_document.currentRow() + i) % m_document.count();
        if (card(row) == nullptr) {
            m_reader.start([this, path = m_document.texture(row).source](const Errand& errand) {
                errand.deliver([this, read = readSourceCard(m_store, path)] { record(read); });
            });
        }
    }
}

bool Catalogue::needsEncoding(int row) const
{
    return !m_budget.isBusy() && row != m_document.currentRow() && !figures(row) && card(row) != nullptr;
}

void Catalogue::encodeNext()
{
    for (int i = 0; i < m_document.count() && !m_yielding && !m_encoder.isBusy(); ++i) {
        const int row = (m_document.currentRow() + i) % m_document.count();
        if (!needsEncoding(row)) {
            continue;
        }
        m_encoder.start([this, id = m_document.id(row), texture = m_document.texture(row)](const Errand& errand) {
            TextureFigures found;
            const QString failure = failureOf([&] {
                Compressor compressor(m_store.load(texture.source).image, Reuse::No);
                found = figuresOf(texture.request, compressor.rank(texture.request, errand.job()).front());
            });
            found.problem += failure;
            errand.deliver([this, id, texture, found] {
                // The current row's figures may be newer than these.
                if (m_document.count() == 0 || id != m_document.id(m_document.currentRow())) {
                    m_encoded[id] = {texture, found};
                }
            });
        });
    }
}

void Catalogue::poll()
{
    if (m_watcher.isBusy() || m_cards.empty()) {
        return;
    }
    Stamps known;
    for (const auto& [path, read] : m_cards) {
        known.emplace_hint(known.end(), path, read.stamp);
    }
    m_watcher.start([this, stamps = std::move(known)](const Errand& errand) {
        Stamps differing;
        for (const auto& [path, stamp] : stamps) {
            errand.job().check();
            if (const FileStamp now = stampOf(path); now != stamp) {
                differing.emplace(path, now);
            }
        }
        errand.deliver([this, differing] { reload(differing); });
    });
}

void Catalogue::reload(const Stamps& differing)
{
    const Stamps before = std::exchange(m_differing, differing);
    for (const auto& entry : differing) {
        // A file that is the same at two polls running is no longer being written.
        const auto earlier = before.find(entry.first);
        if (earlier == before.end() || earlier->second != entry.second) {
            continue;
        }
        m_encoder.cancel();
        m_cards.erase(entry.first);
        std::erase_if(m_encoded, [&](const auto& encoded) { return encoded.second.texture.source == entry.first; });
        emit sourceChanged(entry.first);
        carryOn();
    }
}

} // namespace weft::studio
