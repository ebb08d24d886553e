package org.slotwise.formats.internal.write;

import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;

/** The program table: a row for each place taken, with whatever else is known about it. */
public final class ProgramTable {
  private ProgramTable() {}

  public static OutputTable of(Days days, Program program) {
    return of(days, program, Map.of());
  }

  /** Has an audience column unless {@code audiences} is empty. */
  static OutputTable of(Days days, Program program, Map<String, Double> audiences) {
    var talks = days.conference().talks();
    var columns = new Columns<Placement>();
    columns.add("slot", Placement::slot).add("room", Placement::room).add("talk", Placement::talk);
    columns.add("title", row -> talk(days, row).map(Talk::title).orElse(""));
    if (talks.stream().anyMatch(talk -> !talk.speakers().isEmpty())) {
      columns.add(
          "speakers", row -> talk(days, row).map(t -> String.join("; ", t.speakers())).orElse(""));
    }
    if (talks.stream().anyMatch(talk -> talk.track().isPresent())) {
      columns.add("track", row -> talk(days, row).flatMap(Talk::track).orElse(""));
    }
    if (days.isTimed()) {
      columns.add("start", row -> slot(days, row).map(days::start).map(days::iso).orElse(""));
      columns.add("end", row -> slot(days, row).map(days::end).map(days::iso).orElse(""));
    }
    if (!audiences.isEmpty()) {
      columns.add("audience", row -> Math.round(audiences.getOrDefault(row.talk(), 0.0)));
    }
    return columns.table("Program", program.placements());
  }

  private static Optional<Talk> talk(Days days, Placement row) {
    var conference = days.conference();
    return conference.talkIndex(row.talk()).stream().mapToObj(conference.talks()::get).findAny();
  }

  private static Optional<Integer> slot(Days days, Placement row) {
    return days.conference().slotIndex(row.slot()).stream().boxed().findAny();
  }
}
