/** The distribution that every density estimate comes to, and what it answers. */
package org.condense.density;
