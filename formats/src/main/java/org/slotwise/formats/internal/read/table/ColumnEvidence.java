package org.slotwise.formats.internal.read.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Durations;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.cell.State;
import org.slotwise.formats.internal.read.text.Vocabulary;

/**
 * What one column may mean. The user's map decides alone. Otherwise the heading proposes and the
 * values may object; values alone speak only where they can hardly be anything else.
 *
 * @param key the name that the column goes by
 * @param ranks for each meaning, how telling the evidence is; the lowest rank gets the meaning
 */
record ColumnEvidence(String key, Map<Meaning, Integer> ranks) {
  static final int MAPPED = -1;

  private static final int BY_VALUES = 2 * ColumnNames.PIECED;

  /**
   * Meanings that a table may do without, so that values which do not fit merely speak against
   * them.
   */
  private static final Set<Meaning> DISPENSABLE =
      EnumSet.of(
          Meaning.VOTES, Meaning.CAPACITY, Meaning.DELETED, Meaning.TAGS, Meaning.SLOT_COUNT);

  static ColumnEvidence of(
      String heading, int column, Supplier<List<String>> sample, ColumnMap map) {
    var ranks = new EnumMap<Meaning, Integer>(Meaning.class);
    Optional<ColumnMap.Given> given = map.find(heading, column);
    if (given.isPresent()) {
      given.get().meanings().forEach(meaning -> ranks.put(meaning, MAPPED));
      return new ColumnEvidence(given.get().key(), ranks);
    }
    String key = Vocabulary.key(heading);
    ranks.putAll(ColumnNames.of(heading));
    List<String> values = heading.isEmpty() ? List.of() : sample.get();
    if (!values.isEmpty()) {
      ranks
          .entrySet()
          .removeIf(
              rank ->
                  isOpenToDoubt(key, rank.getKey(), rank.getValue())
                      && !fits(rank.getKey(), values));
      // An abstract may be known by its number, or be the text itself.
      if (ranks.containsKey(Meaning.DESCRIPTION) && Looks.most(values, Looks::isProse)) {
        ranks.remove(Meaning.TALK);
      }
      // pretalx can split a start into "Start (date)" and "Start (time)".
      if (heading.endsWith(")")
          && ranks.containsKey(Meaning.START)
          && Looks.most(values, Looks::isDate)) {
        ranks.put(Meaning.DATE, ranks.remove(Meaning.START));
      } else if (heading.endsWith(")") && Looks.most(values, Looks::isDate)) {
        ranks.remove(Meaning.END);
      }
      if (ranks.containsKey(Meaning.SLOT) && Looks.most(values, Looks::isTime)) {
        ranks.put(Meaning.TIME, BY_VALUES);
      }
      if (ranks.isEmpty() && Looks.most(values, cell -> State.of(cell).isDecided())) {
        ranks.put(Meaning.STATE, BY_VALUES);
      }
    }
    return new ColumnEvidence(key, ranks);
  }

  boolean isMapped() {
    return ranks.containsValue(MAPPED);
  }

  /** Under the manual's own name, a value that does not fit is a mistake to report. */
  private static boolean isOpenToDoubt(String key, Meaning meaning, int rank) {
    return rank >= ColumnNames.PIECED
        || (DISPENSABLE.contains(meaning)
            && (meaning == Meaning.VOTES || !key.equals(meaning.word())));
  }

  private static boolean fits(Meaning meaning, List<String> values) {
    return switch (meaning) {
      case VOTES, SLOT_COUNT -> Looks.most(values, Numbers::isNumber);
      case CAPACITY -> values.stream().anyMatch(Numbers::isNumber);
      case MINUTES -> Looks.most(values, Durations::isLength);
      case START, END, TIME -> Looks.most(values, Looks::isTime);
      case DATE -> Looks.most(values, Dates::isMoment);
      case DELETED -> Looks.most(values, Looks::isMark);
      case TALK, SPEAKER_IDS -> true;
      case STATE -> !Looks.most(values, Numbers::isNumber);
      // In German, "Tag" is a day.
      case TAGS -> !Looks.most(values, Dates::isMoment);
      default -> !Looks.most(values, Looks::isMark);
    };
  }
}
