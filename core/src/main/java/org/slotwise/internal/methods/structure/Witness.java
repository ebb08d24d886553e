package org.slotwise.internal.methods.structure;

import java.util.List;
import org.slotwise.result.Analysis;

/** A few attendees and talks whose scores alone rule a structure out. */
public record Witness(List<String> attendees, List<String> talks, String message)
    implements Analysis.Witness {
  public Witness followedBy(String sentence) {
    return new Witness(attendees, talks, message + " " + sentence);
  }

  static String quote(String name) {
    return '"' + name + '"';
  }

  static List<String> quote(List<String> names) {
    return names.stream().map(Witness::quote).toList();
  }
}
