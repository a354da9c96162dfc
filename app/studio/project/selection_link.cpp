#include "app/studio/project/selection_link.h"

#include <QAbstractItemView>
#include <QEvent>
#include <QScopedValueRollback>

namespace weft::studio {

SelectionLink::SelectionLink(QAbstractItemView* view, ProjectModel& model, Session& session)
    : QObject(view), m_view(view), m_model(model), m_document(session.document())
{
    view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->installEventFilter(this);
    connect(&model, &ProjectModel::aboutToUpdate, this, [this] { m_syncing = true; });
    connect(&model, &ProjectModel::updated, this, [this] {
        m_syncing = false;
        showSelection(false);
    });
    connect(&m_document, &Document::selectionChanged, this, [this] { showSelection(true); });
    connect(&session.thumbnails(), &Thumbnails::changed, view->viewport(), qOverload<>(&QWidget::update));
    connect(view, &QAbstractItemView::clicked, &session, &Session::stopInspecting);
    connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &SelectionLink::sendSelection);
    // A click can move the current line within a selection, which the selection model reports only afterwards.
    connect(view->selectionModel(), &QItemSelectionModel::currentChanged, this, [this] {
        if (!m_syncing) {
            QTimer::singleShot(0, this, &SelectionLink::sendSelection);
        }
    });
}

bool SelectionLink::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        m_model.setActive(event->type() == QEvent::Show);
        showSelection(false);
        // By then the view has its size.
        QTimer::singleShot(0, this, [this] { showSelection(true); });
    }
    return false;
}

void SelectionLink::selectMatches()
{
    m_model.setActive(true);
    if (Rows rows = m_model.matches(); !rows.empty()) {
        m_document.select(std::move(rows), m_document.currentRow());
    }
    m_model.setActive(m_view->isVisible());
}

void SelectionLink::showSelection(bool scroll)
{
    if (m_syncing || !m_view->isVisible()) {
        return;
    }
    const QScopedValueRollback syncing(m_syncing, true);
    const auto isSelected = [this](int row) { return std::ranges::binary_search(m_document.selection(), row); };
    QItemSelectionModel& selection = *m_view->selectionModel();
    QItemSelection ranges;
    QModelIndex current;
    std::optional<int> first;
    for (int line = 0; line <= m_model.rowCount(); ++line) {
        const Rows rows = line < m_model.rowCount() ? m_model.rowsOf(line) : Rows{-1};
        const bool selected = std::ranges::all_of(rows, isSelected);
        // The keyboard stays on a selected heading, so that it can move on from there.
        if (selected && (m_model.isHeading(line) ? line == selection.currentIndex().row()
                                                 : rows.front() == m_document.currentRow() && !current.isValid())) {
            current = m_model.index(line, 0);
        }
        if (selected && !first) {
            first = line;
        } else if (!selected && first) {
            ranges.append({m_model.index(*first, 0), m_model.index(line - 1, ProjectModel::Columns - 1)});
            first.reset();
        }
    }
    if (ranges != selection.selection() || current.row() != selection.currentIndex().row()) {
        // Comparing two selections of many ranges takes their product in time, so the old one goes unannounced.
        selection.reset();
        selection.select(ranges, QItemSelectionModel::Select);
        m_view->setAutoScroll(false);
        selection.setCurrentIndex(current, QItemSelectionModel::NoUpdate);
        m_view->setAutoScroll(true);
    }
    if (scroll && current.isValid()) {
        m_view->scrollTo(current);
    }
    m_view->viewport()->update();
}

void SelectionLink::sendSelection()
{
    if (m_syncing) {
        return;
    }
    Rows rows;
    for (const QItemSelectionRange& range : m_view->selectionModel()->selection()) {
        for (int line = range.top(); line <= range.bottom(); ++line) {
            // An open heading within a longer selection leaves the choice to its textures' own lines.
            const bool open = line + 1 < m_model.rowCount() && !m_model.isHeading(line + 1);
            if (!m_model.isHeading(line) || !open || line == m_view->currentIndex().row()) {
                std::ranges::copy(m_model.rowsOf(line), std::back_inserter(rows));
            }
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    if (!rows.empty()) {
        const QScopedValueRollback syncing(m_syncing, true);
        const QModelIndex current = m_view->currentIndex();
        m_document.select(std::move(rows), current.isValid() ? m_model.rowsOf(current.row()).front() : -1);
    }
    // One texture is always selected, and a heading's textures with it.
    QTimer::singleShot(0, this, [this] { showSelection(false); });
}

} // namespace weft::studio
