/** The commands {@code regression} and {@code compare regression}. */
package org.condense.cli.regression;
