package org.slotwise.cli.view;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.slotwise.cli.terminal.Terminal;
import org.slotwise.options.Progress;
import org.slotwise.text.Words;

/** Shows the time, value and bound of a running solve, where standard error is a terminal. */
public final class ProgressLine implements AutoCloseable {
  private static final long REDRAW_MILLIS = 200;

  private final Terminal terminal;
  private final Supplier<Duration> elapsed;
  private final Timer timer = new Timer("progress", true);
  private volatile String figures = "preparing";
  private boolean closed;

  private ProgressLine(Terminal terminal, Supplier<Duration> elapsed) {
    this.terminal = terminal;
    this.elapsed = elapsed;
  }

  /** Starts redrawing, so that the clock runs on while nothing improves. */
  public static ProgressLine start(Terminal terminal, Supplier<Duration> elapsed) {
    var line = new ProgressLine(terminal, elapsed);
    if (terminal.showsStatus()) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              line.draw();
            }
          };
      line.timer.schedule(redraw, REDRAW_MILLIS, REDRAW_MILLIS);
    }
    return line;
  }

  /** Takes the figures for the next redraw. */
  public void update(Progress progress) {
    if (terminal.showsStatus()) {
      figures =
          progress
              .value()
              .map(value -> figures(value, progress.bound()))
              .orElse("looking for a valid program");
    }
  }

  private static String figures(BigDecimal value, BigDecimal bound) {
    return "value %s  at most %s  gap %s"
        .formatted(Words.plain(value), Words.plain(bound), Words.gap(value, bound));
  }

  private synchronized void draw() {
    if (!closed) {
      terminal.status(
          "%s s  %s  (Ctrl-C stops here)".formatted(elapsed.get().toSeconds(), figures));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    terminal.clearStatus();
  }
}
