package org.slotwise.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.slotwise.formats.Input;

/** Workbooks as scripts write them, with nothing but a list of sheets and their cells. */
class BareWorkbookTest {
  private static final String HEADER =
      "<row>" + text("attendee") + text("talk") + text("score") + "</row>";

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static Input bare(String rows) throws IOException {
    return bare("", HEADER + rows, "");
  }

  private static Input bare(String properties, String rows, String merges) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.write(
          ("<workbook>"
                  + properties
                  + "<sheets><sheet name='Sheet1'/></sheets><extLst><workbookPr/></extLst></workbook>")
              .getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(
          ("<worksheet><sheetData>" + rows + "</sheetData>" + merges + "</worksheet>")
              .getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("xl/styles.xml"));
      zip.write(
          "<styleSheet><cellXfs><xf/><xf numFmtId='22'/></cellXfs></styleSheet>".getBytes(UTF_8));
    }
    return read(bytes.toByteArray(), options());
  }

  @Test
  void readsRunsFormulasAndGaps() throws IOException {
    String runs =
        "<c t='inlineStr'><is><r><rPr><b/></rPr><t>Ow</t></r><r><t>ls</t></r><rPh><t>hint</t></rPh></is></c>";

    Input input =
        bare(
            "<row>"
                + text("Ann")
                + runs
                + "<c><f>1+1</f><v>2</v></c></row>"
                + "<row r='9'>"
                + text("Bob")
                + "<c r='C9' t='str'><f>\"\"</f><v/></c></row>");

    assertThat(ballots(input)).isEqualTo("Ann{Owls=2} Bob{}");
  }

  @Test
  void refusesCellsWithoutAValue() {
    String vote = "<row r='4'>" + text("Ann") + text("a");

    refuses(() -> bare(vote + "<c><f>1+1</f></c></row>"), "line 4", "=1+1");
    refuses(() -> bare(vote + "<c t='e'><v>#REF!</v></c></row>"), "line 4", "#REF!");
    refuses(() -> bare(vote + "<c t='s'><v>3</v></c></row>"), "damaged");
    refuses(() -> bare(vote + "<c r='ZZZZZZ4'><v>1</v></c></row>"), "limit");
  }

  @Test
  void readsStrictTimesAndTheOtherEpoch() throws IOException {
    String header =
        "<row>" + text("title") + text("room") + text("start") + text("minutes") + "</row>";
    String owls =
        "<row>"
            + text("Owls")
            + text("A")
            + "<c s='1'><v>45046.375</v></c><c t='d'><v>PT0H29M59.9999S</v></c></row>";
    String bats =
        "<row>"
            + text("Bats")
            + text("A")
            + "<c t='d'><v>2027-05-01T09:59:59.99999999999840</v></c><c t='d'><v>00:45:00.000</v></c></row>";

    Input input = bare("<workbookPr date1904='true'/>", header + owls + bats, "");

    assertThat(input.conference().slots())
        .extracting(
            slot -> slot.start().orElseThrow() + "/" + slot.end().orElseThrow().toLocalTime())
        .containsExactly("2027-05-01T09:00Z/09:30", "2027-05-01T10:00Z/10:45");
  }

  @Test
  void fillsMergedCellsButNoCaption() throws IOException {
    String rows =
        "<row>"
            + text("Our poll")
            + "</row>"
            + HEADER
            + "<row>"
            + text("Ann")
            + text("a")
            + "<c t='b'><v>true</v></c></row><row><c/>"
            + text("b")
            + "<c t='b'><v>1</v></c></row>";

    assertThat(
            ballots(
                bare(
                    "",
                    rows,
                    "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='A3:A4'/></mergeCells>")))
        .isEqualTo("Ann{a=1, b=1}");
  }
}
