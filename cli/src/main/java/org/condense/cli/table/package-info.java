/** Reads tables as people save them. */
package org.condense.cli.table;
