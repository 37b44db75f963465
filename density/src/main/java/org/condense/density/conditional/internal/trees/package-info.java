/** Decision trees on binned features. */
package org.condense.density.conditional.internal.trees;
