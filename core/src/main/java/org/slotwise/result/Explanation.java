package org.slotwise.result;

import java.util.List;

/** Why a talk is where it is, or is left out. */
public interface Explanation {
  /** The answer in a few sentences. */
  String summary();

  /** The best things that could be done instead, each with its cost or the rule against it. */
  List<MoveOption> alternatives();
}
