package org.slotwise.web.internal.planning;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.timetable.Timetable;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.WorkingProgram;

/**
 * The board at one moment, with everything that it is scored against.
 *
 * @param conference the outline with all ballots, weighted as the organiser chose
 * @param votesRevision tells whether two plans have the same ballots
 * @param program the draft, less the talks that have since been withdrawn or lost their place
 */
public record Plan(Snapshot snapshot, Conference conference, long votesRevision, Program program) {
  public Outline outline() {
    return snapshot.outline();
  }

  public WorkingProgram draft() {
    return snapshot.draft();
  }

  public String revision() {
    return snapshot.revision();
  }

  public Timetable timetable() {
    Timetable plain = Timetable.of(conference, program);
    return program.placements().isEmpty()
        ? plain
        : plain.withTitles(Slotwise.sessions(conference, program));
  }

  public boolean hasTalksAndGrid() {
    return !conference.talks().isEmpty() && !conference.slots().isEmpty();
  }

  /** Where each pinned talk starts. */
  public Map<String, Placement> pins() {
    return starts(draft().pins());
  }

  /** The talks that were moved by hand since the last solve, and that no pin holds there. */
  public List<String> looseEdits() {
    return draft().byHand().stream()
        .filter(talk -> outline().offers(talk) && !draft().pins().contains(talk))
        .sorted()
        .toList();
  }

  /** The conference with each pin as a pair of rules, which is how the core knows them. */
  public Conference pinned() {
    return holding(draft().pins());
  }

  /** The same for a move of these talks: their own pins go with them, and so break no rule. */
  public Conference pinnedBut(Collection<String> moving) {
    return holding(draft().pins().stream().filter(talk -> !moving.contains(talk)).toList());
  }

  Conference holding(Collection<String> talks) {
    if (talks.isEmpty()) {
      return conference;
    }
    Conference.Builder pinned = conference.toBuilder();
    for (Placement at : starts(talks).values()) {
      moment(at).forEach(time -> pinned.rule(Rule.of(Rule.Kind.PIN, "talk:" + at.talk(), time)));
      pinned.rule(Rule.of(Rule.Kind.ROOM, "talk:" + at.talk(), "room:" + at.room()));
    }
    return pinned.build();
  }

  /** Without dates, a time of day needs its slot to tell the day. */
  private List<String> moment(Placement at) {
    String slot = "slot:" + at.slot();
    return at.start()
        .map(
            start ->
                conference.slots().get(0).isDated()
                    ? List.of(start.toOffsetDateTime().toString())
                    : List.of(slot, start.toLocalTime().toString()))
        .orElse(List.of(slot));
  }

  private Map<String, Placement> starts(Collection<String> talks) {
    Map<String, Placement> starts = WorkingProgram.starts(program);
    starts.keySet().retainAll(talks);
    return starts;
  }
}
