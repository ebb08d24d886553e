package org.slotwise.formats.internal.write;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.model.Placement;
import org.slotwise.model.Talk;
import org.slotwise.timetable.Timetable;

/** The program table: a row for each place taken or, with free starts, for each talk. */
public final class ProgramTable {
  /** The column by which a later {@code --from} goes on counting. */
  public static final String REVISION = "revision";

  private ProgramTable() {}

  /** Has an audience column unless {@code audiences} is empty. */
  public static OutputTable of(
      Timetable timetable, Revisions revisions, Map<String, Double> audiences) {
    var conference = timetable.conference();
    var clock = timetable.clock();
    var talks = conference.talks();
    Function<Placement, Optional<Talk>> talk =
        row -> conference.talkIndex(row.talk()).stream().mapToObj(talks::get).findAny();
    var columns = new Columns<Placement>();
    columns.add("slot", Placement::slot).add("room", Placement::room).add("talk", Placement::talk);
    columns.add("title", row -> talk.apply(row).map(Talk::title).orElse(""));
    if (talks.stream().anyMatch(any -> !any.speakers().isEmpty())) {
      columns.add(
          "speakers", row -> talk.apply(row).map(t -> String.join("; ", t.speakers())).orElse(""));
    }
    if (talks.stream().anyMatch(any -> any.track().isPresent())) {
      columns.add("track", row -> talk.apply(row).flatMap(Talk::track).orElse(""));
    }
    if (clock.isTimed()) {
      columns.add("start", row -> row.start().map(clock::iso).orElse(""));
      columns.add("end", row -> row.end().map(clock::iso).orElse(""));
    }
    if (!audiences.isEmpty()) {
      columns.add("audience", row -> Math.round(audiences.getOrDefault(row.talk(), 0.0)));
    }
    if (clock.isDated() && revisions.latest() > 0) {
      columns.add(REVISION, row -> revisions.of(row.talk()));
    }
    return columns.table("Program", timetable.rows());
  }

  /** A row for each attendee of each talk, in the program's order. */
  public static OutputTable roster(Timetable timetable, Map<String, List<String>> attendees) {
    var rows = timetable.events().stream().filter(event -> event.repeat() == 0).toList();
    var header = List.of("talk", "title", "place", "attendee");
    return new OutputTable(
        "Roster",
        header,
        () ->
            rows.stream()
                .flatMap(
                    event ->
                        attendees.getOrDefault(event.talk().id(), List.of()).stream()
                            .map(
                                attendee ->
                                    List.<Object>of(
                                        event.talk().id(),
                                        event.talk().title(),
                                        event.place(),
                                        attendee))));
  }
}
