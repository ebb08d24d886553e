/** What every request passes through: access, limits, cookies, replies and errors. */
@NullMarked
package org.slotwise.web.internal.http;

import org.jspecify.annotations.NullMarked;
