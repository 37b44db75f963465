package org.condense.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.knowm.xchart.style.XYStyler;

/**
 * Frames a plot with its grid, axes and colour bar. XChart's own axes turn text into outlines and read dollar signs as
 * TeX, so only its styler is consulted here.
 */
final class PanelPainter {
    private static final double GAP = 4;
    private static final double BAR_WIDTH = 11;
    private static final double BAR_GAP = 12;

    private final Plot plot;
    private final XYStyler look;
    private final Font tickFont;
    private final Font titleFont;
    private final int headingLines;
    private final int acrossLines;

    /** The room is about the width that the frame will have; it settles how many lines the titles get. */
    PanelPainter(Plot plot, double room) {
        this.plot = plot;
        look = plot.getStyler();
        tickFont = look.getAxisTickLabelsFont();
        titleFont = look.getAxisTitleFont();
        headingLines = Fonts.wrap(titleFont, plot.panel().heading(), room, 2).size();
        acrossLines = Fonts.wrap(titleFont, acrossTitle(), room, 2).size();
    }

    String acrossTitle() {
        return look.isXAxisTitleVisible() ? plot.across().title() : "";
    }

    String upTitle() {
        return look.isYAxisTitleVisible() ? plot.up().title() : "";
    }

    double top() {
        return headingLines == 0 ? tickFont.getSize2D() / 2 : headingLines * Fonts.lineHeight(titleFont) + 2 * GAP;
    }

    double bottom(boolean titled) {
        return look.getAxisTickMarkLength() + GAP + tickFont.getSize2D()
            + (titled && acrossLines > 0 ? GAP + acrossLines * Fonts.lineHeight(titleFont) : 0);
    }

    double left(boolean titled, double height) {
        return look.getAxisTickMarkLength() + GAP + widest(upTicks(height))
            + (titled ? upTitleLines(height).size() * Fonts.lineHeight(titleFont) + 1.5 * GAP : 0);
    }

    double right(double height) {
        return plot.panel().colourBar().map(bar -> BAR_GAP + BAR_WIDTH + 2 * GAP + widest(barTicks(bar, height))
            + barTitleLines(bar, height).size() * Fonts.lineHeight(titleFont)).orElse(2 * GAP);
    }

    /** Paints the plot in the frame, and around it what belongs to it, within the cell. */
    void paint(Pen pen, Rectangle frame, Rectangle2D cell, boolean acrossTitled, boolean upTitled) {
        Graphics2D g = pen.graphics();
        SeriesPainter series = new SeriesPainter(plot, frame);
        List<Ticks.Tick> acrossTicks = acrossTicks(frame.width);
        List<Ticks.Tick> upTicks = upTicks(frame.height);
        g.setColor(look.getPlotBackgroundColor());
        g.fill(frame);
        Path2D grid = new Path2D.Float();
        Path2D axes = new Path2D.Float();
        double mark = look.isAxisTicksMarksVisible() ? look.getAxisTickMarkLength() : 0;
        double reach = look.getAxisTickMarkLength() + GAP;
        for (Ticks.Tick tick : acrossTicks) {
            double x = series.x(tick.value());
            add(grid, look.isPlotGridVerticalLinesVisible(), x, frame.y, x, frame.getMaxY());
            add(axes, true, x, frame.getMaxY(), x, frame.getMaxY() + mark);
            double half = Fonts.width(tickFont, tick.label()) / 2;
            pen.write(tick.label(), tickFont, look.getXAxisTickLabelsColor(),
                Math.max(cell.getX() + half, Math.min(x, cell.getMaxX() + 2 * GAP - half)),
                frame.getMaxY() + reach + tickFont.getSize2D() / 2, Pen.CENTRE);
        }
        for (Ticks.Tick tick : upTicks) {
            double y = series.y(tick.value());
            add(grid, look.isPlotGridHorizontalLinesVisible(), frame.x, y, frame.getMaxX(), y);
            add(axes, true, frame.x - mark, y, frame.x, y);
            pen.write(tick.label(), tickFont, look.getYAxisTickLabelsColor(), frame.x - reach, y, Pen.RIGHT);
        }
        add(axes, look.isAxisTicksLineVisible(), frame.x, frame.y, frame.x, frame.getMaxY());
        add(axes, look.isAxisTicksLineVisible(), frame.x, frame.getMaxY(), frame.getMaxX(), frame.getMaxY());
        stroke(g, grid, look.getPlotGridLinesColor(), look.getPlotGridLinesStroke());
        series.paint(g);
        stroke(g, axes, look.getAxisTickMarksColor(), look.getAxisTickMarksStroke());
        if (look.isPlotBorderVisible()) {
            stroke(g, frame, look.getPlotBorderColor(), look.getAxisTickMarksStroke());
        }
        paintTitles(pen, frame, cell, acrossTitled, upTitled);
        plot.panel().colourBar().ifPresent(bar -> paintBar(pen, bar, frame));
        plot.panel().labels().forEach(label -> paintLabel(pen, label, series, frame));
    }

