package org.condense.charts.internal;

import org.condense.bandwidth.internal.Arguments;

/**
 * How large a chart is.
 *
 * @param width of the layout, in the units of which a tick label is 11 high
 * @param pixelsPerUnit the fixed scale of a chart sized in pixels; 0 for one sized in inches
 * @param inchesPerUnit the scale of a chart sized in inches
 */
public record Size(double width, double height, double pixelsPerUnit, double inchesPerUnit, int dpi) {
    public static final Size DEFAULT = new Size(672, 432, 0, 1.0 / 96, 300);
    /** Below this layout text would crowd out the data, so the whole drawing shrinks instead. */
    private static final double LEAST_WIDTH = 300;
    private static final double LEAST_HEIGHT = 250;
    private static final double MOST_PIXELS = 6e7;

    public Size inInches(double across, double up) {
        Arguments.require(across >= 1 && across <= 50, "width", "from 1 to 50 inches", across);
        Arguments.require(up >= 1 && up <= 50, "height", "from 1 to 50 inches", up);
        double scale = Math.min(1.0 / 96, Math.min(across / LEAST_WIDTH, up / LEAST_HEIGHT));
        return new Size(across / scale, up / scale, 0, scale, dpi);
    }

    /** Text keeps the share of the picture that it has at the default size. */
    public Size inPixels(int across, int up) {
        Arguments.between("width in pixels", across, 100, 20_000);
        Arguments.between("height in pixels", up, 100, 20_000);
        double usual = Math.max(1, Math.sqrt((double) across * up / (DEFAULT.width * DEFAULT.height)));
        double scale = Math.min(usual, Math.min(across / LEAST_WIDTH, up / LEAST_HEIGHT));
        return new Size(across / scale, up / scale, scale, 0, dpi);
    }

    public Size at(int newDpi) {
        return new Size(width, height, pixelsPerUnit, inchesPerUnit, Arguments.between("dpi", newDpi, 30, 2400));
    }

    /** The same page, with the whole drawing shrunk if its layout would have less than this area. */
    public Size holding(double area) {
        double factor = Math.max(1, Math.sqrt(area / (width * height)));
        return new Size(width * factor, height * factor, pixelsPerUnit / factor, inchesPerUnit / factor, dpi);
    }

    /** Refuses a bitmap too large to hold. */
    public void checkBitmap() {
        if (pixels(width) * pixels(height) > MOST_PIXELS) {
            throw new IllegalArgumentException("a PNG of " + Math.round(pixels(width)) + " by "
                + Math.round(pixels(height)) + " pixels is too large; lower the size or the dpi, or use SVG or PDF");
        }
    }

    double pixels(double units) {
        return units * (pixelsPerUnit > 0 ? pixelsPerUnit : inchesPerUnit * dpi);
    }

    /** On a vector page, a pixel is 1/96 inch, as it is in a browser. */
    double inches(double units) {
        return units * (pixelsPerUnit > 0 ? pixelsPerUnit / 96 : inchesPerUnit);
    }
}
