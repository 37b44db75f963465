/**
 * Reads tables as people and programs save them. A RowSource (TextFile or Workbook) splits a file into rows and cells,
 * TableLayout finds the header and the start of the data, and TableScan turns the cells of the chosen columns into
 * values. Table is the entry point.
 */
package org.condense.cli.table;
