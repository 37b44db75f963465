package org.condense.charts.internal;

import java.awt.Color;

/** A colour of the theme that remembers the hue it comes from, so that a user's palette can take the hue's place. */
final class Tint extends Color {
    private static final long serialVersionUID = 1;

    private final int hue;
    private final double strength;

    /** The strength is 0 for white, 1 for the hue itself, and more for a darker shade. */
    Tint(int rgb, int hue, double strength) {
        this(new Color(rgb), hue, strength);
    }

    private Tint(Color colour, int hue, double strength) {
        super(colour.getRGB(), true);
        this.hue = hue;
        this.strength = strength;
    }

    /** The same tint of the same hue, shown as another colour. */
    Tint as(Color colour) {
        return new Tint(colour, hue, strength);
    }

    /** The same tint of the corresponding hue of a palette. */
    Color in(Color[] palette) {
        float[] parts = palette[hue % palette.length].getRGBColorComponents(null);
        for (int k = 0; k < parts.length; k++) {
            parts[k] = (float) (strength <= 1 ? 1 - strength * (1 - parts[k]) : parts[k] / strength);
        }
        return new Color(parts[0], parts[1], parts[2], getAlpha() / 255f);
    }
}
