/**
 * The options {@code --plot} and {@code --chart}. Picocli inspects every method of a mixin, so the mixins mention no
 * chart class in a signature: those are loaded only when a chart is drawn.
 */
package org.condense.cli.plot;
