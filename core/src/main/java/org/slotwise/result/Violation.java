package org.slotwise.result;

import java.util.List;
import java.util.Optional;
import org.slotwise.model.Source;

/** A rule that is broken, or that is one of several that cannot all hold. */
public interface Violation {
  /** In the organiser's words, without the file and line. */
  String message();

  /** Where the rule, or the faulty row of the program, was written. */
  Optional<Source> source();

  /** The ids of the talks that break it; empty where that is no talk in particular. */
  List<String> talks();
}
