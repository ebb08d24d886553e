package org.slotwise.formats.internal.read.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;

/** A file whose encoding is known. */
public final class TextFile {
  private static final int START_CHARACTERS = 4096;

  private final InputFile file;
  private final Charset charset;

  private TextFile(InputFile file, Charset charset) {
    this.file = file;
    this.charset = charset;
  }

  public static TextFile of(InputFile file, Reading reading) {
    try {
      return new TextFile(file, Encodings.detect(file, reading));
    } catch (IOException e) {
      throw Faults.unreadable(file.name(), e);
    }
  }

  public String name() {
    return file.name();
  }

  public String extension() {
    return file.extension();
  }

  /** Opens the text after any byte-order mark. */
  public BufferedReader open() throws IOException {
    var reader = new BufferedReader(new InputStreamReader(file.open(), charset.newDecoder()));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  /** The first characters after any blank space. Empty only when the whole file is blank. */
  public String start() {
    try (BufferedReader reader = open()) {
      var start = new StringBuilder();
      for (int c = reader.read(); c >= 0 && start.length() < START_CHARACTERS; c = reader.read()) {
        if (!start.isEmpty() || !Character.isWhitespace(c)) {
          start.append((char) c);
        }
      }
      return start.toString();
    } catch (IOException e) {
      throw Faults.unreadable(name(), e);
    }
  }

  /** Receives one line, numbered from 1. */
  public interface LineVisitor {
    void visit(String line, int number);
  }

  /** Visits the lines that are not blank, cleaned. */
  public void forEachLine(LineVisitor visitor) {
    try (BufferedReader reader = open()) {
      int number = 0;
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        number++;
        Limit.ROW_CHARACTERS.check(line.length(), name());
        String cleaned = Text.clean(line);
        if (!cleaned.isEmpty()) {
          visitor.visit(cleaned, number);
        }
      }
    } catch (IOException e) {
      throw Faults.unreadable(name(), e);
    }
  }
}
