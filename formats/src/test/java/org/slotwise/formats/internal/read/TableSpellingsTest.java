package org.slotwise.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.talks;
import static org.slotwise.formats.internal.read.Samples.workbook;
import static org.slotwise.formats.internal.read.Samples.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions.Decimal;
import org.slotwise.model.Talk;

/** Tables as people save them give the same result as the clean file. */
class TableSpellingsTest {
  private static final String CLEAN = "attendee,talk,score\nZoë,Café,2.5\nZoë,7,1\nBob,7,3\n";
  private static final String BALLOTS = "Zoë{7=1, Café=2.5} Bob{7=3}";

  static Stream<String> untidy() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace("2.5", "\"2,5\""),
        CLEAN.replace("2.5", "25e-1").replace(",3", ",３"),
        CLEAN.replace(",", " , ").replace("Café", "\"Café\""),
        CLEAN.replace("\n", ",,\n\n  \n,,,\n"),
        CLEAN.replace("attendee,talk,score", "Participant ID, TALK_ID ,Rating (0-5)"),
        CLEAN.replace("Zoë,7", "ZOË,7.0").replace(",7,", ",7.0,"),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
        "Votes\nExported by,Speaker 1\n\n" + CLEAN,
        CLEAN + "Total,,6.5\n",
        CLEAN + CLEAN,
        "```csv\n" + CLEAN + "```\n",
        "score,,talk,source,voter\n2.5,,Café,web,Zoë\n1,,7,web,Zoë\n3,,7,app,Bob\n");
  }

  @ParameterizedTest
  @MethodSource("untidy")
  void readsAsTheCleanFile(String text) {
    assertThat(ballots(read(text))).isEqualTo(BALLOTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void findsTheEncoding(String charset) {
    assertThat(ballots(read(CLEAN.getBytes(Charset.forName(charset)), options())))
        .isEqualTo(BALLOTS);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Zażółć gęślą jaźń na początek",
    "windows-1251, Программа конференции и расписание докладов",
    "windows-1252, L’été à Zürich – “naïve” façade",
    "Shift_JIS, これは会議のプログラムについての発表です"
  })
  void guessesACodePageAndSaysSo(String charset, String title) {
    Input input =
        read(("attendee,talk\nAnn," + title).getBytes(Charset.forName(charset)), options());

    assertThat(talks(input)).containsExactly(title);
    assertThat(notes(input)).contains("--encoding");
  }

  @Test
  void obeysAGivenEncoding() {
    var czech = Charset.forName("windows-1250");

    assertThat(talks(read("attendee,talk\nAnn,Dvořák".getBytes(czech), options().encoding(czech))))
        .containsExactly("Dvořák");
  }

  @Test
  void refusesMixedEncodings() throws IOException {
    var bytes = new ByteArrayOutputStream();
    bytes.write(CLEAN.getBytes(UTF_8));
    bytes.write("Bob,Café,1\n".getBytes(StandardCharsets.ISO_8859_1));

    refuses(() -> read(bytes.toByteArray(), options()), "line 5", "UTF-8");
  }

  @Test
  void asksAboutThousandsUnlessTheTableTells() {
    String doubtful = "attendee,talk,score\nAnn,a,\"1,234\"\n";

    refuses(() -> read(doubtful), "line 2", "1,234", "--decimal");
    assertThat(ballots(read(doubtful, options().decimal(Decimal.POINT)))).isEqualTo("Ann{a=1234}");
    assertThat(ballots(read(doubtful + "Ann,b,\"0,5\""))).isEqualTo("Ann{a=1.234, b=0.5}");
    refuses(() -> read("attendee;talk;score\nAnn;a;1.234\nAnn;b;0,5"), "1.234", "--decimal");
    assertThat(ballots(read("attendee;talk;score\nAnn;a;1.234,5\nAnn;b;1 000")))
        .isEqualTo("Ann{a=1234.5, b=1000}");
  }

  @Test
  void roundsToSixDecimalsWithANote() {
    Input input = read("attendee,talk,score\nAnn,a,0.12345650\nAnn,b,1.5000000");

    assertThat(ballots(input)).isEqualTo("Ann{a=0.123457, b=1.5}");
    assertThat(notes(input)).contains("Rounded 1 number");
  }

  @Test
  void refusesCellsThatSlippedAndQuotesLeftOpen() {
    refuses(() -> read("attendee,talk,score\nAnn,a,2,5\n"), "line 2", "4 cells");
    refuses(() -> read("attendee,talk\nAnn,a\nBob,\"b\nCy,c\n"), "line 3", "quotation mark");
    refuses(() -> read("attendee,talk,score,score\nAnn,a,1,2"), "Two columns");
  }

  @Test
  void matchesIdsThatASpreadsheetTurnedIntoNumbers(@TempDir Path folder) {
    Path talks = write(folder, "t.csv", "id\n007\n1.1\n1.10\n3E8\n");

    assertThat(
            ballots(read("attendee,talk\nAnn,7\nAnn,1.10\nAnn,3.00E+08", options().talks(talks))))
        .isEqualTo("Ann{007=1, 1.10=1, 3E8=1}");
    assertThat(talks(read("attendee,talk\nAnn,1.0\nAnn,1.1\nAnn,1.10")))
        .containsExactly("1.0", "1.1", "1.10");
  }

  @Test
  void readsAWorkbookWithASheetForEachTable() throws IOException {
    var nine = LocalDateTime.of(2027, 5, 1, 9, 0);
    byte[] workbook =
        workbook(
            Map.of(
                "Votes",
                    List.of(
                        List.of("Our poll"),
                        List.of(),
                        List.of("attendee", "talk", "score"),
                        List.of("Ann", 7.0, 0.1 + 0.2)),
                "talks", List.of(List.of("id", "title"), List.of("007", "=1+1"), List.of(8, "'-x")),
                "slots",
                    List.of(
                        List.of("id", "start", "end", "rooms"),
                        List.of(1, nine, nine.plusMinutes(20), 2))));

    Input input = read(workbook, options());

    assertThat(ballots(input)).isEqualTo("Ann{007=0.3}");
    assertThat(input.conference().talks()).extracting(Talk::title).containsExactly("=1+1", "'-x");
    assertThat(input.conference().slots().get(0).end().orElseThrow().toLocalDateTime())
        .isEqualTo(nine.plusMinutes(20));
    assertThat(notes(input)).doesNotContain("Rounded");
  }

  @Test
  void saysInOneLineWhatWasRead() {
    assertThat(
            read("voter,talk,\"fa\nx\"\nAnn,a,x1\nAnn,b,x2\nBob,a,x3", options().slots(1).rooms(2))
                .summary())
        .isEqualTo(
            "Read standard input (long): 2 attendees, 2 talks, 3 votes, 1 slot, 2 rooms; ignored columns: \"fa x\".");
  }
}
