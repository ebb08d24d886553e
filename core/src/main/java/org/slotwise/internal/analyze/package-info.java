/** Describes the ballots and their structure. */
@NullMarked
package org.slotwise.internal.analyze;

import org.jspecify.annotations.NullMarked;
