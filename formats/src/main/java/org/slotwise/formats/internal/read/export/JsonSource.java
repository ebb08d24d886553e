package org.slotwise.formats.internal.read.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.model.Source;
import org.slotwise.text.Words;

/** A JSON value, read within the limits. */
record JsonSource(JsonNode value) implements Node {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(Limit.NESTING.most())
                      .maxStringLength(Limit.ROW_CHARACTERS.most())
                      .maxTokenCount(Limit.NODES.most())
                      .build())
              .enable(
                  JsonReadFeature.ALLOW_TRAILING_COMMA,
                  JsonReadFeature.ALLOW_JAVA_COMMENTS,
                  JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .build());

  /** Several values in one file, as on a line each, are read as an array of them. */
  static JsonSource parse(TextFile file) {
    try (var text = file.open();
        var parser = MAPPER.createParser(text)) {
      var values = MAPPER.createArrayNode();
      while (parser.nextToken() != null) {
        values.add(MAPPER.<JsonNode>readTree(parser));
      }
      return new JsonSource(values.size() == 1 ? values.get(0) : values);
    } catch (StreamConstraintsException e) {
      String reason = e.getOriginalMessage();
      Limit limit =
          reason.contains("nesting")
              ? Limit.NESTING
              : reason.contains("Token count") ? Limit.NODES : Limit.ROW_CHARACTERS;
      throw limit.exceededBy(file.name());
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      String reason = Text.split(e.getOriginalMessage(), "(:\n").stream().findFirst().orElse("");
      throw Faults.at(
          new Source(file.name(), line),
          "The JSON is not well formed: %s.".formatted(Words.shown(reason, 80)),
          "it is damaged or cut short: export it again.");
    } catch (IOException e) {
      throw Faults.unreadable(file.name(), e);
    }
  }

  @Override
  public JsonSource get(String name) {
    return new JsonSource(value.path(name));
  }

  @Override
  public List<JsonSource> items() {
    return value.isArray() ? value.valueStream().map(JsonSource::new).toList() : List.of();
  }

  /** A name in several languages reads as the English one, or else the first. */
  @Override
  public String text() {
    if (value.isObject()) {
      return value.isEmpty()
          ? ""
          : new JsonSource(value.has("en") ? value.get("en") : value.iterator().next()).text();
    }
    // A script that reads numbers as decimals writes the id 7 as 7.0.
    if (value.isDouble() && value.canConvertToExactIntegral() && value.canConvertToInt()) {
      return Integer.toString(value.intValue());
    }
    return value.isValueNode() && !value.isNull() ? Text.clean(value.asText()) : "";
  }

  boolean has(String name) {
    return value.has(name);
  }

  /** The members of an object, in order. */
  Map<String, JsonSource> members() {
    var members = new LinkedHashMap<String, JsonSource>();
    value
        .properties()
        .forEach(member -> members.put(member.getKey(), new JsonSource(member.getValue())));
    return members;
  }
}
