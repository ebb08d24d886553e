package org.slotwise.cli.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.cli.terminal.TerminalText;
import org.slotwise.text.Words;

/** A JSON object that keeps its keys in order. Streamed, since data binding is slow to start. */
public final class JsonObject {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  JsonObject() {}

  /** Takes a string, number, boolean, enum, list, object, or an optional one that may be null. */
  JsonObject put(String key, Object value) {
    fields.put(key, value);
    return this;
  }

  /** Prints one line, with every character that a terminal would obey escaped. */
  public void print(PrintWriter out) {
    var text = new StringWriter();
    try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
      write(this, generator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    text.toString()
        .chars()
        .forEach(c -> out.print(TerminalText.isControl(c) ? "\\u%04x".formatted(c) : (char) c));
    out.print('\n');
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof JsonObject object) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields.entrySet()) {
        out.writeFieldName(field.getKey());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Optional<?> optional) {
      if (optional.isPresent()) {
        write(optional.get(), out);
      } else {
        out.writeNull();
      }
    } else if (value instanceof Number number) {
      out.writeNumber(Words.plain(number));
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else {
      out.writeString(value.toString());
    }
  }
}
