package org.slotwise.formats.internal.read.conference;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.slotwise.formats.internal.read.text.Text;

/** Names speakers so that one person has one name, and two people never share one. */
public final class Speakers {
  /** The note for talks that have none. */
  public static final String NONE =
      "No talk has speakers, so nobody can be seen to be booked twice.";

  private final Map<String, String> nameById = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The names given so far, by id. */
  Map<String, String> byId() {
    return nameById;
  }

  /** A namesake gets their id after their name. Either argument may be empty. */
  public String name(String id, String name) {
    if (id.isEmpty() || name.isEmpty()) {
      return name.isEmpty() ? nameById.getOrDefault(id, id) : name;
    }
    return nameById.computeIfAbsent(
        id, unused -> taken.add(Text.folded(name)) ? name : "%s (%s)".formatted(name, id));
  }
}
