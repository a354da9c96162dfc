#include "app/studio/project/project_page.h"

#include "app/batch/batch.h"
#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/export/batch_folder.h"
#include "app/studio/project/budget_bar.h"
#include "app/studio/project/delegates.h"
#include "app/studio/project/selection_link.h"
#include "app/studio/project/totals.h"
#include "app/studio/project/treemap.h"
#include "app/studio/widgets/controls.h"
#include "app/studio/window/actions.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTreeView>

namespace weft::studio {

ProjectPage::ProjectPage(Session& session, const Actions& actions)
    : m_session(session),
      m_model(session, ProjectModel::Grouping::Materials),
      m_search(new QLineEdit),
      m_filter(makeComboBox("projectFilter")),
      m_table(new QTreeView),
      m_totals(makeLabel("totals")),
      m_remarks(makeLabel("remarks", "muted")),
      m_savings(makeLabel("savings", "muted"))
{
    setObjectName("projectPage");
    makeTable(actions);
    auto* treemap = new Treemap(session, m_model);
    connect(treemap, &Treemap::activated, this, &ProjectPage::textureActivated);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_table);
    splitter->addWidget(treemap);
    splitter->setCollapsible(0, false);
    splitter->setStretchFactor(0, 3);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({700, 300});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->addWidget(new BudgetBar(session));
    layout->addLayout(makeSearchRow(actions));
    layout->addWidget(splitter, 1);
    layout->addLayout(makeFooter(actions));

    connect(&m_model, &ProjectModel::updated, this, &ProjectPage::showTotals);
    connect(&session.results(), &ProjectResults::changed, this, &ProjectPage::findChanged);
    connect(&session.document(), &Document::wasReset, this, [this] {
        m_search->clear();
        m_filter->setCurrentIndex(0);
    });
}

QBoxLayout* ProjectPage::makeSearchRow(const Actions& actions)
{
    m_search->setObjectName("projectSearch");
    m_search->setPlaceholderText(tr("Search names, folders and materials"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    connect(m_search, &QLineEdit::textChanged, &m_model, &ProjectModel::setSearch);
    connect(m_search, &QLineEdit::returnPressed, this, &ProjectPage::selectMatches);

    // Both are in the order of their enums.
    m_filter->addItems({tr("All textures"), tr("Below their aim"), tr("Changed since the export"), tr("Failed")});
    m_filter->setAccessibleName(tr("Show"));
    connect(m_filter, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_model.setFilter(static_cast<ProjectModel::Filter>(index));
        findChanged();
    });
    QComboBox* grouping = makeComboBox("grouping");
    grouping->addItems({tr("By material"), tr("By folder"), tr("Ungrouped")});
    grouping->setAccessibleName(tr("Grouping"));
    connect(grouping, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_model.setGrouping(static_cast<ProjectModel::Grouping>(index)); });

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(m_search, 1);
    for (QComboBox* box : {m_filter, grouping}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        row->addWidget(box);
    }
    for (QAction* action : {actions.addTextures, actions.addFolder, actions.lock, actions.remove}) {
        row->addWidget(makeIconButton(action));
    }
    return row;
}

void ProjectPage::makeTable(const Actions& actions)
{
    setFocusProxy(m_table);
    m_table->setObjectName("projectTable");
    m_table->setAccessibleName(tr("Textures"));
    m_table->setModel(&m_model);
    m_table->setItemDelegate(new ProjectTableDelegate(m_table));
    m_table->setRootIsDecorated(false);
    m_table->setUniformRowHeights(true);
    m_table->setAllColumnsShowFocus(true);
    m_table->setIconSize({14, 14});
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_table->addActions(actions.forTextures());
    QHeaderView* header = m_table->header();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(ProjectModel::Name, QHeaderView::Stretch);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);

    // Each column is as wide as its widest words in this language.
    const std::array<QStringList, ProjectModel::Columns> widest{
        {{},
         {kindWords(Kind::Colour), kindWords(Kind::Normal)},
         {shapeWords({{8888, 8888}})},
         {"wavelet"},
         {"MM" + distanceWords(distanceBound(Quality::Medium)), "MM" + distanceWords(4.5), "MM" + distanceWords(18.8)},
         {decimal(888.8, 1) + " MiB"},
         {decimal(888.8, 1) + " %"},
         {"MM" + ProjectModel::tr("Locked"), priorityWords(-kMaxPriority), priorityWords(kMaxPriority)}}};
    for (int column = ProjectModel::KindColumn; column < ProjectModel::Columns; ++column) {
        int width = 0;
        for (const QString& words :
             widest.at(column) +
                 QStringList{m_model.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString() + "M"}) {
            width = std::max(width, fontMetrics().horizontalAdvance(words));
        }
        header->resizeSection(column, width + 14);
    }

    m_link = new SelectionLink(m_table, m_model, m_session);
    connect(m_table, &QTreeView::activated, this, [this](const QModelIndex& index) {
        if (m_model.isHeading(index.row())) {
            m_model.toggleGroup(index.row());
        } else {
            emit textureActivated();
        }
    });
}

QBoxLayout* ProjectPage::makeFooter(const Actions& actions)
{
    scaleFont(m_totals, 1, QFont::Bold);
    m_totals->setWordWrap(false);
    auto* footer = new QGridLayout;
    footer->setVerticalSpacing(2);
    footer->setHorizontalSpacing(12);
    footer->addWidget(m_totals, 0, 0);
    footer->addWidget(m_remarks, 0, 1);
    footer->addWidget(m_savings, 1, 0, 1, 2);
    footer->setColumnStretch(1, 1);
    auto* row = new QHBoxLayout;
    row->addLayout(footer, 1);
    row->addWidget(makeActionButton(actions.selectWorst));
    row->addWidget(makeActionButton(actions.batch, "primary"));
    return row;
}

void ProjectPage::focusSearch()
{
    m_search->setFocus(Qt::ShortcutFocusReason);
}

void ProjectPage::selectMatches()
{
    m_link->selectMatches();
}

void ProjectPage::findChanged()
{
    const Document& document = m_session.document();
    if (m_filter->currentIndex() != static_cast<int>(ProjectModel::Filter::Changed) || document.count() == 0 ||
        m_session.budget().isBusy()) {
        return;
    }
    Project project;
    std::vector<TextureId> ids;
    for (int row = 0; row < document.count(); ++row) {
        project.textures.push_back(m_session.budget().textureOf(row));
        ids.push_back(document.id(row));
    }
    m_changeFinder.start([this, project = std::move(project), ids,
                          options = batchOptionsFor(document, lastBatchFolder(document))](const TaskContext& context) {
        const std::vector<bool> outdated = outdatedTextures(project, options, context.job());
        std::set<TextureId> changed;
        for (std::size_t row = 0; row < ids.size(); ++row) {
            if (outdated.at(row)) {
                changed.insert(ids[row]);
            }
        }
        context.deliver([this, changed] { m_model.setChanged(changed); });
    });
}

void ProjectPage::showTotals()
{
    const Totals totals(m_session);
    m_totals->setText(totals.headline());
    m_remarks->setText(totals.remarks().join(" · "));
    setStyleRole(m_remarks,
                 totals.budgetFailure.isEmpty() && totals.belowAim + totals.failed == 0 ? "muted" : "warning");
    m_savings->setText(totals.savings());
}

} // namespace weft::studio
