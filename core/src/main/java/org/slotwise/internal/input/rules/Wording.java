package org.slotwise.internal.input.rules;

import java.util.List;
import org.slotwise.model.Conference;

/** Names things in messages the way the organiser knows them. */
public final class Wording {
  private static final int MAX_LISTED = 8;

  private Wording() {}

  /** The quoted title and the id, or just the id when there is no title. */
  public static String talk(Conference conference, int index) {
    var talk = conference.talks().get(index);
    return talk.title().equals(talk.id())
        ? "\"%s\"".formatted(talk.id())
        : "\"%s\" (%s)".formatted(talk.title(), talk.id());
  }

  /** Such as {@code a, b and c}, cut short when there are many. */
  public static String list(List<String> items, String conjunction) {
    if (items.size() > MAX_LISTED) {
      return "%s %s %s more"
          .formatted(
              String.join(", ", items.subList(0, MAX_LISTED - 1)),
              conjunction,
              items.size() - MAX_LISTED + 1);
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  public static String talks(Conference conference, List<Integer> indices) {
    return list(indices.stream().map(index -> talk(conference, index)).toList(), "and");
  }

  /** Such as {@code 1 slot} or {@code 2 slots}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
