package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.write;
import static org.slotwise.cli.Run.slotwise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes out to attendees: calendars that update, public files and rosters. */
class EditionsTest {
  private static final String SLOTS =
      """
      id,start,end
      1,2027-05-31T09:00+02:00,2027-05-31T10:00+02:00
      2,2027-05-31T11:00+02:00,2027-05-31T12:00+02:00
      3,2027-05-31T13:00+02:00,2027-05-31T14:00+02:00
      """;

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void writeInput() throws IOException {
    input = Files.createDirectory(folder.resolve("in"));
    write(input.resolve("talks.csv"), "id,title\na,Owls\nb,Bats\nc,Rejected moths\n");
    write(input.resolve("votes.csv"), "attendee,talk\nann,a\nann,b\nbob,b\n");
    write(input.resolve("rooms.csv"), "id,capacity\nHall,1\n");
    write(input.resolve("slots.csv"), SLOTS);
    pinOwlsTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "ics", "xml", "json"})
  void eachRepairRevisesTheEventsThatMoved(String format) throws IOException {
    var first = solve("1." + format);
    pinOwlsTo(3);
    var second = solve("2." + format, "--from", folder.resolve("1." + format));
    pinOwlsTo(1);
    var third = solve("3." + format, "--from", folder.resolve("2." + format));
    slotwise(
            "check",
            input,
            "--program",
            folder.resolve("3." + format),
            "--out",
            folder.resolve("checked.ics"))
        .exits(0);

    assertThat(Stream.of(first, second, third, events(folder.resolve("checked.ics"))))
        .extracting(events -> field(events, "Owls", "SEQUENCE"))
        .containsExactly("0", "1", "2", "2");
    assertThat(
            Stream.of(first, second, third)
                .map(events -> field(events, "Owls", "DTSTAMP"))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(field(third, "Owls", "UID")).isEqualTo(field(first, "Owls", "UID"));
    assertThat(field(second, "Bats", "SEQUENCE")).isEqualTo("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "ics", "xml"})
  void aTalkThatComesBackOutranksItsOldEvent(String format) throws IOException {
    solve("1." + format);
    pinOwlsTo(3);
    solve("2." + format, "--from", folder.resolve("1." + format));
    write(input.resolve("rules.csv"), "rule,subject,target\npin,b,2\nwithdrawn,a;c,\n");
    solve("3." + format, "--from", folder.resolve("2." + format));
    pinOwlsTo(1);

    var back = solve("4." + format, "--from", folder.resolve("3." + format));

    assertThat(field(back, "Owls", "SEQUENCE")).isEqualTo("3");
  }

  @ParameterizedTest
  @CsvSource({
    "csv, 'Owls,Bo,30', 0",
    "csv, 'Owls,Al,45', 0",
    "xlsx, 'Owls II,Al,30', 0",
    "ics, 'Owls,Bo,30', 0",
    "ics, 'Owls II,Al,30', 0",
    "xml, 'Owls II,Al,30', 1",
    "json, 'Owls,Bo,30', 1"
  })
  void anEditedTalkIsRevisedThoughItStays(String format, String edited, String others)
      throws IOException {
    String talks = "id,title,speakers,minutes\na,%s\nb,Bats,Cy,30\nc,Moths,Di,30\n";
    write(input.resolve("talks.csv"), talks.formatted("Owls,Al,30"));
    var first = solve("1." + format, "--step=15");
    var same = solve("2." + format, "--step=15", "--from", folder.resolve("1." + format));
    write(input.resolve("talks.csv"), talks.formatted(edited));

    var next = solve("3." + format, "--step=15", "--from", folder.resolve("2." + format));

    assertThat(same).isEqualTo(first);
    assertThat(field(next, "Owls", "SEQUENCE")).isEqualTo("1");
    assertThat(field(next, "Bats", "SEQUENCE")).isEqualTo(others);
  }

  @Test
  void aSlotWithNewTimesRevisesItsTalk() throws IOException {
    solve("1.csv");
    write(input.resolve("slots.csv"), SLOTS.replace("T09:00", "T09:15"));

    var second = solve("2.csv", "--from", folder.resolve("1.csv"));

    assertThat(field(second, "Owls", "SEQUENCE")).isEqualTo("1");
    assertThat(field(second, "Bats", "SEQUENCE")).isEqualTo("0");
  }

  @Test
  void anIdTellsConferencesApartAndOutlivesANewMonth() throws IOException {
    String plain = field(solve("0.csv"), "Owls", "UID");
    write(input.resolve("settings.csv"), "setting,value\nid,night\n");
    String named = field(solve("1.xml"), "Owls", "UID");
    slotwise("check", input, "--program", folder.resolve("1.xml")).exits(0);
    write(input.resolve("slots.csv"), SLOTS.replace("05-31", "06-01"));
    String inJune = field(solve("2.csv"), "Owls", "UID");
    write(input.resolve("settings.csv"), "setting,value\nid,day\n");

    assertThat(plain).isEqualTo("d6542986-5024-36c7-8563-131ac75824c3@2027-05.slotwise");
    assertThat(named).isEqualTo(inJune).isNotEqualTo(field(solve("3.csv"), "Owls", "UID"));
    assertThat(folder.resolve("1.xml"))
        .content()
        .contains(named.substring(0, 36))
        .doesNotContain(plain.substring(0, 36));
  }

  @Test
  void publicNeedsAFileAndReachesIt() throws IOException {
    solve("chair.md");
    solve("all.md", "--public");

    assertThat(folder.resolve("chair.md")).content().contains("Rejected moths");
    assertThat(folder.resolve("all.md"))
        .content()
        .contains("Owls")
        .doesNotContain("Rejected moths");
    assertThat(slotwise("solve", input, "--public").exits(2).err()).contains("--out");
  }

  @Test
  void theRosterListsWhoAttendsEachTalk() throws IOException {
    solve("1.csv", "--roster", folder.resolve("who.csv"));

    assertThat(Files.readAllLines(folder.resolve("who.csv")))
        .startsWith("talk,title,place,attendee", "a,Owls,\"Mon 31 May 09:00–10:00, Hall\",ann")
        .filteredOn(line -> line.startsWith("b,"))
        .hasSize(2);
    assertThat(slotwise("solve", input, "--roster", folder.resolve("who.html")).exits(2).err())
        .contains(".csv or .xlsx");
  }

  private void pinOwlsTo(int slot) throws IOException {
    write(
        input.resolve("rules.csv"),
        "rule,subject,target\npin,a," + slot + "\npin,b,2\nwithdrawn,c,\n");
  }

  /** Writes the file, and returns the events of a calendar written with it. */
  private List<String> solve(String file, Object... more) throws IOException {
    Path calendar = folder.resolve("calendar.ics");
    var arguments = Stream.of("solve", input, "--out", folder.resolve(file), "--out", calendar);
    slotwise(Stream.concat(arguments, Stream.of(more)).toArray()).exits(0);
    return events(calendar);
  }

  private static List<String> events(Path calendar) throws IOException {
    return List.of(Files.readString(calendar).split("BEGIN:VEVENT", -1));
  }

  private static String field(List<String> events, String title, String name) {
    return events.stream()
        .filter(event -> event.contains("SUMMARY:" + title))
        .flatMap(String::lines)
        .filter(line -> line.startsWith(name + ":"))
        .findFirst()
        .orElseThrow()
        .substring(name.length() + 1);
  }
}