    private void paintTitles(Pen pen, Rectangle frame, Rectangle2D cell, boolean acrossTitled, boolean upTitled) {
        Color ink = look.getChartFontColor();
        double line = Fonts.lineHeight(titleFont);
        pen.writeLines(Fonts.wrap(titleFont, plot.panel().heading(), cell.getMaxX() - frame.x, headingLines),
            titleFont, ink, frame.x, cell.getY() + GAP / 2, Pen.LEFT);
        pen.writeLines(Fonts.wrap(titleFont, acrossTitled ? acrossTitle() : "", frame.width, acrossLines), titleFont,
            ink, frame.getCenterX(), frame.getMaxY() + bottom(false) + GAP, Pen.CENTRE);
        double x = frame.x - left(true, frame.height) + titleFont.getSize2D() / 2;
        for (String text : upTitled ? upTitleLines(frame.height) : List.<String>of()) {
            pen.writeUpward(text, titleFont, ink, x, frame.getCenterY());
            x += line;
        }
    }

    private void paintBar(Pen pen, Panel.ColourBar bar, Rectangle frame) {
        Graphics2D g = pen.graphics();
        double left = frame.getMaxX() + BAR_GAP;
        int count = bar.colours().size();
        for (int k = 0; k < count; k++) {
            // Each colour reaches the top, so that no seam shows between two.
            g.setColor(bar.colours().get(k));
            g.fill(new Rectangle2D.Double(left, frame.y, BAR_WIDTH, frame.height * (1 - (double) k / count)));
        }
        stroke(g, new Rectangle2D.Double(left, frame.y, BAR_WIDTH, frame.height), Theme.GUIDE, Theme.solid(0.7));
        for (Ticks.Tick tick : barTicks(bar, frame.height)) {
            double y = frame.getMaxY() - frame.height * bar.scale().place(tick.value());
            stroke(g, new Line2D.Double(left + BAR_WIDTH, y, left + BAR_WIDTH + 2.5, y), Theme.MUTED, Theme.solid(0.7));
            pen.write(tick.label(), tickFont, look.getYAxisTickLabelsColor(), left + BAR_WIDTH + GAP, y, Pen.LEFT);
        }
        double x = frame.getMaxX() + right(frame.height) - titleFont.getSize2D() / 2;
        List<String> lines = barTitleLines(bar, frame.height);
        for (int k = 0; k < lines.size(); k++) {
            pen.writeUpward(lines.get(k), titleFont, look.getChartFontColor(),
                x - (lines.size() - 1 - k) * Fonts.lineHeight(titleFont), frame.getCenterY());
        }
    }

    private List<String> barTitleLines(Panel.ColourBar bar, double height) {
        return Fonts.wrap(titleFont, bar.scale().title(), height, 2);
    }

