package org.slotwise.web.internal.board;

import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Slot;
import org.slotwise.result.MoveOption;
import org.slotwise.text.Words;
import org.slotwise.timetable.Session;
import org.slotwise.timetable.VenueClock;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.view.Phrases;

/** The moves of one talk, or of its whole session, by the names of their targets. */
public final class TalkMoves {
  private static final Comparator<MoveOption> BEST_FIRST =
      Comparator.comparing(MovePreview::net)
          .thenComparingDouble(move -> move.fit().orElse(0))
          .reversed();

  private final BoardView board;
  private final Plan plan;
  private final Targets targets;
  private final String talk;
  private final Optional<Session> session;

  /** With {@code whole}, the talk stands for its session. */
  public TalkMoves(BoardView board, String talk, boolean whole) {
    this.board = board;
    plan = board.plan();
    targets = new Targets(plan.conference());
    this.talk = talk;
    session =
        whole
            ? Optional.of(
                board
                    .sessionOf(talk)
                    .orElseThrow(() -> new ConflictException("That talk is in no session.")))
            : Optional.empty();
  }

  public Optional<Session> session() {
    return session;
  }

  /** The talks that are picked up. */
  public List<String> talks() {
    return session
        .map(own -> own.events().stream().map(event -> event.talk().id()).toList())
        .orElse(List.of(talk));
  }

  /** For every target that the board draws, the best move first. */
  public List<MovePreview> previews() {
    Stream<String> drawn =
        board.sheets().stream()
            .flatMap(Sheet::places)
            .filter(
                place -> place.event().filter(event -> event.talk().id().equals(talk)).isEmpty())
            .map(Sheet.Place::target);
    return previews(drawn.toList());
  }

  /** For these targets, and for the tray. */
  public List<MovePreview> previews(List<String> names) {
    return options(names).entrySet().stream()
        .sorted(Map.Entry.comparingByValue(BEST_FIRST))
        .map(move -> preview(move.getKey(), move.getValue()))
        .toList();
  }

  public MoveOption to(String target) {
    return Optional.ofNullable(options(List.of(target)).get(target))
        .orElseThrow(() -> new ConflictException("It cannot go there."));
  }

  private MovePreview preview(String target, MoveOption move) {
    return MovePreview.of(
        board,
        session.isPresent() ? "" : talk,
        target,
        move.target().map(this::words).orElse("Left out"),
        move);
  }

  private String words(Placement at) {
    Slot slot = plan.outline().slot(at.slot()).orElseThrow();
    VenueClock clock = board.timetable().clock();
    String when = clock.label(slot);
    if (at.start().isPresent()) {
      ZonedDateTime opens = clock.start(slot);
      when =
          when.replace(
              Words.time(opens), Words.time(at.start().get().withZoneSameInstant(opens.getZone())));
    }
    return when + ", " + Phrases.isolated(Words.room(at.room()));
  }

  private Map<String, MoveOption> options(List<String> names) {
    Conference pinned = plan.pinnedBut(talks());
    Map<String, MoveOption> options = new LinkedHashMap<>();
    if (session.isPresent()) {
      Slotwise.sessionMoves(pinned, plan.program(), talk)
          .forEach(
              move ->
                  move.target()
                      .ifPresent(at -> options.put(targets.session(at.slot(), at.room()), move)));
      return options;
    }
    Map<String, Placement> places = new LinkedHashMap<>();
    names.forEach(name -> targets.place(name, talk).ifPresent(at -> places.put(name, at)));
    Iterator<MoveOption> found =
        Slotwise.moves(pinned, plan.program(), talk, List.copyOf(places.values())).iterator();
    places.keySet().forEach(name -> options.put(name, found.next()));
    if (found.hasNext()) {
      options.put(Targets.TRAY, found.next());
    }
    return options;
  }
}
