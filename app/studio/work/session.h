#pragma once

#include "app/studio/work/catalogue.h"
#include "app/studio/work/curve_tracer.h"
#include "app/studio/work/importer.h"

namespace weft::studio {

/// A document and all the background work that follows it. The texture on show always goes first: the curves and the
/// other textures wait while it is encoded.
class Session : public QObject {
    Q_OBJECT

public:
    Session();

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] Importer& importer() { return m_importer; }
    [[nodiscard]] BudgetSharer& budget() { return m_budget; }
    [[nodiscard]] Catalogue& catalogue() { return m_catalogue; }
    [[nodiscard]] Tuner& tuner() { return m_tuner; }
    [[nodiscard]] CurveTracer& curves() { return m_curves; }
    [[nodiscard]] const Tuning& tuning() const { return m_tuner.tuning(); }

    /// Shows a .weft, DDS or KTX2 file in place of the current texture, until the selection changes.
    void inspect(const std::filesystem::path& path);
    void stopInspecting();

    /// Holds back the work that nobody is waiting for, so that a batch has the cores.
    void setStandingBack(bool standingBack);

private:
    void follow();
    void takeResult();
    void prioritise();

    Document m_document;
    ImageStore m_store;
    Importer m_importer{m_document, m_store};
    BudgetSharer m_budget{m_document};
    Catalogue m_catalogue{m_document, m_budget, m_store};
    Tuner m_tuner{m_store};
    CurveTracer m_curves{m_tuner};
    bool m_inspecting = false;
    bool m_standingBack = false;
};

} // namespace weft::studio
