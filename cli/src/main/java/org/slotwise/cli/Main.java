package org.slotwise.cli;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slotwise.cli.command.Commands;
import org.slotwise.cli.command.Failures;
import org.slotwise.cli.command.Invocation;
import org.slotwise.cli.terminal.Terminal;

/** Connects a command to this process: its streams, its clock, its signals and its exit code. */
public final class Main {
  private static final int GRACE_SECONDS = 60;

  private final Terminal terminal = Terminal.ofProcess();
  private final Invocation invocation = new Invocation(terminal, Main::uptime);
  private final CountDownLatch finished = new CountDownLatch(1);
  private int exitCode;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    System.exit(new Main().run(args));
  }

  static Duration uptime() {
    return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
  }

  private int run(String[] args) {
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> Failures.report(e, terminal));
    Runtime.getRuntime().addShutdownHook(new Thread(this::letFinish));
    exitCode = Commands.run(invocation, args);
    finished.countDown();
    return exitCode;
  }

  /** On Ctrl-C or a kill, holds the process open for a command that can end early and well. */
  private void letFinish() {
    try {
      if (finished.getCount() > 0
          && invocation.interrupt()
          && finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(exitCode);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
