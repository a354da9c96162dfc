#pragma once

#include "app/studio/project/project_model.h"

#include <QPixmap>
#include <QWidget>

namespace weft::studio {

/// Divides `area` among sizes that are above zero and falling, into rectangles that are as near to squares as the
/// method of Bruls, Huizing and van Wijk ("Squarified Treemaps", 2000) makes them.
std::vector<QRectF> squarify(std::span<const double> sizes, QRectF area);

/// Where the memory goes: a rectangle for each texture that a model lets through, within one for its group. Its area is
/// its bytes, and its colour its quality. A click selects.
class Treemap : public QWidget {
    Q_OBJECT

public:
    Treemap(Session& session, const ProjectModel& model);

    [[nodiscard]] QSize sizeHint() const override { return {400, 150}; }
    /// Empty for a texture that has none.
    [[nodiscard]] QRectF rectangleOf(int row);

signals:
    void activated();

private:
    struct Tile {
        QRectF rectangle;
        int row;
    };

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void invalidate();
    void layOut();
    void drawTile(QPainter& painter, const Tile& tile, const QString& heading) const;
    [[nodiscard]] std::optional<int> rowAt(QPointF position);

    Session& m_session;
    const ProjectModel& m_model;
    std::vector<Tile> m_tiles;
    /// The tiles without the selection; null when they must be laid out again.
    QPixmap m_picture;
};

} // namespace weft::studio
