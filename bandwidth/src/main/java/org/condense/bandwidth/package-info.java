/** What the three estimators share: samples, kernels, penalties, and the account of a bandwidth's selection. */
package org.condense.bandwidth;
