package org.slotwise.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.slotwise.bench.input.Instance;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.scoring.Scorer;
import org.slotwise.internal.methods.scoring.ScorerKind;
import org.slotwise.internal.methods.scoring.Slices;
import org.slotwise.internal.methods.scoring.Tolerance;

/**
 * The two things that the search asks of a scorer, on a random program: to scan all talks for one
 * that a given talk could swap with, and to make a swap.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class MoveBenchmark {
  /** A random program, by place. */
  private static final class Board {
    final SplittableRandom random = new SplittableRandom(0);
    final Scorer scorer;
    final int[] slotOf;
    final int[] pieceAt;
    final int talkCount;
    final Tolerance refuseAll = new Tolerance();

    Board(Problem problem, ScorerKind kind) {
      talkCount = problem.talkCount();
      refuseAll.redraw(random, 1, -1e15);
      var pieces = new Slices(problem);
      scorer = kind.create(problem, pieces);
      int[] talks = Order.shuffled(talkCount, random);
      slotOf =
          IntStream.range(0, problem.slotCount())
              .flatMap(slot -> Arrays.stream(problem.grid().rooms(slot)).map(room -> slot))
              .limit(talks.length)
              .toArray();
      pieceAt = Arrays.stream(talks).limit(slotOf.length).map(t -> pieces.of(t, 0)).toArray();
      for (int place = 0; place < slotOf.length; place++) {
        scorer.add(slotOf[place], pieceAt[place]);
      }
    }

    int scan() {
      return scorer.findSwap(pieceAt[random.nextInt(pieceAt.length)], 0, talkCount, refuseAll);
    }

    long swap() {
      int a = random.nextInt(slotOf.length);
      int b = random.nextInt(slotOf.length);
      while (slotOf[a] == slotOf[b]) {
        b = random.nextInt(slotOf.length);
      }
      int first = pieceAt[a];
      int second = pieceAt[b];
      scorer.remove(slotOf[a], first);
      scorer.remove(slotOf[b], second);
      scorer.add(slotOf[a], second);
      scorer.add(slotOf[b], first);
      pieceAt[a] = second;
      pieceAt[b] = first;
      return scorer.held(first);
    }
  }

  @Param("examples/devday")
  public String path = "";

  @Param("0")
  public int slots;

  @Param("0")
  public int rooms;

  @Param("BIT_SET")
  public ScorerKind scorerKind = ScorerKind.BIT_SET;

  private @Nullable Board board;

  @Setup
  public void deal() {
    board = new Board(Problem.of(new Instance(Path.of(path), slots, rooms).read()), scorerKind);
  }

  @Benchmark
  public int scanSwaps() {
    return requireNonNull(board).scan();
  }

  @Benchmark
  public long makeSwap() {
    return requireNonNull(board).swap();
  }
}
