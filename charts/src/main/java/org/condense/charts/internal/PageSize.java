package org.condense.charts.internal;

import org.condense.bandwidth.internal.Arguments;

/**
 * The size of a chart, and the scale from its layout units to inches or pixels.
 *
 * @param width in layout units; a tick label is 11 units high
 * @param pixelsPerUnit the fixed scale of a chart sized in pixels; 0 for one sized in inches
 * @param inchesPerUnit the scale of a chart sized in inches
 */
public record PageSize(double width, double height, double pixelsPerUnit, double inchesPerUnit, int dpi) {
    public static final PageSize DEFAULT = new PageSize(672, 432, 0, 1.0 / 96, 300);
    /** In a smaller layout text would crowd out the data, so the whole drawing is scaled down instead. */
    private static final double MIN_WIDTH = 300;
    private static final double MIN_HEIGHT = 250;
    /** A bitmap of this size takes 180 to 240 MB of memory. */
    private static final double MAX_PIXELS = 6e7;

    public PageSize inInches(double newWidth, double newHeight) {
        Arguments.require(newWidth >= 1 && newWidth <= 50, "width", "from 1 to 50 inches", newWidth);
        Arguments.require(newHeight >= 1 && newHeight <= 50, "height", "from 1 to 50 inches", newHeight);
        double scale = Math.min(1.0 / 96, Math.min(newWidth / MIN_WIDTH, newHeight / MIN_HEIGHT));
        return new PageSize(newWidth / scale, newHeight / scale, 0, scale, dpi);
    }

    /** A size in pixels. Text is scaled up with the picture, to the proportion that it has at the default size. */
    public PageSize inPixels(int newWidth, int newHeight) {
        Arguments.between("width in pixels", newWidth, 100, 20_000);
        Arguments.between("height in pixels", newHeight, 100, 20_000);
        double usual = Math.max(1, Math.sqrt((double) newWidth * newHeight / (DEFAULT.width * DEFAULT.height)));
        double scale = Math.min(usual, Math.min(newWidth / MIN_WIDTH, newHeight / MIN_HEIGHT));
        return new PageSize(newWidth / scale, newHeight / scale, scale, 0, dpi);
    }

    public PageSize at(int newDpi) {
        return new PageSize(width, height, pixelsPerUnit, inchesPerUnit, Arguments.between("dpi", newDpi, 30, 2400));
    }

    /** Returns the same physical size, with the drawing scaled down if needed to give the layout this area. */
    public PageSize withMinArea(double area) {
        double factor = Math.max(1, Math.sqrt(area / (width * height)));
        return new PageSize(width * factor, height * factor, pixelsPerUnit / factor, inchesPerUnit / factor, dpi);
    }

    /** Throws if the bitmap would take too much memory. */
    public void checkBitmap() {
        if (pixels(width) * pixels(height) > MAX_PIXELS) {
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
