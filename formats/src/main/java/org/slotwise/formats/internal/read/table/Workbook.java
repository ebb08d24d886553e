package org.slotwise.formats.internal.read.table;

import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;

/**
 * An xlsx file, whose sheets are tables.
 *
 * <p>It reads the few parts that hold values itself. The streaming reader of Apache POI 5.5.1 took
 * 8.4 s for a million rows against 2.7 s, and 1.0 s for a hundred against 0.35 s (medians of three
 * fresh JVMs, Java 17, two EPYC cores). Its stock handler also leaves 1904 dates, merged ranges and
 * Strict times to the caller, and reads the boolean "false" as true. A test compares this reader
 * with POI's full model.
 */
public final class Workbook {
  private final InputFile file;
  private final Archive archive;
  private final Map<String, String> targetById = new HashMap<>();
  private final List<String> sharedTexts = new ArrayList<>();
  private final CellFormats formats = new CellFormats();
  private final Map<String, Table> sheets = new LinkedHashMap<>();
  private int sheetsSeen;

  private Workbook(InputFile file) {
    this.file = file;
    this.archive = new Archive(file);
  }

  /** The visible sheets by name, in order. */
  public static Map<String, Table> sheets(InputFile file) {
    var workbook = new Workbook(file);
    workbook.read("workbook.xml.rels", workbook::addRelationship);
    workbook.read("sharedStrings.xml", workbook::addSharedText);
    workbook.read("styles.xml", workbook.formats::visit);
    workbook.read("workbook.xml", workbook::addSheet);
    return workbook.sheets;
  }

  private void read(String part, Archive.ElementVisitor visitor) {
    archive.find(part).ifPresent(found -> archive.read(found, visitor));
  }

  private boolean addRelationship(XMLStreamReader xml) {
    targetById.put(Archive.attribute(xml, "Id"), Archive.attribute(xml, "Target"));
    return true;
  }

  private boolean addSharedText(XMLStreamReader xml) throws XMLStreamException {
    if (xml.getLocalName().equals("si")) {
      sharedTexts.add(SheetRows.richText(xml, file.name()));
      Limit.NODES.check(sharedTexts.size(), file.name());
    }
    return true;
  }

  private boolean addSheet(XMLStreamReader xml) {
    // Excel adds a second workbookPr among its extensions, which says nothing of dates.
    if (xml.getLocalName().equals("workbookPr")
        && SheetRows.isTrue(Archive.attribute(xml, "date1904"))) {
      formats.countFrom1904();
    } else if (xml.getLocalName().equals("sheet")) {
      String target =
          targetById.getOrDefault(
              Archive.attribute(xml, "id"), "worksheets/sheet" + ++sheetsSeen + ".xml");
      String name = Archive.attribute(xml, "name");
      String part =
          archive
              .find(target.startsWith("/") ? target.substring(1) : target)
              .orElseThrow(
                  () ->
                      Faults.in(
                          file.name(),
                          "The sheet %s is missing.".formatted(quote(name)),
                          "the workbook is damaged."));
      if (!Text.folded(Archive.attribute(xml, "state")).endsWith("hidden")) {
        sheets.put(name, new Sheet(name, part));
      }
    }
    return true;
  }

  private final class Sheet extends Table {
    private final String part;
    private @Nullable List<MergedCells.Range> merged;

    Sheet(String name, String part) {
      super("%s, sheet %s".formatted(file.name(), quote(name)));
      this.part = part;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
      var rows = new SheetRows(name(), sharedTexts, formats);
      var ranges = new MergedCells(name(), merged());
      archive.read(
          part,
          xml -> {
            if (!xml.getLocalName().equals("row")) {
              return true;
            }
            Row row = ranges.fill(rows.read(xml));
            return row.cells().isEmpty() || visitor.test(row);
          });
    }

    /** They are listed after the rows, and so take a pass of their own. */
    private List<MergedCells.Range> merged() {
      if (merged == null) {
        var ranges = new ArrayList<MergedCells.Range>();
        if (archive.mayMergeCells(part)) {
          archive.read(
              part,
              xml -> {
                if (xml.getLocalName().equals("mergeCell")) {
                  MergedCells.Range.parse(Archive.attribute(xml, "ref")).ifPresent(ranges::add);
                  Limit.ROWS.check(ranges.size(), name());
                }
                return true;
              });
        }
        merged = ranges;
      }
      return merged;
    }
  }
}
