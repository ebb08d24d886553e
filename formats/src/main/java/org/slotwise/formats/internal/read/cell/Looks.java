package org.slotwise.formats.internal.read.cell;

import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** What cells look like, as evidence for what their column or table is. */
public final class Looks {
  private static final int MOST_NAME_WORDS = 5;
  private static final int LONGEST_NAME = 50;
  private static final Set<String> PARTICLES =
      Set.copyOf(
          Text.words("van von der den de del della di da do dos du la le el al bin ten ter y zu"));

  private Looks() {}

  /** Whether there are cells, and more than half of them pass. */
  public static boolean most(List<String> cells, Predicate<String> test) {
    int passed = 0;
    for (int i = 0; i < cells.size(); i++) {
      passed += test.test(cells.get(i)) ? 1 : 0;
      if (passed * 2 > cells.size() || (i + 1 - passed) * 2 >= cells.size()) {
        break;
      }
    }
    return passed * 2 > cells.size();
  }

  /** The share of cells that repeat an earlier one. */
  public static double repeats(List<String> cells) {
    return (cells.size() - new HashSet<>(cells).size()) / (double) Math.max(1, cells.size());
  }

  /** A number, or an answer such as yes. */
  public static boolean isMark(String cell) {
    return Numbers.isNumber(cell) || Answer.of(cell).isPresent();
  }

  /** Several words, as no id has. */
  public static boolean isProse(String cell) {
    return cell.indexOf(' ') > 0
        && cell.chars().filter(Character::isLetter).count() * 2 > cell.length();
  }

  /** A time of day, or a range of them, with or without a date. A bare number is none. */
  public static boolean isTime(String cell) {
    String first = Dates.ends(cell).get(0);
    return !Text.isDigits(first)
        && !first.startsWith("0.")
        && MomentSyntax.inAnyOrder(first).flatMap(Moment::sinceMidnight).isPresent();
  }

  /** A date alone, or at midnight. A bare number is none. */
  public static boolean isDate(String cell) {
    return !Numbers.isNumber(cell)
        && MomentSyntax.inAnyOrder(cell)
            .filter(
                moment ->
                    moment.date().isPresent()
                        && moment.local().toLocalTime().equals(LocalTime.MIDNIGHT))
            .isPresent();
  }

  /** What heads a day of a program: a date, or a text that starts as "Monday" or "Day 2" does. */
  public static boolean isDay(String cell) {
    List<String> words = Vocabulary.keysIn(cell.replaceFirst("(?<=\\p{L})(?=\\d)", " "));
    return isDate(cell)
        || (!words.isEmpty()
            && (Vocabulary.has("word.weekday", words.get(0))
                || (words.size() > 1
                    && Vocabulary.has("date", words.get(0))
                    && Text.isDigits(words.get(1)))));
  }

  public static boolean isAddress(String cell) {
    return cell.indexOf('@') > 0 && !cell.contains(" ");
  }

  /**
   * Names of {@code leastWords} or more words each, that start with capitals where the script has
   * any.
   */
  public static boolean isPeople(String cell, int leastWords) {
    List<String> names = cell.length() > 20 * LONGEST_NAME ? List.of() : SpeakerCell.split(cell);
    return !names.isEmpty()
        && names.stream().allMatch(name -> isName(name.replaceAll("\\(.*\\)", ""), leastWords));
  }

  private static boolean isName(String name, int leastWords) {
    List<String> words = Text.split(name, " ,\u3000");
    return name.length() <= LONGEST_NAME
        && words.size() >= leastWords
        && words.size() <= MOST_NAME_WORDS
        && name.chars().noneMatch(c -> Character.isDigit(c) || ":?!@/".indexOf(c) >= 0)
        && words.stream()
            .allMatch(
                word ->
                    PARTICLES.contains(word)
                        || (Character.isLetter(word.charAt(0))
                            && !Character.isLowerCase(word.charAt(0))));
  }
}
