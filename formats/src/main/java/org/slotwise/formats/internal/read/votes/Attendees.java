package org.slotwise.formats.internal.read.votes;

import static org.slotwise.formats.internal.read.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.text.Reading;

/**
 * Numbers attendees by name, whatever its letter case.
 *
 * <p>A long table in no order looks up one of a million names on every row, and then waiting for
 * memory is most of the time taken. This flat table touches half as much of it as a HashMap does.
 */
final class Attendees {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final List<String> names = new ArrayList<>();
  private final Set<String> respelled = new LinkedHashSet<>();

  /** Open addressing. An entry holds a hash in its upper half and a number plus 1 in its lower. */
  private long[] entries = new long[64];

  private int named;

  /** The attendee's number, which is the former {@link #size()} for a new or unnamed one. */
  int numberOf(String name) {
    if (name.isEmpty()) {
      return add(name);
    }
    String key = Ids.key(name);
    int hash = hash(key);
    int at = hash & (entries.length - 1);
    for (; entries[at] != 0; at = (at + 1) & (entries.length - 1)) {
      int number = (int) entries[at] - 1;
      if ((int) (entries[at] >>> 32) == hash && isSame(name, key, names.get(number))) {
        return number;
      }
    }
    entries[at] = (long) hash << 32 | (names.size() + 1);
    if (++named * 2 > entries.length) {
      grow();
    }
    return add(name);
  }

  int size() {
    return names.size();
  }

  /** Empty for an attendee who is known only by their number. */
  String name(int number) {
    return names.get(number);
  }

  List<String> restoredNames() {
    return Ids.restored(names);
  }

  /** What to call the attendee in this place, counted from 1, who has no name. */
  String unnamed(int place) {
    return named == 0 ? Integer.toString(place) : "(unnamed " + place + ")";
  }

  void report(String file, Reading reading) {
    if (!respelled.isEmpty()) {
      reading.note(
          file,
          "Took %s for other spellings of attendees named earlier.".formatted(quoteAll(respelled)));
    }
  }

  private int add(String name) {
    names.add(name);
    return names.size() - 1;
  }

  private boolean isSame(String name, String key, String earlier) {
    if (name.equals(earlier)) {
      return true;
    }
    boolean same = key.equals(Ids.key(earlier));
    if (same) {
      respelled.add(name);
    }
    return same;
  }

  private void grow() {
    long[] old = entries;
    entries = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int at = (int) (entry >>> 32) & (entries.length - 1);
        while (entries[at] != 0) {
          at = (at + 1) & (entries.length - 1);
        }
        entries[at] = entry;
      }
    }
  }

  private static int hash(String key) {
    long hash = 0;
    for (int i = 0; i < key.length(); i++) {
      hash = (Long.rotateLeft(hash, 23) ^ key.charAt(i)) * MIX;
    }
    return (int) (hash >>> 32);
  }
}
