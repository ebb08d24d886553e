package org.slotwise.bench.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/**
 * One finished process.
 *
 * @param seconds from its start to its end, on the wall clock
 * @param peakKilobytes its largest resident size, native memory included; known on Linux only
 */
public record Run(
    int exitCode, String out, String err, double seconds, OptionalLong peakKilobytes) {
  private static final int POLL_MILLISECONDS = 10;

  /** Runs a process to its end, and kills it if it passes the limit. */
  public static Run of(ProcessBuilder command, Duration limit) {
    try {
      Path out = Files.createTempFile("slotwise-bench", ".out");
      Path err = Files.createTempFile("slotwise-bench", ".err");
      try {
        command.redirectOutput(out.toFile()).redirectError(err.toFile());
        long start = System.nanoTime();
        Process process = command.start();
        OptionalLong peak = await(process, start + limit.toNanos());
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Run(
            process.exitValue(), Files.readString(out), Files.readString(err), seconds, peak);
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }

  /** Throws with the process's own words unless it ended with one of the first few exit codes. */
  public Run requireExitAtMost(int code) {
    if (exitCode < 0 || exitCode > code) {
      throw new IllegalStateException("Exit code %s: %s".formatted(exitCode, err.strip()));
    }
    return this;
  }

  private static OptionalLong await(Process process, long deadline) throws InterruptedException {
    var peak = OptionalLong.empty();
    var stop = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(stop);
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      OptionalLong now = highWaterMark(process);
      peak = now.isPresent() ? now : peak;
      if (System.nanoTime() - deadline > 0) {
        process.destroyForcibly();
      }
    }
    Runtime.getRuntime().removeShutdownHook(stop);
    return peak;
  }

  private static OptionalLong highWaterMark(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst();
    } catch (IOException endedOrNotLinux) {
      return OptionalLong.empty();
    }
  }
}
