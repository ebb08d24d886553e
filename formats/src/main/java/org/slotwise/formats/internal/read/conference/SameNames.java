package org.slotwise.formats.internal.read.conference;

import java.util.HashMap;
import java.util.Map;
import org.slotwise.formats.internal.read.cell.Ids;

/** Gives every spelling of a speaker, track, group or block the form in which it first came. */
public final class SameNames {
  private final Map<String, String> firstByKey = new HashMap<>();

  public String first(String name) {
    return firstByKey.computeIfAbsent(Ids.key(name), unused -> name);
  }
}
