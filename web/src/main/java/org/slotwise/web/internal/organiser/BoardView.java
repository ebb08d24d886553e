package org.slotwise.web.internal.organiser;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.result.Report;
import org.slotwise.text.Words;
import org.slotwise.timetable.Tracks;
import org.slotwise.timetable.VenueClock;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.store.Draft;
import org.slotwise.web.internal.view.Phrases;

/** The places of the board and what stands in them. */
public final class BoardView {
  /** The name by which the page and the server know the tray as a target. */
  public static final String TRAY = "tray";

  /**
   * A talk on the board or in the tray.
   *
   * @param note its expected audience, or in the tray its total score
   * @param crowded whether that audience is more than its room seats
   */
  public record Card(Talk talk, String style, String note, boolean crowded, boolean pinned) {}

  private final Plan plan;
  private final Report report;
  private final Tracks tracks;
  private final Map<String, Placement> starts;
  private final Set<String> pins;
  private final Set<String> crowded;
  private final Map<String, Placement> occupied = new HashMap<>();

  BoardView(Plan plan) {
    this.plan = plan;
    report = Slotwise.report(plan.conference(), plan.program());
    tracks = plan.outline().tracks();
    starts = Draft.starts(plan.program());
    pins = plan.pins().keySet();
    crowded = report.overflows().stream().map(Report.Overflow::talk).collect(toSet());
    plan.program().placements().forEach(at -> occupied.put(target(at.slot(), at.room()), at));
  }

  /** Names a place by position, which any id can be turned into. */
  static String target(Conference conference, String slot, String room) {
    return conference.slotIndex(slot).orElseThrow()
        + "-"
        + conference.roomIndex(room).orElseThrow();
  }

  public String target(String slot, String room) {
    return target(plan.conference(), slot, room);
  }

  /** The place that the Tab key reaches first. */
  public String firstTarget() {
    Slot first = plan.conference().slots().get(0);
    return target(first.id(), first.rooms().get(0));
  }

  public VenueClock clock() {
    return VenueClock.of(plan.conference());
  }

  public List<Room> rooms() {
    return plan.conference().rooms();
  }

  /** The slots between breaks. A grid in which every slot stands alone is shown without gaps. */
  public List<List<Slot>> blocks() {
    Conference conference = plan.conference();
    boolean noBlocks = conference.blocks().size() == conference.slots().size();
    return noBlocks ? List.of(conference.slots()) : conference.blocks();
  }

  public Optional<Card> cardAt(String target) {
    return Optional.ofNullable(occupied.get(target)).map(this::placed);
  }

  private Card placed(Placement at) {
    long audience = Math.round(report.audiences().getOrDefault(at.talk(), 0.0));
    String note =
        at.equals(starts.get(at.talk())) ? Words.number(audience) + " expected" : "continued";
    return card(plan.outline().talk(at.talk()).orElseThrow(), note);
  }

  /** The talks that have no place, the most wanted first. */
  public List<Card> tray() {
    return plan.outline().offeredTalks().stream()
        .filter(talk -> !starts.containsKey(talk.id()))
        .sorted(Comparator.comparing(this::demand).reversed())
        .map(talk -> card(talk, "Total score " + Words.number(demand(talk))))
        .toList();
  }

  private BigDecimal demand(Talk talk) {
    return report.demand().getOrDefault(talk.id(), BigDecimal.ZERO);
  }

  private Card card(Talk talk, String note) {
    return new Card(
        talk,
        Phrases.style(tracks, talk),
        note,
        crowded.contains(talk.id()),
        pins.contains(talk.id()));
  }

  public Report report() {
    return report;
  }

  public String titleOf(String talk) {
    return plan.outline().titleOf(talk);
  }
}
