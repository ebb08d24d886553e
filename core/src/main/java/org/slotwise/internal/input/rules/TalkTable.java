package org.slotwise.internal.input.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;

/** Finds the constraints that the talks table implies: required, needs, speakers and groups. */
public final class TalkTable {
  private final Conference conference;
  private final BitSet withdrawn;
  private final List<Constraint> constraints = new ArrayList<>();

  private TalkTable(Conference conference, BitSet withdrawn) {
    this.conference = conference;
    this.withdrawn = withdrawn;
  }

  /** With {@code placesForAll}, talks are required unless they say otherwise. */
  public static List<Constraint> constraints(
      Conference conference, BitSet withdrawn, boolean placesForAll) {
    var table = new TalkTable(conference, withdrawn);
    for (int talk = 0; talk < conference.talks().size(); talk++) {
      table.addRequired(talk, placesForAll && !withdrawn.get(talk));
      table.addNeeds(talk);
    }
    table.talksSharing(Talk::speakers).forEach(table::addSpeaker);
    table.talksSharing(talk -> talk.group().stream().toList()).forEach(table::addGroup);
    return table.constraints;
  }

  private void addRequired(int talk, boolean byDefault) {
    var stated = conference.talks().get(talk).required();
    if (stated.orElse(byDefault)) {
      var origin =
          new Origin(
              stated.isPresent() ? Origin.Kind.TALKS : Origin.Kind.DEFAULT,
              "Talk "
                  + Wording.talk(conference, talk)
                  + (stated.isPresent()
                      ? " is required"
                      : " is required, as there are places for all"),
              "set its \"required\" to no",
              conference.talks().get(talk).source());
      constraints.add(new Constraint.Required(origin, talk));
    }
  }

  private void addNeeds(int talk) {
    List<String> needs = conference.talks().get(talk).needs();
    if (needs.isEmpty()) {
      return;
    }
    var suitable = new BitSet();
    for (int room = 0; room < conference.rooms().size(); room++) {
      var features = conference.rooms().get(room).features();
      suitable.set(
          room,
          needs.stream().allMatch(need -> features.stream().anyMatch(need::equalsIgnoreCase)));
    }
    var roomIds = suitable.stream().mapToObj(room -> conference.rooms().get(room).id()).toList();
    String statement =
        "Talk %s needs %s, which %s has"
            .formatted(
                Wording.talk(conference, talk),
                Wording.list(needs, "and"),
                roomIds.isEmpty() ? "no room" : "room " + Wording.list(roomIds, "or"));
    var origin = origin(talk, statement, "add that to another room's features, or drop the need");
    constraints.add(new Constraint.InRooms(origin, talk, suitable));
  }

  private void addSpeaker(String speaker, List<Integer> talks) {
    String statement =
        "Speaker \"%s\" gives %s, which must not overlap"
            .formatted(speaker, Wording.talks(conference, talks));
    var origin = origin(talks.get(0), statement, "let a co-speaker give one of them");
    constraints.add(new Constraint.Apart(origin, talks, talks));
  }

  private void addGroup(String group, List<Integer> talks) {
    String statement =
        "Group \"%s\" must run back to back in one room and one block: %s"
            .formatted(group, Wording.talks(conference, talks));
    var blockStarts = new BitSet();
    conference
        .blocks()
        .forEach(block -> blockStarts.set(conference.slotIndex(block.get(0).id()).orElseThrow()));
    var origin = origin(talks.get(0), statement, "split the group");
    constraints.add(new Constraint.Group(origin, talks, blockStarts));
  }

  /** The names that two or more talks share, withdrawn talks aside. */
  private Map<String, List<Integer>> talksSharing(Function<Talk, List<String>> names) {
    var talks = new LinkedHashMap<String, List<Integer>>();
    for (int talk = 0; talk < conference.talks().size(); talk++) {
      if (!withdrawn.get(talk)) {
        for (String name : names.apply(conference.talks().get(talk))) {
          talks.computeIfAbsent(name, unused -> new ArrayList<>()).add(talk);
        }
      }
    }
    talks.values().removeIf(sharing -> sharing.size() < 2);
    return talks;
  }

  private Origin origin(int talk, String statement, String remedy) {
    return new Origin(Origin.Kind.TALKS, statement, remedy, conference.talks().get(talk).source());
  }
}
