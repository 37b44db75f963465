package org.condense.charts.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.style.XYStyler;

/**
 * A figure laid out on a page, ready for any surface.
 *
 * @param plots the panels after restyling; the first holds the title and styles what they share
 */
public record Page(List<Plot> plots, String subtitle, String caption, Size size) {
    private static final double GUTTER = 12;
    private static final double LEAST_FRAME = 30;
    /** Room for the vertical axis beside a panel's titles and its own legend. */
    private static final double INSET = 66;
    private static final double PANEL_AREA = 60_000;
    private static final double BEST_ASPECT = 1.35;

    /** Several panels on a small page get smaller text, so that there is room for their data. */
    public Page {
        int count = plots.size();
        size = size.holding(count == 1 ? 0
            : (Legend.separate(plots) ? 1.4 : 1) * PANEL_AREA * (Math.min(4, count) + Math.max(0, count - 4) / 3.0));
    }

    public String title() {
        return Fonts.clean(Objects.requireNonNullElse(plots.get(0).getTitle(), ""));
    }

    /** Paints the page on a surface whose unit is 1/96 inch, and returns the pen that wrote its text. */
    public Pen paint(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        plots.forEach(Plot::completeStyles);
        XYStyler look = plots.get(0).getStyler();
        g.setColor(look.getChartBackgroundColor());
        g.fill(new Rectangle2D.Double(0, 0, size.width() + 1, size.height() + 1));
        Pen pen = new Pen(g);
        double pad = look.getChartPadding();
        double width = size.width() - 2 * pad;
        Font small = look.getLegendFont();
        Font fine = small.deriveFont(0.9f * small.getSize2D());
        Font large = look.getChartTitleFont();
        large = width < 400 ? large.deriveFont(0.85f * large.getSize2D()) : large;
        double top = pad - 2;
        if (look.isChartTitleVisible()) {
            top = pen.writeLines(Fonts.wrap(large, title(), width, 2), large,
                Objects.requireNonNullElse(look.getChartTitleFontColor(), look.getChartFontColor()), pad, top,
                Pen.LEFT);
        }
        top = pen.writeLines(Fonts.wrap(small, subtitle, width, 3), small, Theme.MUTED, pad, top + 1, Pen.LEFT) + 5;
        if (!Legend.separate(plots)) {
            Legend legend = new Legend(plots, width);
            legend.paint(pen, pad, top);
            top += legend.height() + 3;
        }
        List<String> footer = Fonts.wrap(fine, caption, width, 4);
        double bottom = size.height() - pad + 2 - footer.size() * Fonts.lineHeight(fine);
        pen.writeLines(footer, fine, Theme.MUTED, pad, bottom, Pen.LEFT);
        paintPanels(pen, new Rectangle2D.Double(pad, top, width, bottom - top - (footer.isEmpty() ? 0 : 4)));
        return pen;
    }

    private void paintPanels(Pen pen, Rectangle2D area) {
        int count = plots.size();
        int columns = columns(count, area);
        double room = area.getWidth() / columns - INSET;
        List<PanelPainter> painters = plots.stream().map(plot -> new PanelPainter(plot, room)).toList();
        int rows = (count + columns - 1) / columns;
        // An axis title that all panels share is written only along the edge.
        boolean sameAcross = painters.stream().map(PanelPainter::acrossTitle).distinct().count() == 1;
        boolean sameUp = painters.stream().map(PanelPainter::upTitle).distinct().count() == 1;
        List<Legend> legends = !Legend.separate(plots) ? List.of()
            : plots.stream().map(plot -> new Legend(List.of(plot), room)).toList();
        double heading = widest(painters, PanelPainter::top);
        double top = heading + legends.stream().mapToDouble(legend -> legend.height() + 2).max().orElse(0);
        double inner = widest(painters, p -> p.bottom(!sameAcross));
        double outer = widest(painters, p -> p.bottom(true));
        double between = count % columns == 0 ? inner : outer;
        double height = Math.max(LEAST_FRAME,
            Math.floor((area.getHeight() - rows * top - outer - (rows - 1) * (between + GUTTER)) / rows));
        double first = widest(painters, p -> p.left(true, height));
        double later = widest(painters, p -> p.left(!sameUp, height));
        double right = widest(painters, p -> p.right(height));
        double width = Math.max(LEAST_FRAME,
            Math.floor((area.getWidth() - first - columns * right - (columns - 1) * (later + GUTTER)) / columns));
        for (int k = 0; k < count; k++) {
            int column = k % columns;
            int row = k / columns;
            double x = area.getX() + first + column * (width + right + GUTTER + later);
            double y = area.getY() + top + row * (height + between + GUTTER + top);
            double left = column == 0 ? first : later;
            if (!legends.isEmpty()) {
                legends.get(k).paint(pen, x, y - top + heading - 4);
            }
            painters.get(k).paint(pen, new Rectangle((int) Math.round(x), (int) Math.round(y), (int) width,
                (int) height), new Rectangle2D.Double(x - left, y - top, left + width + right, top + height + outer),
                !sameAcross || k + columns >= count, !sameUp || column == 0);
        }
    }

    /** The number of columns that shapes the panels best and leaves few places empty. */
    private static int columns(int count, Rectangle2D area) {
        return IntStream.rangeClosed(1, count).boxed().min(Comparator.comparingDouble(columns -> {
            int rows = (count + columns - 1) / columns;
            double aspect = area.getWidth() * rows / (area.getHeight() * columns);
            return Math.abs(Math.log(aspect / BEST_ASPECT)) + 3.0 * (rows * columns - count) / count;
        })).orElseThrow();
    }

    private static double widest(List<PanelPainter> painters, ToDoubleFunction<PanelPainter> margin) {
        return painters.stream().mapToDouble(margin).max().orElseThrow();
    }
}
