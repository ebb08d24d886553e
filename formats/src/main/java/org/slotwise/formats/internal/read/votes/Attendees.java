package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.text.Reading;

/** Numbers attendees by name, whatever its letter case. */
final class Attendees {
  private final List<String> names = new ArrayList<>();
  private final NameTable keys = new NameTable();
  private final Set<String> respelled = new LinkedHashSet<>();

  /** Differs from a key's own number once there are unnamed attendees. */
  private int[] numberByKey = new int[64];

  /** The attendee's number. A new or an unnamed attendee gets the next one. */
  int numberOf(String name) {
    if (!name.isEmpty()) {
      int known = keys.size();
      int key = keys.numberOf(Ids.key(name));
      if (key < known) {
        return earlier(numberByKey[key], name);
      }
      if (key == numberByKey.length) {
        numberByKey = Arrays.copyOf(numberByKey, 2 * key);
      }
      numberByKey[key] = names.size();
    }
    names.add(name);
    return names.size() - 1;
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
    return keys.size() == 0 ? Integer.toString(place) : "(unnamed " + place + ")";
  }

  void report(String file, Reading reading) {
    if (!respelled.isEmpty()) {
      reading.note(
          file,
          "Took %s for other spellings of attendees named earlier.".formatted(quoteAll(respelled)));
    }
  }

  private int earlier(int number, String name) {
    if (!name.equals(names.get(number))) {
      respelled.add(name);
    }
    return number;
  }
}
