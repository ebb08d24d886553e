/** Results as people and scripts read them. Formats figures and computes none. */
@NullMarked
package org.slotwise.cli.view;

import org.jspecify.annotations.NullMarked;
