package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.write;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.ProgramReader;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;

class ProgramsTest {
  @TempDir Path folder;

  private Conference conference() {
    Path schedule = write(folder, "schedule.xml", TalkSourcesTest.FRAB);
    return ConferenceReader.read(schedule, options().slots(schedule).build()).conference();
  }

  private List<Placement> program(String name, String text) {
    return ProgramReader.read(write(folder, name, text), conference()).placements();
  }

  @Test
  void readsATableAndKeepsNamesThatNoLongerExist() {
    var placements =
        program(
            "p.csv", "Slot;Room;Talk;Title\n1.0;a;007;Hoot\n1;B;;\n;;8;Nest\n2;Attic;gone;Gone\n");

    assertThat(placements)
        .containsExactly(Placement.of("1", "A", "7"), Placement.of("2", "Attic", "gone"));
    assertThat(placements.get(1).source().orElseThrow().line()).isEqualTo(5);
    refuses(() -> program("q.csv", "slot,room,talk\n1,,7"), "line 2", "no room");
    refuses(() -> program("r.csv", "attendee,talk\nAnn,7"), "slot,room,talk");
  }

  @Test
  void readsAResult() {
    assertThat(
            program(
                "r.json",
                "{\"status\":\"optimal\",\"sessions\":[{\"talks\":[\"8\"]}],\"program\":[{\"slot\":\"1\",\"room\":\"B\",\"talk\":\"8\"}]}"))
        .containsExactly(Placement.of("1", "B", "8"));
    assertThat(program("none.json", "{\"status\":\"infeasible\",\"program\":[]}")).isEmpty();
  }

  @Test
  void matchesAScheduleByTimeAcrossMidnight() {
    assertThat(program("s.xml", TalkSourcesTest.FRAB))
        .containsExactlyInAnyOrder(
            Placement.of("1", "A", "7"), Placement.of("2", "A", "7"), Placement.of("2", "B", "8"));
    assertThat(program("late.xml", TalkSourcesTest.FRAB.replace("<start>00:00", "<start>00:10")))
        .contains(Placement.of("2027-05-02T00:10", "B", "8"));
  }

  @Test
  void neverTakesOurCountingIdForATalksOwn() {
    String ours =
        TalkSourcesTest.FRAB
            .replace("id=\"8\"", "id=\"8\" guid=\"" + FrabIds.guid("old") + "\"")
            .replace("Nest", "Gone");

    assertThat(program("s.xml", ours)).contains(Placement.of("2", "B", "Gone"));
  }

  @Test
  void refusesAScheduleForSlotsWithoutDates() {
    Conference undated = conference().toBuilder().slots(2).build();

    refuses(() -> ProgramReader.read(folder.resolve("schedule.xml"), undated), "no dates");
  }
}
