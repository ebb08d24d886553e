package org.slotwise.formats.internal.write;

import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.timetable.VenueClock;

/** The program table: a row for each place taken, with whatever else is known about it. */
public final class ProgramTable {
  private ProgramTable() {}

  public static OutputTable of(Conference conference, Program program) {
    return of(conference, program, Map.of());
  }

  /** Has an audience column unless {@code audiences} is empty. */
  static OutputTable of(Conference conference, Program program, Map<String, Double> audiences) {
    var talks = conference.talks();
    var clock = VenueClock.of(conference);
    var columns = new Columns<Placement>();
    columns.add("slot", Placement::slot).add("room", Placement::room).add("talk", Placement::talk);
    columns.add("title", row -> talk(conference, row).map(Talk::title).orElse(""));
    if (talks.stream().anyMatch(talk -> !talk.speakers().isEmpty())) {
      columns.add(
          "speakers",
          row -> talk(conference, row).map(t -> String.join("; ", t.speakers())).orElse(""));
    }
    if (talks.stream().anyMatch(talk -> talk.track().isPresent())) {
      columns.add("track", row -> talk(conference, row).flatMap(Talk::track).orElse(""));
    }
    if (clock.isTimed()) {
      columns.add(
          "start", row -> slot(conference, row).map(clock::start).map(clock::iso).orElse(""));
      columns.add("end", row -> slot(conference, row).map(clock::end).map(clock::iso).orElse(""));
    }
    if (!audiences.isEmpty()) {
      columns.add("audience", row -> Math.round(audiences.getOrDefault(row.talk(), 0.0)));
    }
    return columns.table("Program", program.placements());
  }

  private static Optional<Talk> talk(Conference conference, Placement row) {

    return conference.talkIndex(row.talk()).stream().mapToObj(conference.talks()::get).findAny();
  }

  private static Optional<Slot> slot(Conference conference, Placement row) {
    return conference.slotIndex(row.slot()).stream().mapToObj(conference.slots()::get).findAny();
  }
}
