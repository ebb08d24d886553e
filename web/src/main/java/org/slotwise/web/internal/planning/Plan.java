package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.result.MoveOption;
import org.slotwise.web.internal.store.Draft;
import org.slotwise.web.internal.store.Outline;

/**
 * The board at one moment, with everything that it is scored against.
 *
 * @param conference the outline with all ballots, weighted as the organiser chose
 * @param votesRevision tells whether two plans have the same ballots
 * @param program the draft, less the talks that have since been withdrawn or lost their place
 */
public record Plan(
    Outline outline, Conference conference, long votesRevision, Draft draft, Program program) {

  static Plan of(Outline outline, Conference conference, long votesRevision, Draft draft) {
    return new Plan(outline, conference, votesRevision, draft, fitted(outline, draft.program()));
  }

  static Program fitted(Outline outline, Program program) {
    Set<String> displaced =
        program.placements().stream()
            .filter(at -> !outline.offers(at.talk()) || !hasPlace(outline, at))
            .map(Placement::talk)
            .collect(toSet());
    return Program.of(
        program.placements().stream().filter(at -> !displaced.contains(at.talk())).toList());
  }

  private static boolean hasPlace(Outline outline, Placement at) {
    return outline.slot(at.slot()).filter(slot -> slot.rooms().contains(at.room())).isPresent();
  }

  /** Changes with the draft and the outline. New votes leave it alone, or no edit would get in. */
  public String revision() {
    return revision(outline, draft);
  }

  static String revision(Outline outline, Draft draft) {
    return outline.revision() + "." + draft.id();
  }

  public boolean hasTalksAndGrid() {
    return !conference.talks().isEmpty() && !conference.slots().isEmpty();
  }

  /** Where each pinned talk starts. */
  public Map<String, Placement> pins() {
    Map<String, Placement> starts = Draft.starts(program);
    starts.keySet().retainAll(draft.pins());
    return starts;
  }

  /** The conference with each pin as a pair of rules, which is how the core knows them. */
  public Conference pinned() {
    return pinned(pins().values());
  }

  /** What moving a talk would do. Its own pin goes with it, so that breaks no rule. */
  public List<MoveOption> moves(String talk) {
    Map<String, Placement> others = pins();
    others.remove(talk);
    return Slotwise.moves(pinned(others.values()), program, talk);
  }

  private Conference pinned(Collection<Placement> pins) {
    Conference.Builder pinned = conference.toBuilder();
    for (Placement at : pins) {
      pinned.rule(Rule.of(Rule.Kind.PIN, "talk:" + at.talk(), "slot:" + at.slot()));
      pinned.rule(Rule.of(Rule.Kind.ROOM, "talk:" + at.talk(), "room:" + at.room()));
    }
    return pinned.build();
  }

  boolean hasSameInput(Plan other) {
    return outline.revision() == other.outline.revision() && votesRevision == other.votesRevision;
  }
}
