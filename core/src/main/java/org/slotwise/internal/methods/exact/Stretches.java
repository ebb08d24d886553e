package org.slotwise.internal.methods.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;

/**
 * Counts long talks and groups against the stretches of open places in one room and one block. A
 * block of three slots holds only one run of two in each room, however many places that leaves.
 */
final class Stretches {
  private Stretches() {}

  /** Every required piece must have a start. */
  static Optional<Counting.Refutation> refute(Pieces pieces) {
    int[] lengths =
        pieces.all.stream()
            .filter(piece -> piece.isRequired() && !piece.takesAnyPlace(piece.starts.nextSetBit(0)))
            .mapToInt(piece -> piece.starts.stream().map(s -> piece.end(s) - s).min().orElseThrow())
            .filter(length -> length > 1)
            .sorted()
            .toArray();
    List<Integer> stretches = lengths.length == 0 ? List.of() : stretches(pieces.problem);
    for (int least : Arrays.stream(lengths).distinct().toArray()) {
      long needed = Arrays.stream(lengths).filter(length -> length >= least).count();
      int available = stretches.stream().mapToInt(stretch -> stretch / least).sum();
      if (needed > available) {
        String count =
            "Together the talks need %s runs of %s slots in one room, and the blocks hold only %s."
                .formatted(needed, least, available);
        return Optional.of(new Counting.Refutation(Optional.of(count)));
      }
    }
    return Optional.empty();
  }

  private static List<Integer> stretches(Problem problem) {
    var stretches = new ArrayList<Integer>();
    for (int room = 0; room < problem.grid().roomCount(); room++) {
      int length = 0;
      for (int slot = 0; slot < problem.slotCount(); slot++) {
        boolean open = problem.rules().isOpen(slot, room);
        length += open ? 1 : 0;
        // A changeover may reach into the next block.
        if (!open
            || slot + 1
                == (problem.grid().isStepped()
                    ? problem.slotCount()
                    : problem.grid().blockEnd(slot))) {
          stretches.add(length);
          length = 0;
        }
      }
    }
    return stretches;
  }
}
