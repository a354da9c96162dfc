#pragma once

#include "app/studio/work/session.h"

#include <QCoreApplication>

namespace weft::studio {

/// What all the textures come to under the chosen profile, as far as that is known.
struct Totals {
    Q_DECLARE_TR_FUNCTIONS(weft::studio::Totals)

public:
    explicit Totals(Session& session);

    /// Such as "3 textures · 1.20 MiB", with the budget if there is one.
    [[nodiscard]] QString headline() const;
    /// What is still to do, or the lowest quality, and how many have problems.
    [[nodiscard]] QStringList remarks() const;
    /// Against uncompressed RGBA8 and against BC7; empty while no texture is known.
    [[nodiscard]] QString savings() const;

    int count = 0;
    std::uint64_t bytes = 0;
    /// Of the same textures with the same levels.
    std::uint64_t rgba8Bytes = 0;
    std::uint64_t bc7Bytes = 0;
    std::optional<std::uint64_t> budgetBytes;
    std::optional<double> worstDistance;
    int waiting = 0;
    int belowAim = 0;
    int failed = 0;
    /// From 0 to 1, while the budget is being shared.
    std::optional<double> searchProgress;
    QString budgetFailure;
    bool mayDownscale = false;

private:
    [[nodiscard]] static QString comparisonWords(std::uint64_t bytes, std::uint64_t other, const QString& format);
};

} // namespace weft::studio
