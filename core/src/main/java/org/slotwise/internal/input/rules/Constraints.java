package org.slotwise.internal.input.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.model.internal.RuleResolver;
import org.slotwise.model.internal.RuleScope;

/**
 * Finds a conference's constraints: those of the rules table in order, then those of the talks
 * table.
 */
public final class Constraints {
  private Constraints() {}

  /** With {@code placesForAll}, talks are required unless they say otherwise. */
  public static List<Constraint> of(Conference conference, boolean placesForAll) {
    var all = new ArrayList<Constraint>();
    List<Talk> talks = conference.talks();
    if (!conference.rules().isEmpty()) {
      var resolver =
          new RuleResolver(
              talks,
              conference.rooms(),
              conference.slots(),
              conference.timeZone(),
              conference.step().isPresent());
      Available.addedUp(resolver.resolve(conference.rules()))
          .forEach(scope -> all.add(ofRow(scope)));
    }
    for (int index = 0; index < talks.size(); index++) {
      Talk talk = talks.get(index);
      if (talk.required().orElse(placesForAll && !conference.isWithdrawn(index))) {
        all.add(
            new Required(
                talk.required().isPresent() ? Constraint.Origin.TALKS : Constraint.Origin.DEFAULT,
                talk.source(),
                index));
      }
      if (!talk.needs().isEmpty()) {
        all.add(new Needs(talk.source(), index));
      }
    }
    sharing(conference, Talk::speakers)
        .forEach(
            (name, own) ->
                all.add(new SharedSpeaker(talks.get(own.nextSetBit(0)).source(), name, own)));
    sharing(conference, talk -> talk.group().stream().toList())
        .forEach(
            (name, own) -> all.add(new Group(talks.get(own.nextSetBit(0)).source(), name, own)));
    return all;
  }

  private static Constraint ofRow(RuleScope scope) {
    return switch (scope.rule().kind()) {
      case PIN -> new Pin(scope);
      case ROOM -> new InRoom(scope);
      case UNAVAILABLE -> new Unavailable(scope);
      case APART -> new Apart(scope);
      case BEFORE -> new Before(scope);
      case ALONE -> new Alone(scope);
      case WITHDRAWN -> new Withdrawn(scope);
      case AVAILABLE -> new Available(scope);
      case RESERVED -> new Reserved(scope);
      case REST -> new Rest(scope);
      case DAILY -> new Daily(scope);
      case SAME_ROOM -> new SameRoom(scope);
      case SAME_DAY -> new SameDay(scope);
      case STAY -> new Stay(scope);
      case CONSECUTIVE -> new Consecutive(scope);
      case UNMIXED -> new Unmixed(scope);
      case CAPACITY -> new Capacity(scope);
    };
  }

  /** The names that two or more talks share, withdrawn talks aside. */
  public static Map<String, BitSet> sharing(
      Conference conference, Function<Talk, List<String>> names) {
    var talks = new LinkedHashMap<String, BitSet>();
    for (int talk = 0; talk < conference.talks().size(); talk++) {
      if (!conference.isWithdrawn(talk)) {
        for (String name : names.apply(conference.talks().get(talk))) {
          talks.computeIfAbsent(name, unused -> new BitSet()).set(talk);
        }
      }
    }
    talks.values().removeIf(shared -> shared.cardinality() < 2);
    return talks;
  }
}
