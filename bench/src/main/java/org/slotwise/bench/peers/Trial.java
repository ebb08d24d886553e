package org.slotwise.bench.peers;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.slotwise.Slotwise;
import org.slotwise.bench.input.Instance;
import org.slotwise.bench.run.Run;
import org.slotwise.model.Conference;

/** One solver on one input with one seed, in a JVM of its own. */
public record Trial(Trace trace, OptionalLong peakKilobytes) {
  private static final Duration GRACE = Duration.ofSeconds(60);

  /** A value, and when it was first reached. */
  public record Point(double seconds, double value) {}

  /** Ends in the checker's value of the last program; empty if there is no valid one. */
  public record Trace(List<Point> points, double bound) {
    static final Trace FAILED = new Trace(List.of(), Double.POSITIVE_INFINITY);

    double value() {
      return points.isEmpty() ? Double.NEGATIVE_INFINITY : points.get(points.size() - 1).value();
    }

    double secondsToReach(double value) {
      return points.stream()
          .filter(point -> point.value() >= value)
          .mapToDouble(Point::seconds)
          .min()
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  static Trial of(Peer solver, Instance input, Duration time, int seed) {
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx2g",
            "-XX:+UseParallelGC",
            "-cp",
            System.getProperty("java.class.path"),
            Trial.class.getName(),
            solver.name(),
            input.path().toString(),
            Integer.toString(input.slots()),
            Integer.toString(input.rooms()),
            time.toString(),
            Integer.toString(seed));
    Run run = Run.of(command, time.plus(GRACE));
    if (run.exitCode() != 0) {
      System.err.printf("%s ended with code %s.%n%s%n", solver.title(), run.exitCode(), run.err());
      return new Trial(Trace.FAILED, run.peakKilobytes());
    }
    try {
      return new Trial(new ObjectMapper().readValue(run.out(), Trace.class), run.peakKilobytes());
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The other end of {@link #of}: prints the trace as JSON. */
  public static void main(String[] args) throws JsonProcessingException {
    var input =
        new Instance(Path.of(args[1]), Integer.parseInt(args[2]), Integer.parseInt(args[3]));
    var contestant = Peer.valueOf(args[0]).start();
    var trace = trace(contestant, input.read(), Duration.parse(args[4]), Integer.parseInt(args[5]));
    System.out.println(new ObjectMapper().writeValueAsString(trace));
  }

  static Trace trace(Contestant contestant, Conference conference, Duration time, int seed) {
    var points = new ArrayList<Point>();
    long start = System.nanoTime();
    var answer = contestant.solve(conference, time, seed, value -> points.add(point(start, value)));
    if (answer.program().isEmpty()) {
      return Trace.FAILED;
    }
    var checked = Slotwise.check(conference, answer.program().get());
    if (!checked.violations().isEmpty()) {
      throw new IllegalStateException(checked.violations().get(0).message());
    }
    points.add(point(start, checked.value()));
    return new Trace(
        points, answer.bound().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY));
  }

  private static Point point(long start, BigDecimal value) {
    return new Point((System.nanoTime() - start) / 1e9, value.doubleValue());
  }
}
