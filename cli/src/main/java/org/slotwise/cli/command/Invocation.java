package org.slotwise.cli.command;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slotwise.cli.terminal.Terminal;

/** One run of a command: where it talks, how long it has taken, and how to end it early. */
public final class Invocation {
  private final Terminal terminal;
  private final Supplier<Duration> elapsed;
  private volatile @Nullable Runnable stop;

  /** Takes the clock that {@code --time} is measured on. */
  public Invocation(Terminal terminal, Supplier<Duration> elapsed) {
    this.terminal = terminal;
    this.elapsed = elapsed;
  }

  /** Asks the command to finish early, and says whether it will. */
  public boolean interrupt() {
    Runnable action = stop;
    if (action != null) {
      action.run();
    }
    return action != null;
  }

  void onInterrupt(Runnable action) {
    stop = action;
  }

  Terminal terminal() {
    return terminal;
  }

  Duration elapsed() {
    return elapsed.get();
  }
}
