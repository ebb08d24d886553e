/** Describes the ballots and their structure. */
@NullMarked
package org.slotwise.internal.reports.analyze;

import org.jspecify.annotations.NullMarked;
