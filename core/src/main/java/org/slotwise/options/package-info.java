/** What a caller may ask of a solve or of the generator. */
@NullMarked
package org.slotwise.options;

import org.jspecify.annotations.NullMarked;
