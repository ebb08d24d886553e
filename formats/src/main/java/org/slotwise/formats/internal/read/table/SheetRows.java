package org.slotwise.formats.internal.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Source;

/** Turns the rows of one pass over a sheet into the text that a CSV file would hold. */
final class SheetRows {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String sheet;
  private final List<String> sharedTexts;
  private final CellFormats formats;
  private long cellsSeen;
  private int line;

  SheetRows(String sheet, List<String> sharedTexts, CellFormats formats) {
    this.sheet = sheet;
    this.sharedTexts = sharedTexts;
    this.formats = formats;
  }

  /** Reads from a row's opening tag to its end. Empty cells at the end are left off. */
  Row read(XMLStreamReader xml) throws XMLStreamException {
    line = Math.max(line + 1, index(Archive.attribute(xml, "r")));
    var cells = new ArrayList<String>();
    int column = -1;
    while (nextChild(xml)) {
      if (!xml.getLocalName().equals("c")) {
        skip(xml);
        continue;
      }
      column = Math.max(column + 1, columnOf(Archive.attribute(xml, "r")));
      Limit.COLUMNS.check(column, sheet);
      String text = cell(xml);
      if (!text.isEmpty()) {
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        cells.add(text);
      }
    }
    // One cell in the last column makes a row of thousands from a few bytes.
    cellsSeen += cells.size();
    Limit.SHEET_CELLS.check(cellsSeen, sheet);
    return new Row(line, cells);
  }

  /** Reads a text that may come in runs of several fonts, without its phonetic hints. */
  static String richText(XMLStreamReader xml, String file) throws XMLStreamException {
    var text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      if (!nextChild(xml)) {
        depth--;
      } else if (xml.getLocalName().equals("t")) {
        text.append(xml.getElementText());
        Limit.ROW_CHARACTERS.check(text.length(), file);
      } else if (xml.getLocalName().equals("r") && depth == 1) {
        depth++;
      } else {
        skip(xml);
      }
    }
    return unescaped(text.toString());
  }

  private String cell(XMLStreamReader xml) throws XMLStreamException {
    String type = Archive.attribute(xml, "t");
    int style = index(Archive.attribute(xml, "s"));
    String value = "";
    String uncalculated = "";
    while (nextChild(xml)) {
      switch (xml.getLocalName()) {
        case "v" -> value = unescaped(xml.getElementText());
        case "is" -> value = richText(xml, sheet);
        case "f" -> uncalculated = "=" + xml.getElementText();
        default -> skip(xml);
      }
    }
    if (value.isEmpty()) {
      // A formula that was never calculated must not pass for an empty cell.
      return type.equals("str") ? "" : uncalculated;
    }
    return switch (type) {
      case "s" -> sharedText(index(value));
      case "b" -> isTrue(value) ? "TRUE" : "FALSE";
      case "d" -> CellFormats.shownIso(value);
      case "", "n" -> formats.shown(value, style);
      default -> value;
    };
  }

  private String sharedText(int index) {
    if (index < 0 || index >= sharedTexts.size()) {
      throw Faults.at(
          new Source(sheet, line), "The text of a cell is missing.", "the workbook is damaged.");
    }
    return sharedTexts.get(index);
  }

  /** Moves to the next opening or closing tag, and says whether it opens. */
  private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    do {
      xml.next();
    } while (!xml.isStartElement() && !xml.isEndElement());
    return xml.isStartElement();
  }

  private static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild(xml) ? 1 : -1;
      if (depth > Limit.NESTING.most()) {
        throw new XMLStreamException("it is nested too deeply");
      }
    }
  }

  /** The column of a reference such as AB12, from 0; -1 when there is none. */
  static int columnOf(String reference) {
    int column = 0;
    for (int i = 0;
        i < Math.min(reference.length(), 5)
            && reference.charAt(i) >= 'A'
            && reference.charAt(i) <= 'Z';
        i++) {
      column = column * 26 + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }

  static boolean isTrue(String value) {
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** -1 for what is no index. */
  static int index(String text) {
    return Text.isDigits(text) && text.length() < 10 ? Integer.parseInt(text) : -1;
  }

  /** The format spells characters that XML cannot hold as in _x000D_. */
  private static String unescaped(String text) {
    return Text.clean(
        !text.contains("_x")
            ? text
            : ESCAPE
                .matcher(text)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16)))));
  }
}
