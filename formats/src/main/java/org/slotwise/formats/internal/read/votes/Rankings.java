package org.slotwise.formats.internal.read.votes;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.Cells;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;

/** Tells ballots that look like rankings from those that do not. */
final class Rankings {
  /** This many ballots tell what the rest are like. */
  private static final int ENOUGH = 200;

  private Rankings() {}

  /** Whether most ballots with several numbers run 1, 2, 3 or, with ties, 1, 2, 2, 4. */
  static boolean prevail(List<RawBallot> ballots) {
    int judged = 0;
    int rankings = 0;
    for (RawBallot ballot : ballots) {
      if (ballot.size() > 1) {
        judged++;
        rankings += isRanking(ballot.sortedNumbers()) ? 1 : 0;
      }
      if (judged == ENOUGH) {
        break;
      }
    }
    return rankings * 2 > judged;
  }

  /** Whether every list holds the same talks, so that only their order can mean anything. */
  static boolean areComplete(List<List<String>> lists, int leastLength) {
    if (lists.isEmpty() || lists.get(0).size() < leastLength) {
      return false;
    }
    var all = new HashSet<>(lists.get(0));
    return lists.stream()
        .allMatch(list -> list.size() == all.size() && all.equals(new HashSet<>(list)));
  }

  static boolean differInOrder(List<List<String>> lists) {
    return lists.stream().anyMatch(list -> !list.equals(lists.get(0)));
  }

  /** Whether the options say that lists run from best to worst; empty when they do not say. */
  static Optional<Boolean> areAskedFor(ReadOptions options) {
    return options
        .cells()
        .map(cells -> cells == Cells.RANKS)
        .or(() -> options.scores().size() > 1 ? Optional.of(true) : Optional.empty());
  }

  static InvalidInputException askAboutLists(String file) {
    return Faults.in(
        file,
        "Everyone lists the same talks, so the lists could be rankings.",
        "pass --cells ranks if they run from best to worst, or else --cells scores.");
  }

  private static boolean isRanking(long[] sorted) {
    // Ties at the very end prove nothing: 1, 2, 2 is as likely a set of scores.
    boolean endsInStep = false;
    for (int i = 0; i < sorted.length; i++) {
      endsInStep = sorted[i] == (i + 1) * Millionths.ONE;
      if (!endsInStep && (i == 0 || sorted[i] != sorted[i - 1])) {
        return false;
      }
    }
    return sorted.length > 1 && (endsInStep || sorted[sorted.length - 1] > 2 * Millionths.ONE);
  }
}
