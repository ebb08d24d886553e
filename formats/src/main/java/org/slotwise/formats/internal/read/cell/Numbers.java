package org.slotwise.formats.internal.read.cell;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.ReadOptions.Decimal;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;
import org.slotwise.model.Source;

/**
 * Reads the numbers of one table, exactly, as whole millionths.
 *
 * <p>"1,234" may be a thousand or little more than one. It is read as a decimal, and {@link
 * #finish} asks unless the rest of the table bears that out.
 */
public final class Numbers {
  /** Stands for text that is no number, where an optional per cell would cost too much. */
  public static final long NONE = Long.MIN_VALUE;

  private static final int PLAIN_LENGTH = 9;
  private static final int LONGEST = 64;

  /** Compiled on first use, since most tables hold only plain numbers. */
  private static final class Spelling {
    static final Pattern DECIMAL =
        Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    static final Pattern GROUPED =
        Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
  }

  private record Doubt(String cell, int line) {}

  private final String file;
  private final boolean commaIsLikely;
  private final Reading reading;
  private final @Nullable Decimal given;
  private boolean holdsTotals;
  private boolean sawDecimalPoint;
  private boolean sawDecimalComma;
  private @Nullable Doubt doubtfulPoint;
  private @Nullable Doubt doubtfulComma;
  private int rounded;

  /** Semicolons between cells are what make a decimal comma likely. */
  public Numbers(String file, boolean commaIsLikely, Reading reading) {
    this.file = file;
    this.commaIsLikely = commaIsLikely;
    this.reading = reading;
    this.given = reading.options().decimal().orElse(null);
  }

  public static boolean isNumber(String cell) {
    if (Text.isDigits(cell) || plain(cell) != NONE) {
      return true;
    }
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
      return false;
    }
    String text = ascii(cell);
    return Spelling.DECIMAL.matcher(text).matches() || Spelling.GROUPED.matcher(text).matches();
  }

  /** The number, which may be negative, or {@link #NONE}. */
  public long parse(String cell, int line) {
    long plain = plain(cell);
    int point = cell.indexOf('.');
    if (plain != NONE && (point < 0 || given != Decimal.COMMA)) {
      if (point >= 0) {
        noteSeparator('.', couldBeThousands(cell, point), cell, line);
      }
      return plain;
    }
    return isNumber(cell) ? toMillionths(withDecimalPoint(ascii(cell), line), cell, line) : NONE;
  }

  /** A number of zero or more. {@code what} names it in an error, as in "weight". */
  public long require(String cell, int line, String what) {
    long number = parse(cell, line);
    if (number < 0) {
      throw Faults.at(
          new Source(file, line),
          "The %s %s is %s."
              .formatted(what, quote(cell), number == NONE ? "not a number" : "negative"),
          "write a number of zero or more.");
    }
    return number;
  }

  /** A total of votes. Most are whole, so "1.500" is as much in doubt as "1,500". */
  public long requireTotal(String cell, int line) {
    holdsTotals = true;
    return require(cell, line, "number of votes");
  }

  /** A whole number of zero or more, in which a separator before three digits marks thousands. */
  public int requireWhole(String cell, int line, String what) {
    String text = ascii(cell);
    boolean grouped = text.length() > 4 && couldBeThousands(text, text.length() - 4);
    long number = require(grouped ? text.replaceFirst("[.,]", "") : cell, line, what);
    if (number % Millionths.ONE != 0) {
      throw Faults.at(
          new Source(file, line),
          "The %s %s is not a whole number.".formatted(what, quote(cell)),
          "round it.");
    }
    return (int) (number / Millionths.ONE);
  }

  /** Call after the last cell. */
  public void finish() {
    boolean commas = !sawDecimalPoint && (sawDecimalComma || commaIsLikely);
    if (doubtfulComma != null && (!commas || doubtfulPoint != null)) {
      throw ask(doubtfulComma);
    }
    if (doubtfulPoint != null && (sawDecimalComma || holdsTotals) && !sawDecimalPoint) {
      throw ask(doubtfulPoint);
    }
    if (rounded > 0) {
      reading.note(file, "Rounded %s to 6 decimals.".formatted(count(rounded, "number")));
    }
  }

  private InvalidInputException ask(Doubt doubt) {
    return Faults.at(
        new Source(file, doubt.line()),
        "The separator in %s could mark decimals or thousands.".formatted(quote(doubt.cell())),
        "say which mark the decimals take, with --decimal point or --decimal comma.");
  }

  /** Reads digits with at most one point and six decimals, without allocating. */
  private static long plain(String cell) {
    long digits = 0;
    int point = -1;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '.' && point < 0 && i > 0) {
        point = i;
      } else if (c < '0'
          || c > '9'
          || (point < 0 ? i >= PLAIN_LENGTH : i - point > Millionths.DECIMALS)) {
        return NONE;
      } else {
        digits = digits * 10 + (c - '0');
      }
    }
    for (int i = point < 0 ? 0 : cell.length() - point - 1; i < Millionths.DECIMALS; i++) {
      digits *= 10;
    }
    return cell.isEmpty() ? NONE : digits;
  }

  private static String ascii(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
  }

  private static boolean couldBeThousands(String text, int separator) {
    return separator <= 3
        && text.length() - separator == 4
        && text.charAt(0) != '0'
        && ".,".indexOf(text.charAt(separator)) >= 0
        && Text.isDigits(text.substring(0, separator))
        && Text.isDigits(text.substring(separator + 1));
  }

  private String withDecimalPoint(String text, int line) {
    if (!Spelling.DECIMAL.matcher(text).matches()) {
      Matcher grouped = Spelling.GROUPED.matcher(text);
      String separator = grouped.matches() ? grouped.group(1) : "";
      sawDecimalComma |= separator.equals(".");
      sawDecimalPoint |= separator.equals(",");
      return text.replace(separator, "").replace(',', '.');
    }
    int at = Math.max(text.indexOf('.'), text.indexOf(','));
    if (at < 0) {
      return text;
    }
    char separator = text.charAt(at);
    boolean doubtful = couldBeThousands(text, at);
    if (doubtful && given == (separator == ',' ? Decimal.POINT : Decimal.COMMA)) {
      return text.substring(0, at) + text.substring(at + 1);
    }
    noteSeparator(separator, doubtful, text, line);
    return text.replace(',', '.');
  }

  private void noteSeparator(char separator, boolean doubtful, String cell, int line) {
    if (!doubtful) {
      sawDecimalPoint |= separator == '.';
      sawDecimalComma |= separator == ',';
    } else if (given == null && separator == '.' && doubtfulPoint == null) {
      doubtfulPoint = new Doubt(cell, line);
    } else if (given == null && separator == ',' && doubtfulComma == null) {
      doubtfulComma = new Doubt(cell, line);
    }
  }

  private long toMillionths(String text, String cell, int line) {
    BigDecimal exact =
        text.length() > LONGEST
            ? BigDecimal.valueOf(Long.MAX_VALUE)
            : new BigDecimal(text).movePointRight(Millionths.DECIMALS);
    if (exact.abs().compareTo(BigDecimal.valueOf(Millionths.MAX)) > 0) {
      throw Faults.at(
          new Source(file, line),
          "The number %s is too large: the limit is %s."
              .formatted(quote(cell), Millionths.toDecimal(Millionths.MAX)),
          "scale the numbers down.");
    }
    BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
    rounded += whole.compareTo(exact) == 0 ? 0 : 1;
    // A negative number stays negative however small, so that it is never taken for 0.
    return exact.signum() < 0 ? Math.min(-1, whole.longValue()) : whole.longValue();
  }
}