    private void paintLabel(Pen pen, Panel.Label label, SeriesPainter series, Rectangle frame) {
        double x = series.x(label.x());
        double y = series.y(label.y());
        double rise = tickFont.getSize2D();
        // The first place around the point that is inside the frame, and free of text and lines.
        double[][] places = {{0, -1.1 * rise, Pen.CENTRE}, {0, 1.1 * rise, Pen.CENTRE}, {GAP, -rise, Pen.LEFT},
            {-GAP, -rise, Pen.RIGHT}, {GAP, rise, Pen.LEFT}, {-GAP, rise, Pen.RIGHT}, {2 * GAP, 0, Pen.LEFT},
            {-2 * GAP, 0, Pen.RIGHT}};
        for (double[] place : places) {
            Rectangle2D box = Pen.box(label.text(), tickFont, x + place[0], y + place[1], place[2]);
            if (frame.contains(box) && pen.isFree(box) && !series.crosses(box)) {
                pen.write(label.text(), tickFont, label.colour(), x + place[0], y + place[1], place[2]);
                return;
            }
        }
    }

    private List<String> upTitleLines(double height) {
        return Fonts.wrap(titleFont, upTitle(), height, 2);
    }

    /** A ridge is read off the axis, so more or fewer ticks are taken if those stand on the ridges. */
    private List<Ticks.Tick> ridgeTicks(double height) {
        int usual = rows(height);
        int densest = (int) Math.min(2 * usual, height / (1.2 * Fonts.lineHeight(tickFont)));
        return IntStream.rangeClosed(2, densest)
            .boxed().sorted(Comparator.comparingInt(most -> most >= usual ? most : 4 * usual - most))
            .map(most -> Ticks.of(plot.up(), most)).filter(plot.panel()::onBases).findFirst()
            .orElseGet(() -> Ticks.of(plot.up(), usual));
    }

    private List<Ticks.Tick> upTicks(double height) {
        List<Ticks.Tick> ticks = plot.panel().hasBases() ? ridgeTicks(height) : Ticks.of(plot.up(), rows(height));
        return relabelled(ticks.stream()
            .filter(tick -> look.isYAxisTicksVisible() && tick.value() <= plot.panel().highestTick()).toList(),
            look.getYAxisTickLabelsFormattingFunction(), look.getYAxisDecimalPattern());
    }

    private List<Ticks.Tick> barTicks(Panel.ColourBar bar, double height) {
        return Ticks.of(bar.scale(), rows(height));
    }

    private int rows(double height) {
        return (int) Math.max(3, Math.min(9, height / (2.1 * tickFont.getSize2D())));
    }

    /** As many ticks as leave a clear space between their labels. */
    private List<Ticks.Tick> acrossTicks(double width) {
        if (!look.isXAxisTicksVisible()) {
            return List.of();
        }
        Scale scale = plot.across();
        for (int most = (int) Math.max(4, Math.min(10, width / 42)); ; most--) {
            List<Ticks.Tick> ticks = relabelled(Ticks.of(scale, most), look.getXAxisTickLabelsFormattingFunction(),
                look.getXAxisDecimalPattern());
            double room = IntStream.range(1, ticks.size()).mapToDouble(k -> width
                * (scale.place(ticks.get(k).value()) - scale.place(ticks.get(k - 1).value()))).min().orElse(width);
            if (room >= 1.25 * widest(ticks) + 2 * GAP) {
                return ticks;
            }
            if (most == 2) {
                return ticks.subList(0, Math.min(1, ticks.size()));
            }
        }
    }

    private List<Ticks.Tick> relabelled(List<Ticks.Tick> ticks, Function<Double, String> format, String axisPattern) {
        String pattern = axisPattern == null ? look.getDecimalPattern() : axisPattern;
        if (format == null && pattern == null) {
            return ticks;
        }
        Function<Double, String> label = format != null ? format
            : new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(look.getLocale()))::format;
        return ticks.stream().map(tick -> new Ticks.Tick(tick.value(), label.apply(tick.value()))).toList();
    }

    private double widest(List<Ticks.Tick> ticks) {
        return ticks.stream().mapToDouble(tick -> Fonts.width(tickFont, tick.label())).max().orElse(0);
    }

    private static void add(Path2D path, boolean wanted, double x0, double y0, double x1, double y1) {
        if (wanted) {
            path.moveTo(x0, y0);
            path.lineTo(x1, y1);
        }
    }

    static void stroke(Graphics2D g, Shape shape, Color colour, BasicStroke stroke) {
        g.setColor(colour);
        g.setStroke(stroke);
        g.draw(shape);
    }
}
