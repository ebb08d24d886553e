package org.slotwise.web.internal.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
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
import org.slotwise.web.internal.planning.Revision;
import org.slotwise.web.internal.store.Snapshot;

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

  /**
   * Stops here with a question if the page's script offered to put one. It then sends the form
   * again with the answer.
   */
  public void ask(List<String> losses) {
    if (isOn("ask")) {
      insist(losses);
    }
  }

  /** The same for losses that nobody may cause unasked: only a yes lets them through. */
  public void insist(List<String> losses) {
    if (!losses.isEmpty() && !isOn("agreed")) {
      throw new Refusal(HttpStatus.PRECONDITION_REQUIRED, String.join("\n", losses));
    }
  }

  /** The revision, once the organiser has agreed to what gives way to it. */
  public Snapshot agreeTo(Revision revision) {
    ask(revision.losses());
    insist(revision.droppedRules());
    return revision.snapshot();
  }

  /** The fields whose names start with this, under the rest of their names. */
  public Form part(String prefix) {
    Map<String, List<String>> part = new HashMap<>();
    fields.forEach(
        (name, values) -> {
          if (name.startsWith(prefix)) {
            part.put(name.substring(prefix.length()), values);
          }
        });
    return new Form(part);
  }

  public boolean has(String name) {
    return fields.containsKey(name);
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
        name,
        "one of its choices",
        text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_')));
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
