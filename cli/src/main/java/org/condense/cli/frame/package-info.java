/** What all commands share: options, data, groups, progress and failures. */
package org.condense.cli.frame;
