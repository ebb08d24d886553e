package org.slotwise.result;

import java.util.List;
import java.util.OptionalDouble;

/** What the percentile mechanism selected, and what it promises. */
public interface PercentileReport {
  /** For each percentile, the ids of the consecutive talks that it selected. */
  List<List<String>> windows();

  /** Whether it is proven that nobody could gain by lying. */
  boolean truthful();

  /** The share of the optimum that the paper guarantees, where one of its results applies. */
  OptionalDouble guaranteedRatio();

  /** Which guarantee applies, or why none does, as a sentence. */
  String guarantee();

  /** The value as a share of the optimum. */
  double reachedRatio();
}
