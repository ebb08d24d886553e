package org.slotwise.formats.internal.read.cell;

import static org.slotwise.text.Words.quote;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Source;

/** Reads how long something lasts: 45, 45 min, 0:45, 1h30, 1.5 hours or PT45M. */
public final class Durations {
  private static final int LONGEST_MINUTES = 7 * 24 * 60;
  private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d{1,9})?(?:e[+-]?\\d{1,2})?)";
  private static final Pattern BARE = Pattern.compile(NUMBER);
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d):)?([01]?\\d|2[0-4]):([0-5]\\d)(?::00)?");
  private static final Pattern WITH_UNITS =
      Pattern.compile(
          "(?:pt)?(?:"
              + NUMBER
              + " ?(?:h|hrs?|hours?|std)\\.?)? ?(?:"
              + NUMBER
              + " ?(?:'|m|mins?|minut\\p{L}+|分|分間|分钟|分鐘|мин\\p{L}*)?\\.?)?");

  private static final Pattern ISO =
      Pattern.compile("pt(\\d{1,6}h)?(\\d{1,6}m)?\\d{1,6}(\\.\\d{1,9})?s");

  private Durations() {}

  /** Whole minutes, rounded up. A bare number is in the unit that the column's heading names. */
  public static int minutes(String cell, String heading, Source source) {
    String unit = Text.folded(heading);
    int unitSeconds =
        unit.contains("sec") || unit.endsWith("(s)")
            ? 1
            : unit.contains("hour") || unit.endsWith("(h)") ? 3600 : 60;
    String text = Text.folded(cell);
    Matcher units = WITH_UNITS.matcher(text);
    double minutes = 0;
    if (BARE.matcher(text).matches()) {
      minutes = number(text) * unitSeconds / 60;
    } else if (ISO.matcher(text).matches()) {
      minutes = Duration.parse(text).toSeconds() / 60.0;
    } else if (units.matches()) {
      minutes = number(units.group(1)) * 60 + number(units.group(2));
    } else {
      minutes = clockMinutes(text);
    }
    if (minutes < 1 || minutes > LONGEST_MINUTES) {
      throw Faults.at(
          source,
          "The length %s is not a plausible number of minutes.".formatted(quote(cell)),
          "write it as 45, or as hours and minutes, as in 1:30.");
    }
    return (int) Math.ceil(minutes - 1e-6);
  }

  /** The minutes in [days:]hours:minutes or hours:minutes:00, and 0 for anything else. */
  public static int clockMinutes(String text) {
    boolean withSeconds = text.endsWith(":00") && text.indexOf(':') < text.length() - 3;
    Matcher clock = CLOCK.matcher(withSeconds ? text.substring(0, text.length() - 3) : text);
    return clock.matches()
        ? (int)
            ((number(clock.group(1)) * 24 + number(clock.group(2))) * 60 + number(clock.group(3)))
        : 0;
  }

  private static double number(@Nullable String text) {
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
  }

  public static boolean isLength(String cell) {
    String text = Text.folded(cell);
    return !text.isEmpty()
        && (WITH_UNITS.matcher(text).matches()
            || ISO.matcher(text).matches()
            || clockMinutes(text) > 0);
  }

  /** As {@link #minutes}, for a gap, which may be 0. */
  public static int gap(String cell, String heading, Source source) {
    return cell.matches("0+([.,:]0+)*( ?min\\p{L}*)?") ? 0 : minutes(cell, heading, source);
  }
}
