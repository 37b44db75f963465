/** The {@code condense} program. Its options and output are stable; its classes are not a library. */
package org.condense.cli;
