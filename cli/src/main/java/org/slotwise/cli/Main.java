package org.slotwise.cli;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slotwise.cli.command.Commands;
import org.slotwise.cli.command.Failures;
import org.slotwise.cli.command.Invocation;
import org.slotwise.cli.terminal.Terminal;

/** Connects a command to this process: its streams, its clock, its signals and its exit code. */
public final class Main {
  private static final int GRACE_SECONDS = 60;
  private static final int KILLED = 130;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    var terminal = Terminal.ofProcess();
    var invocation = new Invocation(terminal, Main::uptime);
    var exitCode = new CompletableFuture<Integer>();
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> Failures.report(e, terminal));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> letFinish(invocation, exitCode)));
    int code = Commands.run(invocation, args);
    exitCode.complete(code);
    System.exit(code);
  }

  static Duration uptime() {
    return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
  }

  /** On Ctrl-C or a kill, holds the process open for a command that can end early and well. */
  private static void letFinish(Invocation invocation, CompletableFuture<Integer> exitCode) {
    if (!exitCode.isDone() && invocation.interrupt()) {
      Runtime.getRuntime()
          .halt(exitCode.completeOnTimeout(KILLED, GRACE_SECONDS, TimeUnit.SECONDS).join());
    }
  }
}
