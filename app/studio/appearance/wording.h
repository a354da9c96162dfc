#pragma once

#include <QString>

#include <cstdint>

// How figures and messages are spelt throughout the studio.
namespace weft::studio {

/// In the user's locale.
QString decimal(double value, int decimals);
QString sizeWords(std::uint64_t bytes);
/// "38.2 dB", or "exact" for infinity.
QString qualityWords(double psnr, int decimals = 1);

/// One of core's messages, which start in lower case, as a line of its own.
QString sentence(QString message);

/// A tooltip that wraps, and shows `plain` as it is even if it looks like markup.
QString toolTipOf(const QString& plain);

} // namespace weft::studio
