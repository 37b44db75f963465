/** The commands about the distribution of y given x. */
package org.condense.cli.conditional;
