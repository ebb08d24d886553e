package org.slotwise.bench.peers;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;

/** A solver under test. Making one does its start-up, which is not timed; modelling is. */
interface Contestant {
  /** The last program, if there is one, and a proven bound, if the solver gives one. */
  record Answer(Optional<Program> program, Optional<BigDecimal> bound) {}

  /** Tells {@code onValue} of each better valid program as it is found. */
  Answer solve(Conference conference, Duration time, int seed, Consumer<BigDecimal> onValue);
}
