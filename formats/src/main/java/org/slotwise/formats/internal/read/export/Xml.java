package org.slotwise.formats.internal.read.export;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.model.Source;
import org.slotwise.text.Words;

/** An XML element, read within the limits. No DTD is read, and so no entity is ever resolved. */
final class Xml implements Node {
  private static final Xml MISSING = new Xml("", 0);
  private static final Set<String> PROSE = Set.of("title", "abstract", "description");
  private static final Pattern OWN_DTD = Pattern.compile("<!DOCTYPE[^>]*\\[");
  private static final String JDK_LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  private final String name;
  private final int line;
  private final List<Xml> attributes = new ArrayList<>(0);
  private final List<Xml> children = new ArrayList<>(0);
  private String text = "";

  private Xml(String name, int line) {
    this.name = name;
    this.line = line;
  }

  static Xml parse(TextFile file) {
    // Even with DTDs off, the JDK prints a stack trace of its own when one is cut short.
    if (OWN_DTD.matcher(file.start()).find()) {
      throw Faults.in(
          file.name(),
          "The XML declares entities of its own, which are never resolved.",
          "remove its DOCTYPE.");
    }
    var factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count each &lt; of an HTML abstract against these, which without a DTD guard
    // nothing.
    factory.setProperty(JDK_LIMITS + "maxGeneralEntitySizeLimit", "0");
    factory.setProperty(JDK_LIMITS + "totalEntitySizeLimit", "0");
    try (BufferedReader text = file.open()) {
      skipBlanks(text);
      return new Builder(factory.createXMLStreamReader(text), file.name()).document();
    } catch (XMLStreamException e) {
      String message = Objects.requireNonNullElse(e.getMessage(), "");
      String reason = message.substring(message.indexOf('\n') + 1).replace("Message: ", "");
      throw Faults.at(
          new Source(
              file.name(),
              e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber())),
          "The XML cannot be read: " + Words.shown(reason, 160),
          "it is damaged, cut short, or relies on entities, which are never resolved.");
    } catch (IOException | MissingResourceException e) {
      // The JDK lacks the text of its own message for some faults in a DOCTYPE.
      throw Faults.damaged(file.name(), "XML", e);
    }
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  List<Xml> children(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  @Override
  public Xml get(String member) {
    return Stream.concat(attributes.stream(), children.stream())
        .filter(node -> node.name.equals(member))
        .findFirst()
        .orElse(MISSING);
  }

  @Override
  public List<Xml> items() {
    return children;
  }

  @Override
  public String text() {
    return text;
  }

  private static void skipBlanks(BufferedReader text) throws IOException {
    do {
      text.mark(1);
    } while (Character.isWhitespace(text.read()));
    text.reset();
  }

  private static final class Builder {
    private final XMLStreamReader reader;
    private final String file;
    private long nodes;

    Builder(XMLStreamReader reader, String file) {
      this.reader = reader;
      this.file = file;
    }

    Xml document() throws XMLStreamException {
      Xml root = MISSING;
      while (reader.hasNext()) {
        root =
            reader.next() == XMLStreamConstants.START_ELEMENT
                ? element(1, /* inProse= */ false)
                : root;
      }
      return root;
    }

    private Xml element(int depth, boolean inProse) throws XMLStreamException {
      Limit.NESTING.check(depth, file);
      // An element costs two, as it does in JSON, where it has a name and a value.
      nodes += 2L * (1 + reader.getAttributeCount());
      Limit.NODES.check(nodes, file);
      var element = new Xml(reader.getLocalName(), reader.getLocation().getLineNumber());
      for (int i = 0; i < reader.getAttributeCount(); i++) {
        var attribute = new Xml(reader.getAttributeLocalName(i), element.line);
        attribute.text = Text.clean(reader.getAttributeValue(i));
        element.attributes.add(attribute);
      }
      var text = new StringBuilder();
      while (reader.next() != XMLStreamConstants.END_ELEMENT) {
        if (reader.isStartElement()) {
          // Markup left in a title or an abstract must not take its words away.
          Xml child = element(depth + 1, inProse || PROSE.contains(element.name));
          element.children.add(child);
          text.append(inProse || PROSE.contains(element.name) ? child.text : "");
        } else if (reader.isCharacters() && !(text.isEmpty() && reader.isWhiteSpace())) {
          text.append(reader.getText());
        }
        Limit.ROW_CHARACTERS.check(text.length(), file);
      }
      element.text = Text.clean(text.toString());
      return element;
    }
  }
}
