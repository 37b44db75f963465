/** What the three estimators share: samples, kernels, penalties, and the report of a bandwidth selection. */
package org.condense.bandwidth;
