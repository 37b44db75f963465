/** Tests of the number of modes. */
package org.condense.density.internal.modes;
