package org.slotwise.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;

/**
 * Adds tracks, tags, days and a random mix of every rule, hard and soft, on talks and on sets, to a
 * ruled conference.
 */
public final class MixedRules {
  private static final List<Rule.Kind> KINDS =
      List.copyOf(EnumSet.complementOf(EnumSet.of(Rule.Kind.CAPACITY)));

  private final SplittableRandom random;
  private final Conference plain;

  private MixedRules(Conference plain, long seed) {
    this.plain = plain;
    random = new SplittableRandom(~seed);
  }

  /** Small enough for the {@link RuleOracle}. Rule i stands on line i of rules.csv. */
  public static Conference small(long seed) {
    return addTo(RuledCases.conference(seed), seed, 1 + (int) (seed % 5), 0.5);
  }

  /** The share {@code soft} of the rules have a cost. */
  public static Conference addTo(Conference ruled, long seed, int count, double soft) {
    var mixer = new MixedRules(ruled, seed);
    var rules =
        IntStream.range(0, count)
            .mapToObj(line -> mixer.rule(soft).at(new Source("rules.csv", line)))
            .toList();
    return ruled.toBuilder().talks(mixer.talks()).slots(mixer.slots()).rules(rules).build();
  }

  private List<Talk> talks() {
    var talks = new ArrayList<Talk>();
    for (Talk talk : plain.talks()) {
      boolean first = talks.isEmpty();
      talks.add(
          talk.toBuilder()
              .track(first ? "k" : pick(List.of("k", "k", "m", "")))
              .tags(first || random.nextInt(3) == 0 ? List.of("x") : List.of())
              .build());
    }
    return talks;
  }

  private List<Slot> slots() {
    var slots = new ArrayList<Slot>();
    Duration delay = Duration.ZERO;
    for (Slot slot : plain.slots()) {
      delay = delay.plusMinutes(pick(List.of(0, 0, 0, 20, 24 * 60)));
      slots.add(
          slot.toBuilder()
              .times(slot.start().orElseThrow().plus(delay), slot.end().orElseThrow().plus(delay))
              .build());
    }
    return slots;
  }

  private Rule rule(double soft) {
    Rule.Kind kind = pick(KINDS);
    if (kind == Rule.Kind.WITHDRAWN) {
      return Rule.of(kind, talk());
    }
    String subject = random.nextInt(5) == 0 ? each(kind.subject()) : operand(kind.subject());
    String targets = operand(kind.target());
    Rule rule =
        Rule.of(
            kind,
            subject,
            List.of(
                (targets.contains(subject) && subject.matches("t\\d+") ? "all" : targets)
                    .split(";", -1)));
    return random.nextDouble() < soft ? rule.withCost(pick(List.of(0.5, 1.0, 3.0, 100.0))) : rule;
  }

  private String each(Rule.Operand operand) {
    boolean hasSpeakers = plain.talks().stream().anyMatch(talk -> !talk.speakers().isEmpty());
    return operand == Rule.Operand.PLACES
        ? "room:*"
        : hasSpeakers && random.nextInt(3) == 0 ? "speaker:*" : "track:*";
  }

  private String operand(Rule.Operand operand) {
    return switch (operand) {
      case TALKS ->
          pick(
              List.of(talk(), talk() + ";" + talk(), "track:k", "tag:x", "tag:x;" + talk(), "all"));
      case OPTIONAL_TALKS -> random.nextInt(3) == 0 ? "" : operand(Rule.Operand.TALKS);
      case TALKS_OR_ROOMS ->
          pick(List.of(operand(Rule.Operand.TALKS), room(), room() + ";" + talk()));
      case ROOMS -> room() + ";" + room();
      case PLACES -> pick(List.of(room(), slot(), room() + ";" + slot()));
      case START -> slot();
      case TIMES -> slot() + ";" + slot();
      case MINUTES -> pick(List.of("0", "10", "30", "45"));
      case COUNT -> pick(List.of("1", "2"));
      case NOTHING -> "";
    };
  }

  private String talk() {
    return pick(plain.talks()).id();
  }

  private String room() {
    return pick(plain.rooms()).id();
  }

  private String slot() {
    return pick(plain.slots()).id();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
