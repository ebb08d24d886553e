package org.slotwise.bench.targets;

import java.io.IOException;
import java.util.List;

/** A named measurement. The part of the name before the slash is its group. */
record Target(String name, Measurement measurement) {
  /** Runs whatever it takes. */
  interface Measurement {
    List<Figure> take(Lab lab) throws IOException;
  }
}
