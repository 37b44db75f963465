/** The command {@code report}: one page that holds its own charts, style and script. */
package org.condense.cli.report;
