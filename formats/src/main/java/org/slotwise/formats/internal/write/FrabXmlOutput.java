package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.timetable.Timetable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A program as frab's {@code schedule.xml}. It goes through a DOM because the JDK's streaming
 * writer loses line ends in attributes, and carriage returns anywhere.
 */
public final class FrabXmlOutput {
  private FrabXmlOutput() {}

  public static void write(
      Timetable timetable, Revisions revisions, OutputStream out, Warnings warnings)
      throws IOException {
    var text = new StringWriter();
    try {
      var document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      add(
          document,
          new FrabSchedule(timetable, revisions, warnings, warnings::printable)
              .tree()
              .get("schedule"));
      var transformer = TransformerFactory.newDefaultInstance().newTransformer();
      transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      transformer.setOutputProperty(OutputKeys.INDENT, "yes");
      transformer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
      transformer.transform(new DOMSource(document), new StreamResult(text));
    } catch (ParserConfigurationException | TransformerException failure) {
      throw new IllegalStateException("The JDK's XML writer failed", failure);
    }
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".getBytes(UTF_8));
    out.write(text.toString().replace(System.lineSeparator(), "\n").getBytes(UTF_8));
  }

  private static void add(Document document, JsonNode schedule) {
    Element root = element(document, "schedule");
    element(root, "generator").setAttribute("name", "Slotwise");
    text(root, "version", schedule.get("version"));
    JsonNode about = schedule.get("conference");
    Element conference = element(root, "conference");
    for (String name :
        List.of(
            "title",
            "acronym",
            "start",
            "end",
            "daysCount",
            "timeslot_duration",
            "time_zone_name")) {
      if (about.has(name)) {
        text(conference, name.replace("Count", ""), about.get(name));
      }
    }
    for (JsonNode day : about.get("days")) {
      Element element =
          attributes(element(root, "day"), day, "index", "date", "day_start", "day_end");
      for (JsonNode room : about.get("rooms")) {
        JsonNode events = day.get("rooms").get(room.get("name").asText());
        if (events != null) {
          Element parent = attributes(element(element, "room"), room, "name", "guid");
          events.forEach(event -> addEvent(parent, event));
        }
      }
    }
  }

  private static void addEvent(Element room, JsonNode event) {
    Element element = attributes(element(room, "event"), event, "id", "guid");
    for (var field : event.properties()) {
      if (field.getValue().isTextual() && !Set.of("guid", "url").contains(field.getKey())) {
        text(element, field.getKey(), field.getValue());
      }
    }
    Element persons = element(element, "persons");
    event
        .get("persons")
        .forEach(who -> attributes(text(persons, "person", who.get("name")), who, "guid"));
  }

  private static Element element(Node parent, String name) {
    var document = parent instanceof Document own ? own : parent.getOwnerDocument();
    return (Element) parent.appendChild(document.createElement(name));
  }

  private static Element attributes(Element element, JsonNode source, String... names) {
    for (String name : names) {
      element.setAttribute(name.replace("day_", ""), source.get(name).asText());
    }
    return element;
  }

  private static Element text(Node parent, String name, JsonNode text) {
    Element element = element(parent, name);
    element.setTextContent(text.asText());
    return element;
  }
}
