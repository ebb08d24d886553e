package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.Cells;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;
import org.slotwise.model.Source;

/**
 * Reads the cells of one table of votes as marks, and afterwards works out what they are worth.
 *
 * <p>A mark above zero is a number in millionths, one below zero is an answer in words, and zero is
 * no vote. A table holds numbers or answers, never both.
 */
final class Marks {
  /** What the header says about the numbers. */
  enum Meaning {
    SCORES,
    RANKS,
    /** Scores, unless they fall into rankings. */
    UNSTATED,
    /** The header speaks of ranks, but does not say that 1 is best. */
    DOUBTFUL
  }

  static final long NOTHING = 0;

  private static final int LONGEST_ORDINAL = "seventh preference".length();

  /** Compiled on first use, since most tables hold only plain numbers. */
  private static final class Spelling {
    static final Pattern ORDINAL =
        Pattern.compile(
            "(?:#|rank |choice )([1-9]\\d{0,4})|([1-9]\\d{0,4})(?:st|nd|rd|th|er|re|e|eme|ème|\\. wahl)(?: .*)?");
    static final Pattern LABELLED =
        Pattern.compile("(\\d{1,3})(?: ?[-=:(] ?\\p{L}.*| (?:stars?|points?))");
  }

  private record Sighting(String cell, int line) {}

  private final String file;
  private final Reading reading;
  private final Numbers numbers;
  private final Categories categories;
  private final Map<String, Long> markOfWord = new HashMap<>();
  private @Nullable Sighting firstNumber;
  private @Nullable Sighting firstZero;
  private @Nullable Sighting firstWord;
  private boolean ordinals;

  Marks(Table table, Reading reading) {
    this.file = table.name();
    this.reading = reading;
    this.numbers = table.numbers(reading);
    this.categories = new Categories(reading.options());
  }

  /** Whether a cell could be a mark at all. */
  static boolean isMark(String cell, ReadOptions options) {
    return Numbers.isNumber(cell)
        || Categories.isAnswer(cell, options)
        || ordinal(cell).isPresent()
        || Spelling.LABELLED.matcher(Text.folded(cell)).matches();
  }

  /** The number in "2nd", "Second choice" or "#2". */
  static OptionalInt ordinal(String cell) {
    Matcher ordinal = Spelling.ORDINAL.matcher(Text.folded(cell));
    return ordinal.matches()
        ? OptionalInt.of(Integer.parseInt(ordinal.group(ordinal.group(1) == null ? 2 : 1)))
        : cell.length() <= LONGEST_ORDINAL
            ? ChoiceNumber.in(cell).stream()
                .filter(choice -> choice.isSure() && choice.rest().isEmpty())
                .mapToInt(ChoiceNumber::place)
                .findAny()
            : OptionalInt.empty();
  }

  Numbers numbers() {
    return numbers;
  }

  /** The mark of a talk that is simply named. */
  long tick() {
    return categories.tick();
  }

  /** The mark of a talk in this place of a ranking, counted from 1. */
  long rank(int place) {
    ordinals = true;
    return place * Millionths.ONE;
  }

  long read(String cell, int line) {
    if (cell.isEmpty()) {
      return NOTHING;
    }
    long number = categories.areGiven() ? Numbers.NONE : numbers.parse(cell, line);
    if (number == Numbers.NONE) {
      Long known = markOfWord.get(cell);
      if (known == null) {
        known = readWord(cell, line);
        markOfWord.put(cell, known);
      }
      return known;
    }
    return note(number, cell, line);
  }

  /** Call after the last cell. */
  Scale scale(Meaning stated, List<RawBallot> ballots) {
    numbers.finish();
    if (firstNumber == null && !ordinals) {
      return categories.scale(file, reading);
    }
    if (firstWord != null) {
      throw notAScore(firstWord);
    }
    if (categories.anyWorthSomething()) {
      throw Faults.in(
          file, "The questions mix ticks with numbers.", "pick one of them with --column.");
    }
    if (areRanks(stated, ballots)) {
      if (firstZero != null) {
        throw Faults.at(
            new Source(file, firstZero.line()),
            "A rank is 0, but ranks start at 1.",
            "leave the cell empty, or pass --cells scores.");
      }
      return Scale.ranks(reading.options());
    }
    if (!reading.options().scores().isEmpty()) {
      throw Faults.in(
          file,
          "--scores is for ranks and categories, but these votes are scores already.",
          "leave it out, or pass --cells ranks if 1 is the best.");
    }
    return Scale.of(mark -> Math.max(mark, 0));
  }

  private boolean areRanks(Meaning stated, List<RawBallot> ballots) {
    if (ordinals || reading.options().cells().isPresent()) {
      return ordinals || reading.options().cells().get() == Cells.RANKS;
    }
    boolean doubtful =
        firstZero == null
            && (stated == Meaning.DOUBTFUL
                || (stated == Meaning.UNSTATED && Rankings.prevail(ballots)));
    if (doubtful && reading.options().scores().isEmpty()) {
      throw Faults.in(
          file,
          "The numbers could be ranks, where 1 is best, or scores, where higher is better.",
          "say which, with --cells ranks or --cells scores.");
    }
    return doubtful || stated == Meaning.RANKS;
  }

  private long note(long number, String cell, int line) {
    if (number < 0) {
      throw Faults.at(
          new Source(file, line),
          "The score %s is negative.".formatted(quote(cell)),
          "write 0 for a talk that is not wanted, or shift all the scores up.");
    }
    if (number == 0 && firstZero == null) {
      firstZero = new Sighting(cell, line);
    } else if (number > 0 && firstNumber == null) {
      firstNumber = new Sighting(cell, line);
    }
    return number;
  }

  private long readWord(String cell, int line) {
    OptionalLong category = categories.mark(cell);
    if (category.isPresent()) {
      // Among numbers, only a conflict of interest or a dash is plainly no vote.
      if (firstWord == null && !Set.of("conflict", "-").contains(Text.folded(cell))) {
        firstWord = new Sighting(cell, line);
      }
      return category.getAsLong();
    }
    if (categories.areGiven()) {
      throw Faults.at(
          new Source(file, line),
          "The answer %s is not among --categories.".formatted(quote(cell)),
          "add it there.");
    }
    OptionalInt ordinal = ordinal(cell);
    if (ordinal.isPresent()) {
      return rank(ordinal.getAsInt());
    }
    Matcher labelled = Spelling.LABELLED.matcher(Text.folded(cell));
    if (labelled.matches()) {
      return note(Long.parseLong(labelled.group(1)) * Millionths.ONE, cell, line);
    }
    throw notAScore(new Sighting(cell, line));
  }

  private InvalidInputException notAScore(Sighting word) {
    return Faults.at(
        new Source(file, word.line()),
        "The score %s is not a number%s."
            .formatted(
                quote(word.cell()),
                firstNumber == null ? ", nor an answer such as yes or maybe" : ""),
        firstNumber == null
            ? "correct it, or list all the answers from best to worst, as in --categories \"great;fine;dull\"."
            : "write a number of zero or more, or leave the cell empty. If its column holds no scores, say what it does with --map.");
  }
}
