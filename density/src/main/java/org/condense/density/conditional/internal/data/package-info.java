/** The rows that learners are given, and the points at which they are validated. */
package org.condense.density.conditional.internal.data;
