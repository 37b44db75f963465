/** The engine that Condense's modules share. Not part of the API: it may change in any release. */
package org.condense.bandwidth.internal;
