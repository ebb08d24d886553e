package org.slotwise.formats.internal.read.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.text.Text;

/** Shows a workbook's numbers. Only a cell's format tells a date from a number of days. */
final class CellFormats {
  /** Spreadsheets keep 15 digits; the rest is the noise of binary fractions. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final int DAYS_FROM_1900_TO_1904 = 1462;
  private static final int LAST_DAY = 2_958_465;
  private static final int LONGEST = 40;
  private static final int LONGEST_FORMAT = 255;
  private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+([eE][+-]?\\d{1,3})?");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");

  private final Map<Integer, Boolean> isDateByFormat = new HashMap<>();
  private final BitSet dateStyles = new BitSet();
  private boolean inCellStyles;
  private int styles;
  private boolean from1904;

  /** Takes in an element of styles.xml. */
  boolean visit(XMLStreamReader xml) {
    int format = SheetRows.index(Archive.attribute(xml, "numFmtId"));
    switch (xml.getLocalName()) {
      case "numFmt" ->
          isDateByFormat.putIfAbsent(format, hasDateCodes(Archive.attribute(xml, "formatCode")));
      case "cellXfs", "cellStyleXfs" -> inCellStyles = xml.getLocalName().equals("cellXfs");
      case "xf" -> {
        if (inCellStyles) {
          dateStyles.set(styles++, isDateByFormat.getOrDefault(format, isBuiltInDate(format)));
        }
      }
      default -> {}
    }
    return true;
  }

  void countFrom1904() {
    from1904 = true;
  }

  /** Takes the styles from elsewhere than styles.xml. */
  void markAsDate(int style) {
    dateStyles.set(style);
  }

  /** Strict workbooks spell times and lengths in ISO 8601, with the noise of binary fractions. */
  static String shownIso(String value) {
    String text = value.replaceFirst("(\\.\\d{9})\\d+", "$1").replaceFirst("Z$", "");
    try {
      if (text.startsWith("P")) {
        long seconds = Duration.parse(text).plusMillis(500).toSeconds();
        return LocalTime.ofSecondOfDay(seconds).toString();
      }
      LocalDateTime time =
          LocalDateTime.parse(
              text.contains("T")
                  ? text
                  : text.contains(":") ? "1899-12-30T" + text : text + "T00:00");
      time = time.plusNanos(500_000_000).withNano(0);
      // A time of day stands on the day from which spreadsheets count.
      return time.getYear() < 1900
          ? time.toLocalTime().toString()
          : text.contains(":") ? time.toString() : value;
    } catch (DateTimeException | ArithmeticException other) {
      return value;
    }
  }

  /** Dates and times in ISO 8601, and other numbers plainly. */
  String shown(String value, int style) {
    boolean isDate = style >= 0 && dateStyles.get(style);
    if ((!isDate && Text.isDigits(value))
        || value.length() > LONGEST
        || !NUMBER.matcher(value).matches()) {
      return value;
    }
    var number = new BigDecimal(value);
    double days = number.doubleValue();
    if (isDate && days >= 0 && days < LAST_DAY) {
      return MomentSyntax.ofSerial(from1904 && days > 1 ? days + DAYS_FROM_1900_TO_1904 : days)
          .iso();
    }
    BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(shown.scale()) > LONGEST ? shown.toString() : shown.toPlainString();
  }

  private static boolean isBuiltInDate(int format) {
    return (format >= 14 && format <= 22)
        || (format >= 27 && format <= 36)
        || (format >= 45 && format <= 47)
        || (format >= 50 && format <= 58);
  }

  private static boolean hasDateCodes(String format) {
    return format.length() <= LONGEST_FORMAT
        && LITERALS
            .matcher(format.toLowerCase(Locale.ROOT))
            .replaceAll("")
            .chars()
            .anyMatch(c -> "ymdhs".indexOf(c) >= 0);
  }
}
