package org.slotwise.formats.internal.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.write;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.DateOrder;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;

class GridAndRulesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTalksAndVotes() {
    write(folder, "talks.csv", "id,title,speakers\n01,Owls,Ann Lee\n02,Bats,2\n");
    write(folder, "Votes.TSV", "attendee\ttalk\nx\t01\n");
  }

  private Conference with(String slots, ReadOptions.Builder options) {
    write(folder, "slots.csv", slots);
    return ConferenceReader.read(folder, options.build()).conference();
  }

  private static String times(Conference conference) {
    return conference.slots().stream()
        .map(
            slot ->
                slot.start().orElseThrow().toOffsetDateTime()
                    + "/"
                    + slot.end().orElseThrow().toLocalTime())
        .collect(joining(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-05-21T14:30", "2027-05-21 14:30:00.000", "2027/05/21 2:30:00 PM", "21/05/2027 14:30",
            "5/21/27 2:30 p.m.",
        "21.5.2027, 14.30 Uhr", "21 May 2027 14h30", "Friday, May 21st, 2027 at 2:30pm",
            "21-May-27 14:30", "21. Mai 2027 14:30",
        "46528.6041666667", "2027-05-21T14:30Z"
      })
  void readsTheUsualDatesAndTimes(String start) {
    assertThat(times(with("id,start,end,rooms\n1,\"" + start + "\",3pm,1", options())))
        .isEqualTo("2027-05-21T14:30Z/15:00");
  }

  @Test
  void asksWhetherTheDayOrTheMonthIsFirst() {
    String slots = "id,date,start,end,rooms\n1,1/5/2027,9:00,9:30,1\n";

    refuses(() -> with(slots, options()), "line 2", "1/5/2027", "--date-order");
    assertThat(times(with(slots, options().dateOrder(DateOrder.MDY))))
        .startsWith("2027-01-05T09:00");
    assertThat(times(with(slots + "2,13/5/2027,9:00,9:30,1", options())))
        .startsWith("2027-05-01T09:00");
    refuses(
        () -> with(slots + "2,31/2/2027,9:00,9:30,1", options().dateOrder(DateOrder.DMY)),
        "line 3",
        "31/2/2027");
  }

  @Test
  void readsTimesInOtherShapes() {
    assertThat(times(with("date,time\n2027-05-01,23:00-23:30\n,23:30 – 00:15", options().rooms(1))))
        .isEqualTo("2027-05-01T23:00Z/23:30 2027-05-01T23:30Z/00:15");
    assertThat(times(with("start,minutes\n2027-05-01 09:00-05:00,20", options().rooms(1))))
        .isEqualTo("2027-05-01T09:00-05:00/09:20");
    assertThat(
            times(
                with("start\n2027-05-01 09:00-05:00\n2027-05-01 09:20-05:00", options().rooms(1))))
        .endsWith("T09:20-05:00/09:40");
    assertThat(with("id,start\na,9:00\nb,9:30\nc,11:00", options().rooms(1)).blocks())
        .extracting(List::size)
        .containsExactly(2, 1);
  }

  @Test
  void readsLocalTimesInTheVenuesZone() {
    String slots =
        "id,start,end,rooms\n1,2027-03-27 09:00,10:00,1\n2,2027-03-28T07:00Z,2027-03-28T08:00Z,1";

    assertThat(times(with(slots, options().timeZone(ZoneId.of("Europe/Berlin")))))
        .isEqualTo("2027-03-27T09:00+01:00/10:00 2027-03-28T09:00+02:00/10:00");
    refuses(() -> with(slots, options()), "line 3", "--time-zone");
  }

  @Test
  void tellsCountsOfRoomsFromTheirIds() {
    assertThat(with("id,rooms\na,2\nb,1.0", options()).slots())
        .extracting(Slot::rooms)
        .containsExactly(List.of("1", "2"), List.of("1"));
    assertThat(with("id,rooms\na,401;402\nb,401", options()).slots().get(1).rooms())
        .containsExactly("401");
    assertThat(with("id,room_ids\na,401", options()).slots().get(0).rooms()).containsExactly("401");
    refuses(() -> with("id,rooms\na,401\nb,402", options()), "line 3", "room_ids");
    refuses(() -> with("id,rooms\na,3\nb,three", options()), "line 3", "\"three\"");
    write(folder, "rooms.csv", "Room,Seats,Features\nAula,\"1,200\",beamer\nLab,,");
    Conference conference = with("id,rooms\na,\"lab, AULA\"", options());
    assertThat(conference.slots().get(0).rooms()).containsExactly("Lab", "Aula");
    assertThat(conference.rooms().get(0).capacity()).hasValue(1200);
  }

  @Test
  void optionsReplaceTheFoldersGrid() {
    String slots = "id,rooms\na,4\nb,1";

    assertThat(with(slots, options().rooms(2)).slots())
        .extracting(slot -> slot.rooms().size())
        .containsExactly(2, 1);
    assertThat(with(slots, options().slots(3).rooms(2)).slots())
        .extracting(Slot::id)
        .containsExactly("1", "2", "3");
    refuses(() -> with(slots, options().slots(0).rooms(2)), "0 slots");
    refuses(() -> with(slots, options().rooms(0)), "0 rooms");
  }

  @Test
  void spellsRulesAsTheModelDoes() {
    write(
        folder,
        "rules.csv",
        """
        Rule;Subject;Target
        PIN;1;s1
        Unavailable;ann lee;"21.05.2027;9:00 - 9:15;5/21/2027 9:00/5/21/2027 10:00"
        unavailable;Speaker: 2;S1
        apart;owls;Bats
        withdrawn;1, 2;
        """);
    Conference conference = with("id,start,end,rooms\nS1,2027-05-21 09:00,09:30,1", options());

    assertThat(conference.rules())
        .extracting(Rule::toString)
        .containsExactly(
            "pin 01 S1",
            "unavailable Ann Lee 2027-05-21;09:00/09:15;2027-05-21T09:00/2027-05-21T10:00",
            "unavailable speaker:2 S1",
            "apart 01 02",
            "withdrawn 01",
            "withdrawn 02");
    assertThat(conference.rules().get(3).source())
        .hasValue(new Source(folder.resolve("rules.csv").toString(), 5));
  }

  @Test
  void rulesNameASpeakerByIdOrByName() {
    write(folder, "talks.csv", "id,presenter_id,presenter_name\n01,7,Ann Lee\n7,8,Bob Ray");
    write(folder, "rules.csv", "rule,subject,target\nunavailable,speaker:7,a\nunavailable,8,a");

    assertThat(with("id,rooms\na,1", options()).rules())
        .extracting(Rule::subject)
        .containsExactly("speaker:Ann Lee", "Bob Ray");
    write(folder, "rules.csv", "rule,subject,target\nunavailable,7,a");
    refuses(() -> with("id,rooms\na,1", options()), "speaker:7 or talk:7");
  }

  @Test
  void refusesAnUnknownRule() {
    write(folder, "rules.csv", "rule,subject,target\nbefor,01,02");

    refuses(() -> with("id,rooms\na,1", options()), "line 2", "correct it to \"before\"");
  }

  @Test
  void accountsForEveryFileOfAFolder() {
    write(folder, "rules (1).csv", "rule,subject\nalone,01");
    Path slots = write(folder, "slots.csv", "id,rooms\na,1");
    Input input = ConferenceReader.read(folder, options().slots(1).rooms(1).build());

    assertThat(input.files())
        .containsExactlyInAnyOrder(slots, folder.resolve("talks.csv"), folder.resolve("Votes.TSV"));
    assertThat(notes(input)).contains("rules (1).csv: Not read");
    write(folder, "votes.csv", "attendee,talk\ny,02");
    refuses(() -> read(folder), "Votes.TSV", "votes.csv");
    refuses(() -> read(folder.resolve("missing.csv")), "missing.csv", "not found");
  }
}
