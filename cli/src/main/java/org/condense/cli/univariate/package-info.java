/** The commands for the density of one variable. */
package org.condense.cli.univariate;
