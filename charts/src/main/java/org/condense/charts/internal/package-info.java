/**
 * How a chart is laid out, painted and encoded. Not for use outside Condense: it may change in any release.
 *
 * <p>The sizes, counts and thresholds here are matters of judgement about legibility, unless a comment derives them.
 * None of them changes a fit.
 */
package org.condense.charts.internal;
