package org.condense.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.knowm.xchart.style.XYStyler;

/**
 * The style of all charts. The hues are Okabe and Ito's, which colour-blind readers can tell apart. Whatever differs in
 * hue also differs in lightness, dash or shape, so that charts can be printed in grey.
 */
public final class Theme {
    public static final Color INK = new Color(0x1c2530);
    public static final Color MUTED = new Color(0x59636e);
    public static final Color GUIDE = new Color(0xa9b1ba);
    public static final Color BLUE = new Tint(0x0072b2, 0, 1);
    public static final Color NAVY = new Tint(0x08406b, 0, 1.4);
    public static final Color ORANGE = new Tint(0xd55e00, 1, 1);
    public static final Color RUST = new Tint(0x9c3d00, 1, 1.4);
    public static final Color GREEN = new Tint(0x007a58, 2, 1);
    /** Fills for nested regions, from the outermost in. */
    public static final Ramp BLUES = new Ramp(0, 0xe3eef7, 0xa9cde6, 0x4d9bcb);
    public static final Ramp ORANGES = new Ramp(1, 0xfdeedd, 0xf9c78f, 0xec8a35);
    /** Fills for a surface, falling steadily in lightness. */
    public static final Ramp HEAT =
        new Ramp(0, 0xffffff, 0xf3f8c8, 0xbfe5b8, 0x72c6bd, 0x35a1c2, 0x2570b0, 0x24418f);

    /** The fill that hides what lies behind it. It differs from white only to be told from a user's white. */
    static final Color PAPER = new Color(0xfffffe);
    static final Color CLEAR = new Color(0, true);
    static final int MARKER_SIZE = 8;

    private static final Color GRID = new Color(0xe9ecef);
    private static final List<Color> HUES = List.of(BLUE, ORANGE, new Tint(0x009e73, 2, 1),
        new Tint(0x1c2530, 3, 1), new Tint(0xcc79a7, 4, 1), new Tint(0xe69f00, 5, 1), new Tint(0x56b4e9, 6, 1));
    private static final float[][] DASHES = {null, {7, 3.5f}, {1.6f, 2.6f}, {8, 3, 1.6f, 3}, {3.5f, 3}, {13, 3.5f}};

    private Theme() { }

    /** The colour of the k-th of several lines. */
    public static Color hue(int k) {
        return HUES.get(k % HUES.size());
    }

    /** The stroke of the k-th of several lines; the first is solid. */
    public static BasicStroke dash(int k, double width) {
        float[] dash = DASHES[k % DASHES.length];
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash, 0);
    }

    public static BasicStroke solid(double width) {
        return dash(0, width);
    }

    public static Color faded(Color colour, double opacity) {
        Color faded = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
        return colour instanceof Tint tint ? tint.as(faded) : faded;
    }

    /** What a colour of the theme becomes under a styler's palette, font colour and background. */
    static Color restyled(Color colour, XYStyler styler) {
        if (colour instanceof Tint tint) {
            return Arrays.asList(styler.getSeriesColors()).equals(HUES) ? tint : tint.in(styler.getSeriesColors());
        }
        boolean inked = !styler.getChartFontColor().equals(INK);
        return PAPER.equals(colour) ? styler.getPlotBackgroundColor()
            : inked && (INK.equals(colour) || MUTED.equals(colour)) ? styler.getChartFontColor() : colour;
    }

    /** Gives the styler's base font, if it was replaced, to all text whose own font was not. */
    static void inheritFont(XYStyler styler) {
        UnaryOperator<Font> inherited = font -> font.equals(Fonts.sized(font.getSize2D()))
            ? styler.getBaseFont().deriveFont(font.getSize2D()) : font;
        styler.setChartTitleFont(inherited.apply(styler.getChartTitleFont()));
        styler.setLegendFont(inherited.apply(styler.getLegendFont()));
        styler.setAxisTitleFont(inherited.apply(styler.getAxisTitleFont()));
        styler.setAxisTickLabelsFont(inherited.apply(styler.getAxisTickLabelsFont()));
    }

    static void apply(XYStyler styler) {
        styler.setChartBackgroundColor(Color.WHITE);
        styler.setPlotBackgroundColor(Color.WHITE);
        styler.setChartFontColor(INK);
        styler.setBaseFont(Fonts.sized(11));
        styler.setLegendBackgroundColor(CLEAR);
        styler.setLegendBorderColor(CLEAR);
        styler.setChartTitleBoxVisible(false);
        styler.setChartTitleFont(Fonts.sized(16));
        styler.setChartPadding(12);
        styler.setLegendFont(Fonts.sized(11));
        styler.setAxisTitleFont(Fonts.sized(12.5));
        styler.setAxisTickLabelsFont(Fonts.sized(11));
        styler.setAxisTickLabelsColor(MUTED);
        styler.setAxisTickMarksColor(MUTED);
        styler.setAxisTickMarksStroke(solid(0.7));
        styler.setAxisTickMarkLength(4);
        styler.setPlotBorderVisible(false);
        styler.setPlotGridLinesColor(GRID);
        styler.setPlotGridLinesStroke(solid(0.7));
        styler.setMarkerSize(MARKER_SIZE);
        styler.setSeriesColors(HUES.toArray(Color[]::new));
    }

    /** A colour gradient through evenly spaced RGB stops. */
    public static final class Ramp {
        private final int hue;
        private final int[] stops;

        Ramp(int hue, int... stops) {
            this.hue = hue;
            this.stops = stops;
        }

        /** The colour at a position from 0 to 1. */
        public Color at(double position) {
            double index = position * (stops.length - 1);
            int k = Math.min(stops.length - 2, (int) index);
            int rgb = 0;
            for (int shift = 0; shift <= 16; shift += 8) {
                int from = (stops[k] >> shift) & 255;
                int to = (stops[k + 1] >> shift) & 255;
                rgb |= (int) Math.round(from + (index - k) * (to - from)) << shift;
            }
            return new Tint(rgb, hue, stops[0] == 0xffffff ? position : 0.12 + 0.6 * position);
        }

        /** The k-th of {@code count} evenly spaced colours. */
        public Color step(int k, int count) {
            return at(count == 1 ? 0.5 : (double) k / (count - 1));
        }
    }
}
