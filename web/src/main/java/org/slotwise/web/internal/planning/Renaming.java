package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;

/** Gives rooms, slots, blocks or talks other ids in the rules that name them. */
final class Renaming {
  private final Conference before;
  private final Map<String, Map<String, String>> byKind;

  /** For each kind, as a rule's prefix spells it, the new ids by the old. */
  Renaming(Conference before, Map<String, Map<String, String>> byKind) {
    this.before = before.toBuilder().ballots(Ballots.builder().build()).rules(List.of()).build();
    this.byKind = byKind;
  }

  Rule of(Rule rule) {
    String subject = text(rule.subject(), probe -> with(rule, probe, rule.targets()));
    List<String> targets = new ArrayList<>();
    for (int i = 0; i < rule.targets().size(); i++) {
      int index = i;
      targets.add(
          text(
              rule.targets().get(i),
              probe -> with(rule, rule.subject(), replaced(rule.targets(), index, probe))));
    }
    return with(rule, subject, targets);
  }

  /**
   * One name, several joined by semicolons, or a range. {@code around} puts it back in its rule.
   */
  private String text(String text, Function<String, Rule> around) {
    Optional<String> whole = name(text, around);
    if (whole.isPresent() || !(text.contains(";") || text.contains("/"))) {
      return whole.orElse(text);
    }
    String joint = text.contains(";") ? ";" : "/";
    List<String> parts = List.of(text.split(joint, -1));
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                text(
                    parts.get(i),
                    probe -> around.apply(String.join(joint, replaced(parts, i, probe)))))
        .collect(joining(joint));
  }

  /**
   * A bare "3" may be a room, a slot or a talk. The rule was valid, so it meant only one of them:
   * the one with whose prefix it stays valid.
   */
  private Optional<String> name(String text, Function<String, Rule> around) {
    for (var kind : byKind.entrySet()) {
      String prefix = kind.getKey() + ":";
      String name = text.strip();
      boolean marked = name.regionMatches(true, 0, prefix, 0, prefix.length());
      String old = marked ? name.substring(prefix.length()).strip() : name;
      String now = kind.getValue().getOrDefault(old, old);
      if (!now.equals(old)
          && (marked || Edits.isValid(before, List.of(around.apply(prefix + old))))) {
        return Optional.of(prefix + now);
      }
    }
    return Optional.empty();
  }

  private static List<String> replaced(List<String> list, int index, String item) {
    List<String> copy = new ArrayList<>(list);
    copy.set(index, item);
    return copy;
  }

  private static Rule with(Rule rule, String subject, List<String> targets) {
    Rule hard = Rule.of(rule.kind(), subject, targets);
    return rule.cost().map(hard::withCost).orElse(hard);
  }
}
