/** The SQLite file: everything that must survive a restart. */
@NullMarked
package org.slotwise.web.internal.store;

import org.jspecify.annotations.NullMarked;
