package org.slotwise.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Talk;

/** Shorthand for reading small texts and stating what came of them. */
final class Samples {
  private Samples() {}

  static ReadOptions.Builder options() {
    return ReadOptions.builder();
  }

  static Input read(String text) {
    return read(text, options());
  }

  static Input read(String text, ReadOptions.Builder options) {
    return read(text.getBytes(UTF_8), options);
  }

  static Input read(byte[] bytes, ReadOptions.Builder options) {
    return ConferenceReader.read(new ByteArrayInputStream(bytes), options.build());
  }

  static Input read(Path input) {
    return ConferenceReader.read(input, ReadOptions.defaults());
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<BigDecimal> scores(int... scores) {
    return IntStream.of(scores).mapToObj(BigDecimal::valueOf).toList();
  }

  /** As in "Ann{a=2, b=1} Bob*2{}", where *2 is a weight. */
  static String ballots(Input input) {
    return ballots(input.conference());
  }

  static String ballots(Conference conference) {
    Ballots ballots = conference.ballots();
    var all = new StringJoiner(" ");
    for (int i = 0; i < ballots.size(); i++) {
      String weight =
          ballots.weight(i).compareTo(BigDecimal.ONE) == 0 ? "" : "*" + ballots.weight(i);
      all.add(ballots.attendee(i) + weight + new TreeMap<>(ballots.scores(i)));
    }
    return all.toString();
  }

  static List<String> talks(Input input) {
    return input.conference().talks().stream().map(Talk::id).toList();
  }

  static Talk talk(Input input, String id) {
    return input.conference().talks().get(input.conference().talkIndex(id).orElseThrow());
  }

  static String notes(Input input) {
    return String.join("\n", input.notes());
  }

  static void refuses(ThrowingCallable reading, String... words) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(reading)
        .withMessageContainingAll(words)
        .withMessageContaining("\nMaybe ");
  }

  /** A workbook from pairs of a sheet's name and its rows of texts, numbers and dates. */
  static byte[] workbook(Map<String, List<List<Object>>> sheets) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
      new TreeMap<>(sheets).forEach((name, rows) -> fill(workbook.newWorksheet(name), rows));
    }
    return bytes.toByteArray();
  }

  private static void fill(org.dhatim.fastexcel.Worksheet sheet, List<List<Object>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object value = rows.get(row).get(column);
        if (value instanceof Number number) {
          sheet.value(row, column, number);
        } else if (value instanceof LocalDateTime time) {
          sheet.value(row, column, time);
          sheet.style(row, column).format("dd/mm/yyyy hh:mm").set();
        } else if (!value.equals("")) {
          sheet.value(row, column, value.toString());
        }
      }
    }
  }
}
