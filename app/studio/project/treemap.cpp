#include "app/studio/project/treemap.h"

#include "app/studio/appearance/wording.h"

#include <QFileInfo>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <numeric>

namespace weft::studio {
namespace {

/// From red through amber to blue, which colour-blind eyes tell apart too. All are dark enough for white text.
QColor gradeColour(Quality grade)
{
    static constexpr std::array<QRgb, 5> kColours{0xb3382c, 0xb0611a, 0x77702c, 0x2b7480, 0x2f62ad};
    return kColours.at(static_cast<std::size_t>(grade));
}

/// The items that have a size, with their rectangles.
template <typename Item>
std::vector<std::pair<Item, QRectF>> divide(std::vector<std::pair<std::uint64_t, Item>> sized, const QRectF& area)
{
    std::erase_if(sized, [](const auto& entry) { return entry.first == 0; });
    std::ranges::stable_sort(sized, std::greater(), &std::pair<std::uint64_t, Item>::first);
    std::vector<double> sizes(sized.size());
    std::ranges::transform(sized, sizes.begin(), [](const auto& entry) { return static_cast<double>(entry.first); });
    std::vector<std::pair<Item, QRectF>> placed;
    for (const QRectF& rectangle : squarify(sizes, area)) {
        placed.emplace_back(sized[placed.size()].second, rectangle);
    }
    return placed;
}

} // namespace

std::vector<QRectF> squarify(std::span<const double> sizes, QRectF area)
{
    std::vector<QRectF> rectangles;
    double remaining = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    while (!sizes.empty()) {
        // A strip along the shorter side takes sizes for as long as that makes its worst rectangle squarer.
        const bool upright = area.width() >= area.height();
        const double length = upright ? area.height() : area.width();
        const double depthPerSize = (upright ? area.width() : area.height()) / remaining;
        const auto worstAspect = [&](double sum, double smallest) {
            const double depth = sum * depthPerSize;
            return std::max(length * sizes.front() / sum / depth, depth / (length * smallest / sum));
        };
        std::size_t count = 1;
        double sum = sizes.front();
        while (count < sizes.size() &&
               worstAspect(sum + sizes[count], sizes[count]) <= worstAspect(sum, sizes[count - 1])) {
            sum += sizes[count++];
        }
        const double depth = sum * depthPerSize;
        double along = 0;
        for (const double size : sizes.first(count)) {
            const double extent = length * size / sum;
            rectangles.push_back(upright ? QRectF(area.left(), area.top() + along, depth, extent)
                                         : QRectF(area.left() + along, area.top(), extent, depth));
            along += extent;
        }
        area.adjust(upright ? depth : 0, upright ? 0 : depth, 0, 0);
        remaining -= sum;
        sizes = sizes.subspan(count);
    }
    return rectangles;
}

Treemap::Treemap(Session& session, const ProjectModel& model) : m_session(session), m_model(model)
{
    setObjectName("treemap");
    setAccessibleName(tr("Where the memory goes"));
    setAccessibleDescription(tr("The table above has the same figures."));
    setMinimumHeight(60);
    connect(&model, &ProjectModel::updated, this, &Treemap::invalidate);
    connect(&session.document(), &Document::selectionChanged, this, qOverload<>(&QWidget::update));
}

void Treemap::invalidate()
{
    m_picture = {};
    update();
}

void Treemap::layOut()
{
    if (!m_picture.isNull()) {
        return;
    }
    m_picture = QPixmap(size() * devicePixelRatio());
    m_picture.setDevicePixelRatio(devicePixelRatio());
    m_picture.fill(palette().base().color());
    QPainter painter(&m_picture);
    painter.setFont(font());
    m_tiles.clear();
    std::vector<std::pair<std::uint64_t, const ProjectModel::Group*>> groups;
    for (const ProjectModel::Group& group : m_model.groups()) {
        groups.emplace_back(group.bytes, &group);
    }
    const int line = fontMetrics().height();
    for (const auto& [group, whole] : divide(groups, rect())) {
        QRectF area = whole.width() > 12 && whole.height() > 12 ? whole.adjusted(1, 1, -1, -1) : whole;
        const bool headed = groups.size() > 1 && area.height() > 2.5 * line && area.width() > 3 * line;
        if (headed) {
            painter.setPen(palette().text().color());
            painter.drawText(area.adjusted(2, 0, 0, 0), Qt::TextSingleLine,
                             fontMetrics().elidedText(group->name, Qt::ElideRight, qRound(area.width()) - 4));
            area.setTop(area.top() + line + 1);
        }
        std::vector<std::pair<std::uint64_t, int>> rows;
        for (const int row : group->rows) {
            rows.emplace_back(m_session.results().of(row).bytes(), row);
        }
        for (const auto& [row, rectangle] : divide(rows, area)) {
            drawTile(painter, m_tiles.emplace_back(Tile{rectangle, row}), headed ? group->name : QString());
        }
    }
}

void Treemap::drawTile(QPainter& painter, const Tile& tile, const QString& heading) const
{
    const std::optional<ResultSummary>& summary = m_session.results().of(tile.row).summary;
    const QRect whole(tile.rectangle.topLeft().toPoint(), tile.rectangle.bottomRight().toPoint() - QPoint(1, 1));
    const QRect inside = whole.width() > 3 && whole.height() > 3 ? whole.adjusted(0, 0, -1, -1) : whole;
    const BatchFigures figures = summary ? summary->figures : BatchFigures();
    painter.fillRect(inside, gradeColour(figures.quality()));
    const int line = fontMetrics().height();
    if (inside.width() < 3 * line) {
        return;
    }
    painter.setPen(Qt::white);
    QString name = QFileInfo(m_model.nameOf(tile.row)).completeBaseName();
    // Under the heading "brick", "brick_normal" needs only its last word.
    if (name.startsWith(heading) && name.size() > heading.size() + 1 && !heading.isEmpty() &&
        !name[heading.size()].isLetterOrNumber()) {
        name.remove(0, heading.size() + 1);
    }
    // Part of a name still helps, and part of a figure misleads.
    const int width = inside.width() - 6;
    QStringList lines{fontMetrics().elidedText(name, Qt::ElideRight, width)};
    for (const QString& words : {sizeWords(figures.bytes), gradeWords(figures.quality())}) {
        if (fontMetrics().horizontalAdvance(words) <= width) {
            lines << words;
        }
    }
    for (int index = 0; index < lines.size() && (index + 1) * line + 2 <= inside.height(); ++index) {
        painter.drawText(inside.adjusted(3, 1 + index * line, 0, 0), Qt::TextSingleLine, lines[index]);
    }
}

QRectF Treemap::rectangleOf(int row)
{
    layOut();
    const auto tile = std::ranges::find(m_tiles, row, &Tile::row);
    return tile == m_tiles.end() ? QRectF() : tile->rectangle;
}

std::optional<int> Treemap::rowAt(QPointF position)
{
    layOut();
    const auto tile = std::ranges::find_if(m_tiles, [&](const Tile& one) { return one.rectangle.contains(position); });
    return tile == m_tiles.end() ? std::nullopt : std::optional(tile->row);
}

bool Treemap::event(QEvent* event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange) {
        invalidate();
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const std::optional<int> row = rowAt(help->pos());
        QToolTip::showText(help->globalPos(), row ? toolTipOf(m_model.description(*row)) : QString(), this);
        return true;
    }
    return QWidget::event(event);
}

void Treemap::paintEvent(QPaintEvent* /*event*/)
{
    layOut();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    const Rows& selection = m_session.document().selection();
    // Outlining everything would say nothing.
    if (std::ssize(selection) == m_session.document().count()) {
        return;
    }
    painter.setPen(QPen(palette().text(), selection.size() > 100 ? 1 : 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    for (const Tile& tile : m_tiles) {
        if (std::ranges::binary_search(selection, tile.row)) {
            painter.drawRect(tile.rectangle.toRect().adjusted(1, 1, -2, -2));
        }
    }
}

void Treemap::mousePressEvent(QMouseEvent* event)
{
    Document& document = m_session.document();
    if (const std::optional<int> row = rowAt(event->position())) {
        Rows rows = event->modifiers().testFlag(Qt::ControlModifier) ? document.selection() : Rows();
        if (std::erase(rows, *row) == 0) {
            rows.push_back(*row);
        }
        document.select(std::move(rows), *row);
    }
}

void Treemap::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (rowAt(event->position())) {
        emit activated();
    }
}

} // namespace weft::studio
