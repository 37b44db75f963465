/** One model of a result, written as a readable table, CSV or JSON. */
package org.condense.cli.output;
