/** What the univariate and conditional estimators share. Not part of the API: it may change in any release. */
package org.condense.density.internal;
