/**
 * Pictures of fits and selections, as PNG, SVG or PDF. The classes whose names end in {@code Charts} make a
 * {@link org.condense.charts.Chart}, which can be titled, sized, restyled and saved. None needs a display.
 */
package org.condense.charts;
