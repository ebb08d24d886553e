/** The inputs that benchmarks run on: public, converted and generated. */
@NullMarked
package org.slotwise.bench.input;

import org.jspecify.annotations.NullMarked;
