package org.slotwise.bench.targets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A named measurement. The part of the name before the slash is its group.
 *
 * @param seeds the fewest seeds whose median it is held to
 */
record Target(String name, int seeds, Measurement measurement) {
  /** Runs whatever it takes. Every run gives the same measures, in the same order. */
  interface Measurement {
    List<Figure> take(Lab lab) throws IOException;
  }

  Target(String name, Measurement measurement) {
    this(name, 1, measurement);
  }

  /** Each figure's median over this many seeds, or over the target's own if those are more. */
  List<Figure> take(Lab lab, int wanted) throws IOException {
    var runs = new ArrayList<List<Figure>>();
    for (int seed = 0; seed < Math.max(seeds, wanted); seed++) {
      runs.add(measurement.take(lab.withSeed(seed)));
    }
    return IntStream.range(0, runs.get(0).size())
        .mapToObj(i -> Figure.median(runs.stream().map(run -> run.get(i)).toList()))
        .toList();
  }
}
