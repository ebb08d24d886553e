package org.slotwise.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Terminal terminal(OutputStream out, int statusWidth) {
    return new Terminal(InputStream.nullInputStream(), out, err, 40, statusWidth);
  }

  @Test
  void columnsAlignPastWideAndCombiningCharacters() {
    var table = new AlignedTable().row("会議", "x").row("e\u0301", "x").row("🦉", "x");

    assertThat(table.lines(40)).containsExactly("会議  x", "e\u0301     x", "🦉    x");
  }

  @Test
  void theWidestColumnWrapsAndLosesNothing() {
    var table = new AlignedTable().row("id", "one two three abcdefghijklmnopqrstuvwxyz");

    assertThat(table.lines(20))
        .containsExactly("id  one two three", "    abcdefghijklmnop", "    qrstuvwxyz");
  }

  @Test
  void aNoteErasesTheStatusLine() {
    Terminal terminal = terminal(OutputStream.nullOutputStream(), 8);
    terminal.status("too long to fit");
    terminal.note("done");

    assertThat(err.toString(UTF_8)).isEqualTo("\rtoo lo…\r       \rdone\n");
  }

  @Test
  void redirectedErrorGetsNoStatusLine() {
    terminal(OutputStream.nullOutputStream(), 0).status("working");

    assertThat(err.size()).isZero();
  }

  @Test
  void lostOutputIsReported() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    Terminal terminal = terminal(closed, 0);
    terminal.page().paragraph("a program");

    assertThatIOException().isThrownBy(terminal::finish).withMessageContaining("standard output");
  }
}
