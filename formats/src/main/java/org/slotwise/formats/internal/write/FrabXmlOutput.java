package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.model.Program;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A program as frab's {@code schedule.xml}. It goes through a DOM because the JDK's streaming
 * writer loses line ends in attributes, and carriage returns anywhere.
 */
public final class FrabXmlOutput {
  private final Document document;
  private final Warnings warnings;

  private FrabXmlOutput(Document document, Warnings warnings) {
    this.document = document;
    this.warnings = warnings;
  }

  public static void write(Days days, Program program, OutputStream out, Warnings warnings)
      throws IOException {
    var text = new StringWriter();
    try {
      var document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      new FrabXmlOutput(document, warnings).add(new FrabSchedule(days, program, warnings));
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

  private void add(FrabSchedule schedule) {
    Element root = element(document, "schedule");
    element(root, "generator", "name", "Slotwise");
    text(root, "version", schedule.version());
    Element conference = element(root, "conference");
    text(conference, "title", schedule.title());
    text(conference, "acronym", schedule.acronym());
    text(conference, "start", schedule.firstDate());
    text(conference, "end", schedule.lastDate());
    text(conference, "days", Integer.toString(schedule.days().size()));
    text(conference, "timeslot_duration", schedule.timeslotDuration());
    schedule.zoneName().ifPresent(zone -> text(conference, "time_zone_name", zone));
    schedule.days().forEach(day -> add(root, day));
  }

  private void add(Element root, FrabSchedule.Day day) {
    Element element = element(root, "day", "index", Integer.toString(day.index()));
    element.setAttribute("date", day.date());
    element.setAttribute("start", day.start());
    element.setAttribute("end", day.end());
    for (var entry : day.rooms().entrySet()) {
      Element room = element(element, "room", "name", entry.getKey());
      room.setAttribute("guid", FrabIds.derive("room", entry.getKey()));
      entry.getValue().forEach(event -> add(room, event));
    }
  }

  private void add(Element room, FrabSchedule.Event event) {
    Element element = element(room, "event", "id", Integer.toString(event.id()));
    element.setAttribute("guid", event.guid());
    event.fields().forEach((name, value) -> text(element, name, value));
    Element persons = element(element, "persons");
    for (String speaker : event.talk().speakers()) {
      text(persons, "person", speaker).setAttribute("guid", FrabIds.derive("person", speaker));
    }
  }

  private Element element(Node parent, String name) {
    return (Element) parent.appendChild(document.createElement(name));
  }

  private Element element(Node parent, String name, String attribute, String value) {
    Element element = element(parent, name);
    element.setAttribute(attribute, warnings.printable(value));
    return element;
  }

  private Element text(Node parent, String name, String text) {
    Element element = element(parent, name);
    element.setTextContent(warnings.printable(text));
    return element;
  }
}
