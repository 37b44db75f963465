/** How a variable was recorded: with point masses, as discrete values, or on a circle. */
package org.condense.density.internal.response;
