package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slotwise.Slotwise;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.Edition;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.formats.internal.SpreadsheetText;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

class ProgramWriterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void givesTheSameBytesInAnyLocaleAndNamesNoAttendee(OutputFormat format) throws IOException {
    byte[] first = Sample.seeded(3).bytes(format);
    var locale = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(Sample.seeded(3).bytes(format)).isEqualTo(first);
    } finally {
      Locale.setDefault(locale);
    }
    assertThat(content(format, first)).doesNotContain("secret voter");
  }

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void replacesWhatItCannotHoldWithAWarning(OutputFormat format) throws IOException {
    var sample = Sample.titled("nul\0 half\uD83E end");
    var out = new ByteArrayOutputStream();

    var warnings = ProgramWriter.write(sample.conference(), sample.result(), format, out);

    assertThat(warnings).singleElement().asString().contains("U+0000, U+D83E", "nul\uFFFD half");
    assertThat(content(format, out.toByteArray()).replace("&#xfffd;", "\uFFFD"))
        .contains("nul\uFFFD half\uFFFD end");
  }

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void losesNoTalkOfAFaultyProgram(OutputFormat format) throws IOException {
    var one = Sample.titled("First");
    var rows = new ArrayList<>(one.program().placements());
    rows.addAll(List.of(Placement.of("s", "1", "u"), Placement.of("nowhere", "1", "t")));
    var conference = one.conference().toBuilder().talk(Talk.builder("u").title("Second").build());

    byte[] bytes = new Sample(conference.build(), Program.of(rows)).bytes(format);

    assertThat(content(format, bytes)).contains("First", "Second");
  }

  @Test
  void markupAndFormulasStayText() throws IOException {
    var script = Sample.titled("<script>a|b *c*\nd</script>");
    var formula = Sample.titled("=1+1");

    assertThat(script.text(OutputFormat.HTML)).doesNotContain("<script").contains("&lt;script&gt;");
    assertThat(script.text(OutputFormat.MARKDOWN))
        .contains("| 09:00–09:30 | &lt;script&gt;a\\|b \\*c\\*<br>d&lt;/script&gt; |");
    assertThat(formula.text(OutputFormat.CSV))
        .isEqualTo(
            """
            slot,room,talk,title,start,end
            s,1,t,'=1+1,2027-05-20T09:00+02:00,2027-05-20T09:30+02:00
            """);
    assertThat(content(OutputFormat.XLSX, formula.bytes(OutputFormat.XLSX)))
        .contains(">=1+1<")
        .doesNotContain("<f>", "dcterms:created ");
  }

  @Test
  void rightToLeftTitlesKeepTheirOrderInsideSentences() throws IOException {
    String title = "מבוא ל-Rust בענן?";
    String isolated = (char) 0x2068 + title + (char) 0x2069;

    assertThat(Sample.titled(title).text(OutputFormat.MARKDOWN)).contains("| " + isolated + " |");
    assertThat(Direction.withQuotesIsolated("\"%s\" is like \"$1\".".formatted(title)))
        .isEqualTo("\"%s\" is like \"$1\".".formatted(isolated));
  }

  @Test
  void escapingACellIsReversible() {
    for (String text : List.of("", "'", "'a", "=a", "'=a", "''=a", " =a", "' -1", "a=b", "\t=a")) {
      assertThat(SpreadsheetText.escape(text).stripLeading()).doesNotStartWith("=");
      assertThat(SpreadsheetText.unescape(SpreadsheetText.escape(text))).isEqualTo(text);
    }
  }

  @Test
  void thePageShowsALongTalkOnceAndFetchesNothing() throws IOException {
    var conference =
        Conference.builder()
            .talk(Talk.builder("w").title("Workshop").minutes(50).build())
            .talk(Talk.builder("x").title("Rejected").build())
            .slot(Slot.builder("1").times(LocalTime.of(9, 0), LocalTime.of(9, 30)).build())
            .slot(Slot.builder("2").times(LocalTime.of(9, 30), LocalTime.of(10, 0)).build())
            .rooms(1)
            .ballots(Ballots.builder().approve("a", "w", "x").approve("b", "w").build())
            .build();
    var program = Program.of(List.of(Placement.of("1", "1", "w"), Placement.of("2", "1", "w")));

    assertThat(new Sample(conference, program).text(OutputFormat.HTML))
        .containsOnlyOnce("data-talk=\"w\"")
        .contains("09:00–09:50", "80%", "4 of 5", "Talks left out", "Rejected")
        .doesNotContain("src=", "href=\"http", "@import");
  }

  @ParameterizedTest
  @EnumSource(names = {"ICALENDAR", "FRAB_XML", "FRAB_JSON"})
  void refusesAGridWithoutDatesBeforeSolving(OutputFormat format) {
    var conference = Conference.builder().talk(Talk.of("t")).slots(2).rooms(2).build();

    assertThatThrownBy(
            () ->
                ProgramWriter.requireWritable(
                    conference, folder.resolve("p." + format.extension())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("needs dates and times", "--slots FILE");
  }

  @Test
  void refusesWhatItCannotWrite() {
    var sample = Sample.titled("Owls");
    var tooMany =
        sample.conference().toBuilder()
            .talk(Talk.builder("u").required(true).build())
            .talk(Talk.builder("v").required(true).build())
            .build();

    assertThatThrownBy(
            () -> ProgramWriter.write(tooMany, Slotwise.solve(tooMany), folder.resolve("p.csv")))
        .hasMessageContaining("the status is infeasible");
    assertThatThrownBy(
            () ->
                ProgramWriter.itineraries(
                    sample.conference(), sample.program(), folder, OutputFormat.XLSX))
        .hasMessageContaining("html, ics, csv or md");
    assertThatThrownBy(() -> Edition.published(0, Instant.EPOCH)).hasMessageContaining("from 1");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anOverlongCellIsCutBetweenCharactersWithAWarning() throws IOException {
    var out = new ByteArrayOutputStream();

    var warnings =
        ConferenceWriter.writeWorkbook(Sample.titled("🦉".repeat(20_000)).conference(), out);

    assertThat(warnings).singleElement().asString().contains("is cut short");
    assertThat(content(OutputFormat.XLSX, out.toByteArray()).split("🦉|&#x1f989;", -1))
        .hasSize(16_383 + 1);
  }

  @Test
  void aLongRosterKeepsEveryRowInAWorkbook() throws IOException {
    var ballots = Ballots.builder();
    IntStream.range(0, 2_500).forEach(attendee -> ballots.approve("a" + attendee, "t"));
    var sample = Sample.titled("Owls");
    Path file = folder.resolve("roster.xlsx");

    ProgramWriter.roster(
        sample.conference().toBuilder().ballots(ballots.build()).build(), sample.program(), file);

    assertThat(content(OutputFormat.XLSX, Files.readAllBytes(file)).split("<row ", -1))
        .hasSize(1 + 2_501);
  }

  @Test
  void choosesTheFormatByExtension() {
    assertThat(OutputFormat.of(Path.of("a.b", "Program.XLSX"))).isEqualTo(OutputFormat.XLSX);
    assertThatThrownBy(() -> OutputFormat.of(Path.of("program.pdf")))
        .hasMessageContainingAll("program.pdf", ".html");
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "CSV", "MARKDOWN", "ICALENDAR"})
  void everyAttendeeGetsAFileOfTheirOwnInsideTheFolder(OutputFormat format) throws IOException {
    var ids = List.of("../up", "a b", "a_b", "A_B", "a/b", "CON", "..", "votes", "🦉".repeat(200));
    var ballots = Ballots.builder().approve("nothing");
    ids.forEach(id -> ballots.approve(id, "t"));
    var sample = Sample.titled("Owls");
    var conference = sample.conference().toBuilder().ballots(ballots.build()).build();
    Path inner = folder.resolve("new/inner");

    ProgramWriter.itineraries(conference, sample.program(), inner, format);

    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .hasSize(ids.size() + 1)
          .allSatisfy(
              file -> {
                assertThat(file).hasParent(inner);
                // The talk runs alone, so even those who did not vote are sent to it.
                assertThat(file).content(StandardCharsets.UTF_8).contains("Owls");
              });
    }
  }

  @Test
  void itinerariesWithoutBallotsGetAWarning() {
    var sample = Sample.titled("Owls");
    var conference = sample.conference().toBuilder().ballots(Ballots.builder().build()).build();

    assertThat(ProgramWriter.itineraries(conference, sample.program(), folder))
        .singleElement()
        .asString()
        .contains("there are none");
  }

  @Test
  void anIdThatIsAFileNameKeepsIt() {
    assertThat(FileNames.of(List.of("a b", "a_b", "A_B", "a_b-2", "nul.x", ".x", "me@example.org")))
        .containsExactly("a_b-3", "a_b", "A_B-4", "a_b-2", "_nul.x", "_x", "me@example.org");
  }

  static String content(OutputFormat format, byte[] bytes) throws IOException {
    if (format != OutputFormat.XLSX) {
      return new String(bytes, UTF_8);
    }
    var parts = new ByteArrayOutputStream();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      while (zip.getNextEntry() != null) {
        zip.transferTo(parts);
      }
    }
    return parts.toString(UTF_8);
  }
}
