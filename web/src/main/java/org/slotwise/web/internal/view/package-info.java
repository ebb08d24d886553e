/** Shapes and wording that several pages share. */
@NullMarked
package org.slotwise.web.internal.view;

import org.jspecify.annotations.NullMarked;
