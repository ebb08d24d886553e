package org.slotwise.internal.input.rules;

import java.util.List;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Conference;
import org.slotwise.model.internal.RuleScope;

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

  /** A row of the slots table by its id and, unless it is opening hours, its day and time. */
  public static String slot(Problem problem, String id) {
    Grid grid = problem.grid();
    return grid.isTimed() && !grid.isStepped()
        ? "slot %s (%s)"
            .formatted(id, grid.describe(problem.conference().slotIndex(id).orElseThrow()))
        : "slot " + id;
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

  /** A rule's subject or targets. Talks among targets go without the word "talk". */
  static String names(Problem problem, List<RuleScope.Name> names, boolean isSubject) {
    return list(names.stream().map(name -> name(problem, name, isSubject)).toList(), "and");
  }

  private static String name(Problem problem, RuleScope.Name name, boolean isSubject) {
    Conference conference = problem.conference();
    return switch (name.kind()) {
      case TALK ->
          (isSubject ? "talk " : "")
              + talk(conference, conference.talkIndex(name.id()).orElseThrow());
      case SPEAKER, TRACK, TYPE, TAG, ROOM -> "%s \"%s\"".formatted(name.kind(), name.id());
      case SLOT -> slot(problem, name.id());
      case BLOCK -> "block " + name.id();
      case ALL -> "every " + name.id();
      case TIME -> name.id();
    };
  }
}
