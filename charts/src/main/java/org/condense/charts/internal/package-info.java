/** How a chart is laid out, painted and encoded. Not for use outside Condense: it may change in any release. */
package org.condense.charts.internal;
