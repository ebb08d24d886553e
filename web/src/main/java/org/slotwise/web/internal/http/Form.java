package org.slotwise.web.internal.http;

import io.javalin.http.Context;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slotwise.model.InvalidInputException;

/** The fields of a submitted form. A value that cannot be read is refused by name. */
public final class Form {
  private final Map<String, List<String>> fields;

  private Form(Map<String, List<String>> fields) {
    this.fields = fields;
  }

  public static Form of(Context ctx) {
    return new Form(ctx.formParamMap());
  }

  public static Form ofQuery(Context ctx) {
    return new Form(ctx.queryParamMap());
  }

  /** A table's rows, whose cells were sent column by column under these names. */
  public List<Form> rows(String... names) {
    List<Form> rows = new ArrayList<>();
    for (int i = 0; i < all(names[0]).size(); i++) {
      Map<String, List<String>> row = new HashMap<>();
      for (String name : names) {
        row.put(name, all(name).stream().skip(i).limit(1).toList());
      }
      if (row.values().stream().flatMap(List::stream).anyMatch(cell -> !cell.isBlank())) {
        rows.add(new Form(row));
      }
    }
    return rows;
  }

  public List<String> all(String name) {
    return fields.getOrDefault(name, List.of());
  }

  /** Exactly as sent, for ids that the page itself filled in. Empty if absent. */
  public String exact(String name) {
    return all(name).isEmpty() ? "" : all(name).get(0);
  }

  /** What a person typed, without the spaces around it. */
  public String text(String name) {
    return Normalizer.normalize(exact(name), Normalizer.Form.NFC).replace("\r\n", "\n").strip();
  }

  public boolean isOn(String name) {
    return !all(name).isEmpty() && !text(name).equals("false");
  }

  /** The items between semicolons. */
  public List<String> list(String name) {
    return Stream.of(text(name).split(";", -1))
        .map(String::strip)
        .filter(s -> !s.isEmpty())
        .toList();
  }

  public Optional<Integer> whole(String name, int least, int most) {
    String expected = "a whole number from %s to %s".formatted(least, most);
    return parse(name, expected, Integer::valueOf)
        .map(
            number -> {
              if (number < least || number > most) {
                throw unreadable(name, expected);
              }
              return number;
            });
  }

  public int requiredWhole(String name, int least, int most) {
    return whole(name, least, most).orElseThrow(() -> unreadable(name, "a whole number"));
  }

  public Optional<BigDecimal> decimal(String name) {
    return parse(name, "a number such as 0.5", BigDecimal::new);
  }

  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    return parse(
        name, "one of its choices", text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)));
  }

  /** Empty if the field is blank. */
  public <T> Optional<T> parse(String name, String expected, Function<String, T> parser) {
    try {
      return Optional.of(text(name)).filter(text -> !text.isEmpty()).map(parser);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw unreadable(name, expected);
    }
  }

  private InvalidInputException unreadable(String name, String expected) {
    return new InvalidInputException(
        "The field \"%s\" holds \"%s\".\nMaybe give %s."
            .formatted(name.replace('-', ' '), text(name), expected));
  }
}
