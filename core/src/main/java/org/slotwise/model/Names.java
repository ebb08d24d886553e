package org.slotwise.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The checks that ids of every kind share. */
final class Names {
  private Names() {}

  static List<String> distinct(Collection<String> names) {
    var kept = new LinkedHashSet<>(names);
    kept.removeIf(String::isBlank);
    return List.copyOf(kept);
  }

  static void requireId(String kind, String id, Optional<Source> source) {
    if (id.isBlank()) {
      throw InvalidInputException.at(
          source, "A %s has no id.\nMaybe give it one, or remove it.".formatted(kind));
    }
  }

  /** Maps each id to its position, and refuses one that occurs twice. */
  static <T> Map<String, Integer> index(
      String kind, List<T> items, Function<T, String> id, Function<T, Optional<Source>> source) {
    var positions = new HashMap<String, Integer>();
    for (T item : items) {
      Integer first = positions.putIfAbsent(id.apply(item), positions.size());
      if (first != null) {
        String where = source.apply(items.get(first)).map(s -> " on line " + s.line()).orElse("");
        throw InvalidInputException.at(
            source.apply(item),
            "The %s id \"%s\" is already used%s.\nMaybe give each %s an id of its own."
                .formatted(kind, id.apply(item), where, kind));
      }
    }
    return positions;
  }
}
