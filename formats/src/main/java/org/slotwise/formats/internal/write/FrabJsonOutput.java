package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.regex.Pattern;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.model.Program;
import org.slotwise.model.Room;

/** A program as frab's {@code schedule.json}. */
public final class FrabJsonOutput {
  /** The schema refuses some real zones, such as Etc/GMT+2. The offsets say the same. */
  private static final Pattern ZONE_IN_SCHEMA = Pattern.compile("[A-Z][a-z]+/[A-Z][a-z].*|UTC");

  private final JsonGenerator json;
  private final Warnings warnings;

  private FrabJsonOutput(JsonGenerator json, Warnings warnings) {
    this.json = json;
    this.warnings = warnings;
  }

  public static void write(Days days, Program program, OutputStream out, Warnings warnings)
      throws IOException {
    var schedule = new FrabSchedule(days, program, warnings);
    var factory = JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (var json = factory.createGenerator(new OutputStreamWriter(out, UTF_8))) {
      var indent = new DefaultIndenter("  ", "\n");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(indent).withArrayIndenter(indent));
      json.writeStartObject();
      json.writeObjectFieldStart("generator");
      json.writeStringField("name", "Slotwise");
      json.writeEndObject();
      json.writeObjectFieldStart("schedule");
      json.writeStringField("version", schedule.version());
      new FrabJsonOutput(json, warnings).conference(days, schedule);
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void conference(Days days, FrabSchedule schedule) throws IOException {
    json.writeObjectFieldStart("conference");
    text("acronym", schedule.acronym());
    text("title", schedule.title());
    text("start", schedule.firstDate());
    text("end", schedule.lastDate());
    json.writeNumberField("daysCount", schedule.days().size());
    text("timeslot_duration", schedule.timeslotDuration());
    var zone = schedule.zoneName().filter(ZONE_IN_SCHEMA.asMatchPredicate());
    if (zone.isPresent()) {
      text("time_zone_name", zone.get());
    }
    json.writeArrayFieldStart("rooms");
    for (Room room : days.conference().rooms()) {
      room(room);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("days");
    for (var day : schedule.days()) {
      day(day);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void room(Room room) throws IOException {
    json.writeStartObject();
    text("name", room.id());
    text("guid", FrabIds.derive("room", room.id()));
    if (room.capacity().isPresent()) {
      json.writeNumberField("capacity", room.capacity().getAsInt());
    }
    json.writeEndObject();
  }

  private void day(FrabSchedule.Day day) throws IOException {
    json.writeStartObject();
    json.writeNumberField("index", day.index());
    text("date", day.date());
    text("day_start", day.start());
    text("day_end", day.end());
    json.writeObjectFieldStart("rooms");
    for (var room : day.rooms().entrySet()) {
      json.writeArrayFieldStart(warnings.unicode(room.getKey()));
      for (var event : room.getValue()) {
        event(event);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void event(FrabSchedule.Event event) throws IOException {
    json.writeStartObject();
    text("guid", event.guid());
    json.writeNumberField("id", event.id());
    for (var field : event.fields().entrySet()) {
      text(field.getKey(), field.getValue());
    }
    // The schema demands a URI, and the talk has no page that we know of.
    text("url", "urn:uuid:" + event.guid());
    json.writeArrayFieldStart("persons");
    for (String speaker : event.talk().speakers()) {
      json.writeStartObject();
      text("name", speaker);
      text("guid", FrabIds.derive("person", speaker));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("links");
    json.writeEndArray();
    json.writeEndObject();
  }

  private void text(String name, String value) throws IOException {
    json.writeStringField(name, warnings.unicode(value));
  }
}
