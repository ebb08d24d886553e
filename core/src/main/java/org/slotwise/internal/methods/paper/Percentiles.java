package org.slotwise.internal.methods.paper;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.text.Words;

/** One percentile for each room, as exact fractions. With none given they are (2j - 1) / 2q. */
record Percentiles(List<BigDecimal> given, int rooms) {
  Optional<String> whyInvalid() {
    if (!given.isEmpty() && given.size() != rooms) {
      return Optional.of(
          "it takes one percentile for each room, but got %s for %s.\nMaybe give %s, or leave out --percentiles."
              .formatted(
                  Words.count(given.size(), "percentile"), Words.count(rooms, "room"), rooms));
    }
    for (int i = 0; i < given.size(); i++) {
      BigDecimal percentile = given.get(i);
      if (percentile.signum() < 0 || percentile.compareTo(BigDecimal.ONE) > 0) {
        return Optional.of(
            "a percentile lies from 0 to 1, and %s does not.\nMaybe write a share, such as 0.25 for 25%%."
                .formatted(percentile));
      }
      if (i > 0 && percentile.compareTo(given.get(i - 1)) <= 0) {
        return Optional.of(
            "the percentiles must increase, but %s follows %s.\nMaybe sort them, with none repeated."
                .formatted(percentile, given.get(i - 1)));
      }
    }
    return Optional.empty();
  }

  /** Whether these are the ones for which the paper proves ratios, given or not. */
  boolean areDefault() {
    return IntStream.range(0, rooms)
        .allMatch(room -> timesTwiceRooms(room).compareTo(BigDecimal.valueOf(2L * room + 1)) == 0);
  }

  private BigDecimal timesTwiceRooms(int room) {
    return given.isEmpty()
        ? BigDecimal.valueOf(2L * room + 1)
        : given.get(room).multiply(BigDecimal.valueOf(2L * rooms));
  }

  /**
   * For each percentile, the first window at which the votes reach it. Percentile 0, which selects
   * nothing as the paper prints it, takes the leftmost vote.
   */
  int[] select(long[] votesUpTo) {
    var total = BigDecimal.valueOf(votesUpTo[votesUpTo.length - 1]);
    var twiceRooms = BigDecimal.valueOf(2L * rooms);
    int[] windows = new int[rooms];
    int window = 0;
    for (int room = 0; room < rooms && total.signum() > 0; room++) {
      BigDecimal needed = timesTwiceRooms(room).multiply(total);
      while (votesUpTo[window] == 0
          || BigDecimal.valueOf(votesUpTo[window]).multiply(twiceRooms).compareTo(needed) < 0) {
        window++;
      }
      windows[room] = window;
    }
    return windows;
  }
}
