package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.formats.Input;
import org.slotwise.formats.InputColumn;

/** What a table leaves unsaid is worked out or pointed out, and never passed over. */
class UnsaidDetailsTest {
  private static final String DAYS =
      """
      %s,title,time,room
      %s,Owls,19:00-20:00,Barn
      ,Bats,20:00-21:00,Barn
      %s,Bees,19:00-20:00,Barn
      """;

  @ParameterizedTest
  @ValueSource(strings = {"%s/05/2027", "\"1st day\n\n%s/05/2027\""})
  void findsDatesInAColumnWithoutAHeading(String day) {
    Input input = read(DAYS.formatted("", day.formatted(20), day.formatted(21)));

    assertThat(starts(input))
        .containsExactly("2027-05-20T19:00", "2027-05-20T20:00", "2027-05-21T19:00");
    assertThat(notes(input)).contains("Took column 1, which has no heading, for the days");
  }

  @Test
  void findsWeekdaysInAColumnWithoutAHeading() {
    assertThat(read(DAYS.formatted("", "Monday", "Tuesday")).conference().slots()).hasSize(3);
  }

  @Test
  void keepsTheDaysOfATimetableApart() {
    String table = ",,Barn,Shed\n%s,9:00,Owls,Bats\n,10:00,Bees,Ants\n%s,%s,Cats,Dogs";

    assertThat(starts(read(table.formatted("2027-05-20", "2027-05-21", "14:00"))))
        .containsExactly("2027-05-20T09:00", "2027-05-20T10:00", "2027-05-21T14:00");
    assertThat(read(table.formatted("Monday", "Tuesday", "9:00")).conference().slots()).hasSize(3);
    refuses(() -> read(table.formatted("Monday", "Tuesday", "14:00")), "days have no dates");
  }

  @Test
  void offersDaysUnderAnUnknownHeading() {
    String table = DAYS.formatted("Päivä", "2027-05-20", "2027-05-21");

    assertThat(notes(read(table))).contains("--map \"Päivä=date\"");
    assertThat(starts(read(table, options().map("Päivä=date")))).endsWith("2027-05-21T19:00");
    assertThat(notes(read(table, options().map("Päivä=ignore")))).doesNotContain("days");
  }

  @Test
  void needsNoDaysBesideDatedStarts() {
    assertThat(notes(read(",title,start,room\n2027-01-15,Owls,2027-05-20 09:00,Barn")))
        .doesNotContain("days");
  }

  @Test
  void listsAFilledColumnWithoutAHeadingAsIgnored() {
    assertThat(read("title,,,speaker\nOwls,rejected?,,Kim Lee").columns())
        .extracting(InputColumn::name)
        .containsExactly("title", "#2", "speaker");
  }

  @Test
  void tellsHowLongTalksWithoutAnEndAreTakenToBe() {
    assertThat(notes(read("title,start,room\nOwls,9:00,Barn\nBats,9:45,Barn")))
        .contains("at most 45 minutes");
    assertThat(notes(read("title,time,room\nOwls,9:00-9:45,Barn"))).doesNotContain("at most");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Host: Kim Lee", "司会：山田", "Kim Lee welcomes you to Oslo"})
  void pointsOutASpeakerCellThatSaysMoreThanAName(String cell) {
    assertThat(notes(read("title,speaker\nOwls," + cell)))
        .contains("\"" + cell + "\" for speakers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Kim Lee (host: day 1)", "María del Mar de la Vega Ruiz", "kim lee"})
  void leavesNamesAlone(String cell) {
    assertThat(notes(read("title,speaker\nOwls," + cell))).isEmpty();
  }

  private static List<String> starts(Input input) {
    return input.conference().slots().stream()
        .map(slot -> slot.start().orElseThrow().toLocalDateTime().toString())
        .toList();
  }
}
