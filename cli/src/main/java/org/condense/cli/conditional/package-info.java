/** The commands {@code conditional} and {@code compare conditional}. */
package org.condense.cli.conditional;
