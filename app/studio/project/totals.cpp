#include "app/studio/project/totals.h"

#include "app/studio/appearance/wording.h"

namespace weft::studio {
namespace {

constexpr int kBc7BlockSide = 4;
constexpr std::uint64_t kBc7BlockBytes = 16;

} // namespace

Totals::Totals(Session& session)
    : count(session.document().count()),
      budgetBytes(session.document().budget().bytes),
      searchProgress(session.budget().isBusy() ? std::optional(session.budget().progress()) : std::nullopt),
      budgetFailure(session.budget().failure()),
      mayDownscale(session.document().budget().allowDownscale)
{
    for (int row = 0; row < count; ++row) {
        const TextureResult& result = session.results().of(row);
        waiting += result.upToDate ? 0 : 1;
        belowAim += result.upToDate && result.isBelowAim() ? 1 : 0;
        failed += result.failure.isEmpty() ? 0 : 1;
        if (!result.summary) {
            continue;
        }
        const BatchFigures& figures = result.summary->figures;
        const Shape shape = figures.shape();
        bytes += figures.bytes;
        rgba8Bytes += sizeof(Rgba8) * shape.texelCount();
        for (int level = 0; level < shape.levels; ++level) {
            bc7Bytes += kBc7BlockBytes * shape.size.atLevel(level).inBlocks(kBc7BlockSide, kBc7BlockSide).area() *
                        shape.slices();
        }
        worstDistance = std::max(worstDistance.value_or(0), figures.distance);
    }
}

QString Totals::headline() const
{
    QString textures = count == 1 ? tr("1 texture") : tr("%1 textures").arg(count);
    if (bytes == 0) {
        return textures;
    }
    return textures + " · " +
           (budgetBytes ? tr("%1 of %2").arg(sizeWords(bytes), sizeWords(*budgetBytes)) : sizeWords(bytes));
}

QStringList Totals::remarks() const
{
    QStringList lines;
    if (searchProgress) {
        lines << tr("Sharing the budget: %1%").arg(static_cast<int>(100 * *searchProgress));
    } else if (!budgetFailure.isEmpty()) {
        // The other figures are those of the textures' own targets, which cannot be exported.
        return mayDownscale ? QStringList{sentence(budgetFailure)}
                            : QStringList{sentence(budgetFailure), tr("Raise it, or allow lower resolution")};
    } else if (waiting > 0) {
        lines << tr("Still to compress: %1").arg(waiting);
    } else if (worstDistance) {
        lines << tr("Lowest quality: %1").arg(distanceWords(*worstDistance));
    }
    if (belowAim > 0) {
        lines << tr("Below their aim: %1").arg(belowAim);
    }
    if (failed > 0) {
        lines << tr("Failed: %1").arg(failed);
    }
    return lines;
}

QString Totals::comparisonWords(std::uint64_t bytes, std::uint64_t other, const QString& format)
{
    const double ratio = static_cast<double>(bytes) / static_cast<double>(other);
    if (std::abs(1 - ratio) < 0.005) {
        return tr("as much as %1 (%2)").arg(format, sizeWords(other));
    }
    const QString percent = decimal(100 * std::abs(1 - ratio), ratio < 0.01 ? 1 : 0);
    return (ratio <= 1 ? tr("%1% less than %2 (%3)") : tr("%1% more than %2 (%3)"))
        .arg(percent, format, sizeWords(other));
}

QString Totals::savings() const
{
    return bytes == 0 ? QString()
                      : tr("That is %1, and %2.")
                            .arg(comparisonWords(bytes, rgba8Bytes, "RGBA8"), comparisonWords(bytes, bc7Bytes, "BC7"));
}

} // namespace weft::studio
