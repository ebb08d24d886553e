package org.slotwise.cli.command;

import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.ReadOptions;
import org.slotwise.options.Aim;
import org.slotwise.options.GenerateOptions;
import org.slotwise.options.Method;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says in plain words what was expected. */
final class Values {
  /** Beyond this, arithmetic on a number such as 1e999999999 would not end. */
  private static final int LARGEST_EXPONENT = 100;

  private Values() {}

  /** Hands on the value of an option, if the option was given. */
  static <T> void ifGiven(@Nullable T value, Consumer<T> use) {
    if (value != null) {
      use.accept(value);
    }
  }

  static void register(CommandLine parser) {
    register(parser, Integer.class, "a whole number below 2 billion", Integer::valueOf);
    register(parser, Long.class, "a whole number", Long::valueOf);
    register(parser, BigDecimal.class, "a number such as 2 or 0.5", Values::number);
    register(parser, Path.class, "the name of a file or folder", Values::path);
    register(parser, LocalDate.class, "a date such as 2027-05-20", LocalDate::parse);
    register(parser, LocalTime.class, "a time such as 09:30", Values::time);
    register(parser, ZoneId.class, "a time zone such as Europe/Paris", ZoneId::of);
    register(parser, Charset.class, "an encoding such as windows-1252", Charset::forName);
    register(parser, URI.class, "an address such as https://vote.example.org", URI::create);
    registerChoice(parser, Aim.class);
    registerChoice(parser, Method.class);
    registerChoice(parser, GenerateOptions.Kind.class);
    registerChoice(parser, ReadOptions.Layout.class);
    registerChoice(parser, ReadOptions.Cells.class);
    registerChoice(parser, ReadOptions.DateOrder.class);
    registerChoice(parser, ReadOptions.Decimal.class);
    registerChoice(parser, ReadOptions.Undecided.class);
    registerChoice(parser, OutputOptions.ItineraryFormat.class);
    registerChoice(parser, VoteOptions.Weighting.class);
  }

  private static <T> void register(
      CommandLine parser, Class<T> type, String expected, Function<String, T> read) {
    parser.registerConverter(
        type,
        text -> {
          try {
            return read.apply(text);
          } catch (IllegalArgumentException | DateTimeException e) {
            throw new TypeConversionException("\"%s\" is not %s.".formatted(text, expected));
          }
        });
  }

  private static <T extends Enum<T>> void registerChoice(CommandLine parser, Class<T> type) {
    String choices =
        Arrays.stream(type.getEnumConstants())
            .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .collect(Collectors.joining(", ", "one of ", ""));
    register(
        parser,
        type,
        choices,
        text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  private static BigDecimal number(String text) {
    var number = new BigDecimal(text.strip());
    if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
      throw new NumberFormatException(text);
    }
    return number;
  }

  /** An unset shell variable must not quietly mean the current folder. */
  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("empty");
    }
    return Path.of(text);
  }

  private static LocalTime time(String text) {
    return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
  }
}
