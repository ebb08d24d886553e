package org.slotwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.slotwise.cli.command.Commands;
import org.slotwise.cli.command.Invocation;
import org.slotwise.cli.terminal.Terminal;

/** What a finished command left behind. */
public record Run(int code, String out, String err) {
  private static final ObjectMapper ONE_JSON_VALUE =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs a command in this process. */
  public static Run slotwise(Object... args) {
    return piped("", args);
  }

  /** Runs a command in this process, with this standard input. */
  public static Run piped(String in, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(new ByteArrayInputStream(in.getBytes(UTF_8)), out, err, 100, 0);
    int code = Commands.run(new Invocation(terminal, () -> Duration.ZERO), strings(args));
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  static String[] strings(Object... args) {
    return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
  }

  /** Runs a process to its end. */
  static Run of(ProcessBuilder command) throws IOException, InterruptedException {
    return Started.from(command).finish();
  }

  /** Asserts the exit code. */
  public Run exits(int expected) {
    assertThat(code).as("exit code after%n%s%n%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ", "Exception", "a fault of its own");
    return this;
  }

  /** Asserts a refusal whose message holds these words. */
  public void isRefused(String... words) {
    exits(2);
    assertThat(out).isEmpty();
    assertThat(err).contains("slotwise: ", "Maybe").contains(words);
  }

  /** Standard output, which must be one JSON value and nothing else. */
  public JsonNode json() throws JsonProcessingException {
    return ONE_JSON_VALUE.readTree(out);
  }

  /** Standard output without its line breaks and alignment. */
  public String prose() {
    return out.replaceAll("\\s+", " ");
  }

  /** A running process, whose output goes to files so that it never blocks. */
  record Started(Process process, Path out, Path err) {
    private static final int PATIENCE_SECONDS = 120;

    static Started from(ProcessBuilder command) throws IOException {
      Path out = Files.createTempFile("slotwise", ".out");
      Path err = Files.createTempFile("slotwise", ".err");
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      return new Started(process, out, err);
    }

    void awaitOnStandardError(String text) throws IOException, InterruptedException {
      for (int i = 0; i < PATIENCE_SECONDS * 20 && process.isAlive() && !said(text); i++) {
        Thread.sleep(50);
      }
      assertThat(Files.readString(err)).contains(text);
    }

    private boolean said(String text) throws IOException {
      return new String(Files.readAllBytes(err), UTF_8).contains(text);
    }

    Run finish() throws IOException, InterruptedException {
      try {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("ended").isTrue();
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    }
  }
}
