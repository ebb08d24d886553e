package org.slotwise.internal.reports.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.reports.service.Enjoyment;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;

/** Walks each attendee through a program, straight from the definitions of value and hops. */
final class Recount {
  private final Ballots ballots;
  private final int[] blockOf;

  // The program's rows, as a linked list for each talk.
  private final int[] firstRow;
  private final int[] nextRow;
  private final int[] rowSlot;
  private final int[] rowRoom;

  // One attendee's best score in each slot, and the rooms that offer it.
  private final long[] best;
  private final BitSet[] bestRooms;
  private final BitSet wantedSlots = new BitSet();
  private final BitSet roomsWithoutHop = new BitSet();

  private BigDecimal value = BigDecimal.ZERO;
  private BigDecimal hops = BigDecimal.ZERO;

  private Recount(Conference conference, Program program) {
    ballots = conference.ballots();
    var blocks = conference.blocks();
    blockOf =
        IntStream.range(0, blocks.size())
            .flatMap(block -> blocks.get(block).stream().mapToInt(slot -> block))
            .toArray();
    best = new long[blockOf.length];
    bestRooms = new BitSet[blockOf.length];
    Arrays.setAll(bestRooms, slot -> new BitSet());
    var rows = program.placements();
    firstRow = new int[conference.talks().size()];
    Arrays.fill(firstRow, -1);
    nextRow = new int[rows.size()];
    rowSlot = new int[rows.size()];
    rowRoom = new int[rows.size()];
    var rooms = new HashMap<String, Integer>();
    for (int row = 0; row < rows.size(); row++) {
      int talk = conference.talkIndex(rows.get(row).talk()).orElse(-1);
      rowSlot[row] = conference.slotIndex(rows.get(row).slot()).orElse(-1);
      rowRoom[row] = rooms.computeIfAbsent(rows.get(row).room(), unused -> rooms.size());
      if (talk >= 0 && rowSlot[row] >= 0 && !conference.isWithdrawn(talk)) {
        nextRow[row] = firstRow[talk];
        firstRow[talk] = row;
      }
    }
  }

  static Enjoyment of(Conference conference, Program program) {
    var recount = new Recount(conference, program);
    IntConsumer findBest =
        conference.ballots().span().isPresent()
            ? recount.onLine(conference)
            : recount::findBestTalks;
    for (int attendee = 0; attendee < recount.ballots.size(); attendee++) {
      findBest.accept(attendee);
      recount.attend(recount.ballots.weightInMillionths(attendee));
    }
    return Enjoyment.ofMillionths(recount.value, recount.hops);
  }

  private IntConsumer onLine(Conference conference) {
    var slots = Stream.generate(TreeMap<Long, List<Integer>>::new).limit(best.length).toList();
    for (int talk = 0; talk < firstRow.length; talk++) {
      long point = Millionths.exact(conference.talks().get(talk).position().orElseThrow());
      for (int row = firstRow[talk]; row >= 0; row = nextRow[row]) {
        slots.get(rowSlot[row]).computeIfAbsent(point, unused -> new ArrayList<>()).add(row);
      }
    }
    long[][] points = new long[best.length][];
    int[][][] rows = new int[best.length][][];
    for (int slot = 0; slot < best.length; slot++) {
      points[slot] = slots.get(slot).keySet().stream().mapToLong(Long::longValue).toArray();
      rows[slot] =
          slots.get(slot).values().stream()
              .map(same -> same.stream().mapToInt(Integer::intValue).toArray())
              .toArray(int[][]::new);
    }
    return attendee -> findNearestTalks(attendee, points, rows);
  }

  private void findBestTalks(int attendee) {
    for (int vote = ballots.voteCount(attendee) - 1; vote >= 0; vote--) {
      for (int row = firstRow[ballots.talkOf(attendee, vote)]; row >= 0; row = nextRow[row]) {
        consider(row, ballots.scoreInMillionths(attendee, vote));
      }
    }
  }

  /** On a line, only the nearest talks on either side of the attendee can be the best. */
  private void findNearestTalks(int attendee, long[][] pointsBySlot, int[][][] rowsByPoint) {
    long position = Millionths.exact(ballots.position(attendee).orElseThrow());
    long span = Millionths.exact(ballots.span().orElseThrow());
    for (int slot = 0; slot < pointsBySlot.length; slot++) {
      long[] points = pointsBySlot[slot];
      int found = Arrays.binarySearch(points, position);
      int right = found >= 0 ? found : -found - 1;
      for (int i = Math.max(0, right - 1); i <= right && i < points.length; i++) {
        for (int row : rowsByPoint[slot][i]) {
          consider(row, span - Math.abs(position - points[i]));
        }
      }
    }
  }

  private void consider(int row, long score) {
    int slot = rowSlot[row];
    if (score > best[slot]) {
      best[slot] = score;
      bestRooms[slot].clear();
      wantedSlots.set(slot);
    }
    if (score == best[slot] && score > 0) {
      bestRooms[slot].set(rowRoom[row]);
    }
  }

  private void attend(long weight) {
    var enjoyed = BigDecimal.ZERO;
    long ownHops = 0;
    int block = -1;
    for (int slot = wantedSlots.nextSetBit(0); slot >= 0; slot = wantedSlots.nextSetBit(slot + 1)) {
      enjoyed = enjoyed.add(BigDecimal.valueOf(best[slot]));
      best[slot] = 0;
      roomsWithoutHop.and(bestRooms[slot]);
      if (blockOf[slot] != block || roomsWithoutHop.isEmpty()) {
        ownHops += blockOf[slot] == block ? 1 : 0;
        roomsWithoutHop.or(bestRooms[slot]);
      }
      block = blockOf[slot];
    }
    wantedSlots.clear();
    value = value.add(enjoyed.multiply(BigDecimal.valueOf(weight)));
    hops = hops.add(BigDecimal.valueOf(ownHops).multiply(BigDecimal.valueOf(weight)));
  }
}
