/** Every rule, defined once for the checker, the search and the exact models. */
@NullMarked
package org.slotwise.internal.input.rules;

import org.jspecify.annotations.NullMarked;
