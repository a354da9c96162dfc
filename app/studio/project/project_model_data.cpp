// What the lines of ProjectModel say.

#include "app/studio/appearance/qt_text.h"
#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/project/project_model.h"

#include <QDir>
#include <QFont>

namespace weft::studio {
namespace {

QString percentWords(double share)
{
    return ProjectModel::tr("%1%").arg(decimal(100 * share, 1));
}

} // namespace

QVariant ProjectModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    const bool budgeted = m_session.document().budget().bytes.has_value();
    if (role == Qt::DisplayRole) {
        return QStringList{tr("Name"),   tr("Kind"),  tr("Size", "in texels"), tr("Codec"), tr("Quality"),
                           tr("Memory"), tr("Share"), tr("Priority")}
            .value(section);
    }
    if (role == Qt::ToolTipRole && section == QualityColumn) {
        return toolTipOf(tr("The grade, and the worst visible error: lower is closer to the original."));
    }
    if (role == Qt::ToolTipRole && section == ShareColumn) {
        return budgeted ? tr("Of the budget") : tr("Of all the textures' memory");
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignVCenter | (section == Memory || section == ShareColumn ? Qt::AlignRight
                                                    : section == BudgetColumn                   ? Qt::AlignHCenter
                                                                                                : Qt::AlignLeft));
    }
    return {};
}

QVariant ProjectModel::data(const QModelIndex& index, int role) const
{
    // A view may ask between a change of the document and the update that follows it.
    if (index.row() < 0 || index.row() >= std::ssize(m_lines) || std::ssize(m_labels) != m_session.document().count()) {
        return {};
    }
    const Line& line = m_lines[index.row()];
    if (role == Qt::TextAlignmentRole) {
        return headerData(index.column(), Qt::Horizontal, role);
    }
    if (role == HeadingRole) {
        return line.row < 0;
    }
    return line.row < 0 ? headingData(m_groups.at(line.group), index.column(), role)
                        : textureData(line.row, index.column(), role);
}

double ProjectModel::shareOf(std::uint64_t bytes) const
{
    const std::uint64_t whole = m_session.document().budget().bytes.value_or(m_totalBytes);
    return whole == 0 ? 0 : static_cast<double>(bytes) / static_cast<double>(whole);
}

QVariant ProjectModel::headingData(const Group& group, int column, int role) const
{
    switch (role) {
    case Qt::DisplayRole:
        return column == Name          ? QString("%1 (%2)").arg(group.name, QString::number(group.rows.size()))
               : group.bytes == 0      ? QString()
               : column == Memory      ? sizeWords(group.bytes)
               : column == ShareColumn ? percentWords(shareOf(group.bytes))
                                       : QString();
    case Qt::DecorationRole:
        return column == Name ? themedIcon(m_folded.contains(group.key) ? "collapsed" : "expanded") : QVariant();
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    case ShareRole:
        return shareOf(group.bytes);
    default:
        return {};
    }
}

QString ProjectModel::cellText(int row, int column) const
{
    const TextureResult& result = m_session.results().of(row);
    const ProjectTexture& texture = m_session.document().resolved(row);
    const BatchFigures* figures = result.summary ? &result.summary->figures : nullptr;
    switch (column) {
    case Name: {
        // Without a heading, only its folder tells it from its namesakes.
        const Label& label = m_labels[row];
        const bool ambiguous =
            m_grouping == Grouping::None && label.folder != m_commonFolder && m_nameCounts.value(label.name) > 1;
        return ambiguous ? QDir(label.folder).dirName() + '/' + label.name : label.name;
    }
    case KindColumn:
        return kindWords(figures != nullptr && texture.defaultKind ? figures->kind : texture.request.texture.kind);
    case BudgetColumn:
        return texture.locked ? tr("Locked") : texture.priority != 0 ? priorityWords(texture.priority) : QString();
    case QualityColumn:
        if (figures == nullptr) {
            return result.failure.isEmpty() ? tr("Waiting…") : tr("Failed");
        }
        if (result.isBelowAim() && texture.request.target == Target() && figures->quality() >= kDefaultQuality &&
            figures->psnr < kDefaultPsnr) {
            // Its grade would not say what it misses.
            return psnrWords(figures->psnr);
        }
        return std::isinf(figures->psnr) ? sentence(psnrWords(figures->psnr)) : distanceWords(figures->distance);
    default:
        return figures == nullptr      ? QString()
               : column == Dimensions  ? shapeWords(figures->shape())
               : column == CodecColumn ? QString::fromStdString(figures->codec)
               : column == Memory      ? sizeWords(figures->bytes)
                                       : percentWords(shareOf(figures->bytes));
    }
}

QVariant ProjectModel::textureData(int row, int column, int role) const
{
    const TextureResult& result = m_session.results().of(row);
    const bool problem = result.isBelowAim() || !result.failure.isEmpty();
    switch (role) {
    case Qt::DisplayRole:
        return cellText(row, column);
    case Qt::DecorationRole:
        if (column == Name) {
            return m_session.thumbnails().of(row);
        }
        if (column == BudgetColumn && m_session.document().resolved(row).locked) {
            return themedIcon("lock");
        }
        return column == QualityColumn && problem ? warningIcon() : QVariant();
    case Qt::ForegroundRole:
        // Figures of earlier settings stay, greyed, until the next are known.
        if (!result.upToDate && column >= Dimensions && column <= ShareColumn) {
            return mutedColour();
        }
        return column == QualityColumn && problem ? warningColour() : QVariant();
    case Qt::ToolTipRole:
        return toolTipOf(description(row));
    case Qt::AccessibleDescriptionRole:
    case DetailRole:
        return result.summary ? cellText(row, Memory) + " · " + gradeWords(result.summary->figures.quality())
                              : cellText(row, QualityColumn);
    case ProblemRole:
        return problem;
    case ShareRole:
        return shareOf(result.bytes());
    default:
        return {};
    }
}

QString ProjectModel::description(int row) const
{
    QStringList lines;
    for (const std::filesystem::path& source : m_session.document().texture(row).sources()) {
        lines << toQString(source);
    }
    const TextureResult& result = m_session.results().of(row);
    if (const auto& summary = result.summary) {
        lines << QStringList{cellText(row, Dimensions), cellText(row, CodecColumn), cellText(row, Memory),
                             distanceWords(summary->figures.distance), psnrWords(summary->figures.psnr)}
                     .join(" · ");
        lines << sentence(toQString(summary->miss.value_or(Text())));
        lines << sentences(summary->notes);
    }
    lines << sentence(result.failure);
    lines.removeAll({});
    return lines.join('\n');
}

} // namespace weft::studio
