/**
 * What Slotwise answers. Callers use these interfaces and never implement them: they gain methods.
 */
@NullMarked
package org.slotwise.result;

import org.jspecify.annotations.NullMarked;
