/**
 * What Slotwise's own terminal, files and pages say about a result. Not part of the library's API.
 */
@NullMarked
package org.slotwise.summary;

import org.jspecify.annotations.NullMarked;
