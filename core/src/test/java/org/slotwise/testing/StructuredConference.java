package org.slotwise.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;

/** Ballots with a structure, as tables of scores: a row per attendee, a column per talk. */
public final class StructuredConference {
  private StructuredConference() {}

  /** Talks t0, t1, ... and attendees a0, a1, ... of weight 1. */
  public static Conference.Builder of(int[]... table) {
    return Conference.builder()
        .ballots(ballots(table, IntStream.range(0, table.length).mapToDouble(row -> 1).toArray()));
  }

  /** The same talks, slots and rules with ballots from a table, sometimes weighted. */
  public static Conference withScores(Conference base, int[][] table, SplittableRandom random) {
    return base.toBuilder().ballots(ballots(table, weights(table.length, random))).build();
  }

  /** The same with ballots on a line, where positions often coincide. */
  public static Conference onLine(Conference base, SplittableRandom random) {
    int span = random.nextBoolean() ? 4 : 50;
    var ballots = Ballots.onLine(span);
    double[] weights = weights(base.ballots().size(), random);
    for (int attendee = 0; attendee < weights.length; attendee++) {
      ballots.add("a" + attendee, weights[attendee], random.nextInt(span + 1));
    }
    var talks = new ArrayList<Talk>();
    base.talks()
        .forEach(talk -> talks.add(talk.toBuilder().position(random.nextInt(span + 1)).build()));
    return base.toBuilder().talks(talks).ballots(ballots.build()).build();
  }

  /** Single-peaked in the order of the columns, with ties and zeros. */
  public static int[][] singlePeaked(int attendees, int talks, SplittableRandom random) {
    int top = List.of(1, 3, 30).get(random.nextInt(3));
    int[][] table = new int[attendees][talks];
    for (int[] row : table) {
      int[] ascending =
          random.ints(talks, -top / 2, top + 1).map(x -> Math.max(0, x)).sorted().toArray();
      int left = 0;
      int right = talks - 1;
      double lean = random.nextDouble();
      for (int score : ascending) {
        row[random.nextDouble() < lean ? left++ : right--] = score;
      }
    }
    return table;
  }

  /**
   * Single-crossing in the order of the rows, with ties: each talk's appeal is linear in the row,
   * and each attendee spaces their scores in their own way.
   */
  public static int[][] singleCrossing(int attendees, int talks, SplittableRandom random) {
    int range = random.nextBoolean() ? 2 : 8;
    int[] first = random.ints(talks, 0, range + 1).toArray();
    int[] last = random.ints(talks, 0, range + 1).toArray();
    int[] places = random.ints(attendees, 0, 9).sorted().toArray();
    int[][] table = new int[attendees][talks];
    for (int row = 0; row < attendees; row++) {
      int place = places[row];
      int[] appeal =
          IntStream.range(0, talks).map(t -> first[t] * (8 - place) + last[t] * place).toArray();
      int[] levels = Arrays.stream(appeal).sorted().distinct().toArray();
      int[] scores = random.ints(levels.length, 1, 6).toArray();
      scores[0] = random.nextInt(2);
      Arrays.parallelPrefix(scores, Integer::sum);
      Arrays.setAll(table[row], talk -> scores[Arrays.binarySearch(levels, appeal[talk])]);
    }
    return table;
  }

  /** The same table with its rows and its columns in random order. */
  public static int[][] shuffled(int[][] table, SplittableRandom random) {
    int[] columns = Order.shuffled(table[0].length, random);
    return Arrays.stream(Order.shuffled(table.length, random))
        .mapToObj(row -> Arrays.stream(columns).map(column -> table[row][column]).toArray())
        .toArray(int[][]::new);
  }

  private static double[] weights(int attendees, SplittableRandom random) {
    boolean weighted = random.nextBoolean();
    return random
        .ints(attendees, 0, 6)
        .mapToDouble(halves -> weighted ? halves / 2.0 : 1)
        .toArray();
  }

  private static Ballots ballots(int[][] table, double[] weights) {
    var ballots =
        Ballots.builder(IntStream.range(0, table[0].length).mapToObj(t -> "t" + t).toList());
    for (int row = 0; row < table.length; row++) {
      var scores = new HashMap<String, Integer>();
      for (int talk = 0; talk < table[row].length; talk++) {
        scores.put("t" + talk, table[row][talk]);
      }
      ballots.add("a" + row, weights[row], scores);
    }
    return ballots.build();
  }
}
