package org.slotwise.formats.internal.read.cell;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.slotwise.formats.internal.read.text.Text;

/** Undoes what spreadsheets do to ids that look like numbers: 007 becomes 7, 7.0 or 7.00E+00. */
public final class Ids {
  private static final int LONGEST_NUMBER = 30;
  private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?([eE]\\+?\\d{1,2})?");
  private static final Pattern RESPELLED =
      Pattern.compile("\\d+[.,]0+|\\d([.,]\\d+)?[eE]\\+\\d{1,2}");

  private Ids() {}

  /** Equal for ids that one table would hold for the same thing. "1.1" and "1.10" differ. */
  public static String key(String id) {
    return isRespelled(id) ? looseKey(id) : Text.folded(id);
  }

  /** Equal also for ids that are the same number, which serves to match two tables. */
  public static String looseKey(String id) {
    String folded = Text.folded(id);
    return isNumber(folded)
        ? new BigDecimal(folded.replace(',', '.')).stripTrailingZeros().toPlainString()
        : folded;
  }

  /** The ids as whole numbers again, unless others such as 1.1 show that 1.0 is meant. */
  public static List<String> restored(List<String> ids) {
    if (ids.stream().noneMatch(Ids::isRespelled)
        || ids.stream().anyMatch(id -> isNumber(id) && looseKey(id).contains("."))) {
      return ids;
    }
    var restored = ids.stream().map(id -> isRespelled(id) ? looseKey(id) : id).toList();
    return new HashSet<>(restored).size() == new HashSet<>(ids).size() ? restored : ids;
  }

  private static boolean isRespelled(String id) {
    return startsAsNumber(id) && !Text.isDigits(id) && RESPELLED.matcher(id).matches();
  }

  private static boolean isNumber(String id) {
    return startsAsNumber(id) && NUMBER.matcher(id).matches();
  }

  private static boolean startsAsNumber(String id) {
    return !id.isEmpty()
        && id.length() <= LONGEST_NUMBER
        && id.charAt(0) >= '0'
        && id.charAt(0) <= '9';
  }
}
