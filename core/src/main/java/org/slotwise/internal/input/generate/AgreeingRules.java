package org.slotwise.internal.input.generate;

import static org.slotwise.internal.input.generate.RuledGenerator.BLOCK_SLOTS;
import static org.slotwise.internal.input.generate.RuledGenerator.DAY_SLOTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;

/** Draws rules of many kinds that a given program obeys. */
final class AgreeingRules {
  private static final int TRIES_PER_RULE = 100;

  private final Conference conference;
  private final Assignment known;
  private final SplittableRandom random;
  private final int[] running;
  private final int slotCount;
  private final Map<String, Rule> rules = new LinkedHashMap<>();

  AgreeingRules(Conference conference, Assignment known, SplittableRandom random) {
    this.conference = conference;
    this.known = known;
    this.random = random;
    running = everyTalk().filter(known::runs).toArray();
    slotCount = conference.slots().size();
  }

  List<Rule> list() {
    return List.copyOf(rules.values());
  }

  void draw(int count, List<Integer> alone) {
    everyTalk().filter(talk -> !known.runs(talk)).forEach(talk -> add(Rule.Kind.WITHDRAWN, talk));
    alone.forEach(talk -> add(Rule.Kind.ALONE, talk));
    closeEmptyPlaces(1 + count / 60);
    for (long tries = (long) count * TRIES_PER_RULE; rules.size() < count && tries > 0; tries--) {
      int talk = running[random.nextInt(running.length)];
      int other = running[random.nextInt(running.length)];
      switch (random.nextInt(6)) {
        case 0 -> add(Rule.Kind.PIN, talk, slot(known.start(talk)));
        case 1 -> add(Rule.Kind.ROOM, talk, room(known.room(talk)), room(known.room(other)));
        case 2 -> makeUnavailable(id(talk), own -> own == talk);
        case 3 -> {
          String speaker = speakers(talk).get(0);
          makeUnavailable(speaker, own -> speakers(own).contains(speaker));
        }
        case 4 -> relate(Rule.Kind.APART, talk, other, !known.overlap(talk, other));
        default -> relate(Rule.Kind.BEFORE, talk, other, known.end(talk) <= known.start(other));
      }
    }
  }

  private void closeEmptyPlaces(int count) {
    int roomCount = conference.rooms().size();
    int[][] talksBySlot = known.bySlot(slotCount);
    IntStream.of(Order.shuffled(slotCount * roomCount, random))
        .filter(
            place ->
                IntStream.of(talksBySlot[place / roomCount])
                    .noneMatch(talk -> known.room(talk) == place % roomCount))
        .limit(count)
        .forEach(
            place ->
                add(
                    Rule.of(
                        Rule.Kind.UNAVAILABLE, room(place % roomCount), slot(place / roomCount))));
  }

  /** Takes away a day or, failing that, a block, in which the subject has no talk. */
  private void makeUnavailable(String subject, IntPredicate isOwn) {
    int[] own = IntStream.of(running).filter(isOwn).toArray();
    int slot = random.nextInt(slotCount);
    var taken = conference.slots().get(slot);
    if (IntStream.of(own).noneMatch(talk -> known.start(talk) / DAY_SLOTS == slot / DAY_SLOTS)) {
      var day = taken.start().orElseThrow().toLocalDate();
      add(Rule.of(Rule.Kind.UNAVAILABLE, subject, day.toString()));
    } else if (IntStream.of(own)
        .noneMatch(t -> known.start(t) / BLOCK_SLOTS == slot / BLOCK_SLOTS)) {
      add(Rule.of(Rule.Kind.UNAVAILABLE, subject, taken.block().orElseThrow()));
    }
  }

  private void relate(Rule.Kind kind, int talk, int other, boolean holds) {
    if (holds && talk != other) {
      add(kind, talk, id(other));
    }
  }

  private void add(Rule.Kind kind, int talk, String... targets) {

    add(Rule.of(kind, id(talk), targets));
  }

  private void add(Rule rule) {
    rules.putIfAbsent(rule.toString(), rule);
  }

  private IntStream everyTalk() {
    return IntStream.range(0, known.talkCount());
  }

  private List<String> speakers(int talk) {
    return conference.talks().get(talk).speakers();
  }

  private String id(int talk) {
    return conference.talks().get(talk).id();
  }

  private String slot(int slot) {
    return conference.slots().get(slot).id();
  }

  private String room(int room) {
    return conference.rooms().get(room).id();
  }
}
