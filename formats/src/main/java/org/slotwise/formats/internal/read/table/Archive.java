package org.slotwise.formats.internal.read.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.codehaus.stax2.XMLInputFactory2;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.formats.internal.read.text.Limit;

/** The zip of XML parts that a workbook is. No DTD is read, and so no entity is ever resolved. */
final class Archive {
  /** Receives a part's parser at each opening tag, and returns whether to go on. */
  interface ElementVisitor {
    boolean visit(XMLStreamReader xml) throws XMLStreamException;
  }

  private interface Use {
    void of(ZipFile zip) throws IOException, XMLStreamException;
  }

  private static final int MOST_PARTS = 10_000;

  private final InputFile file;
  private final byte[] held;
  private final XMLInputFactory parsers = new InputFactoryImpl();

  /** Each part's name by its lower case, since writers are careless about that. */
  private final Map<String, String> parts = new LinkedHashMap<>();

  private final Set<String> merging = new HashSet<>();

  /** Refuses an archive that is no workbook, or inflates past the limits. */
  Archive(InputFile file) {
    this.file = file;
    try (InputStream stream = file.open()) {
      held = file.path().isPresent() ? new byte[0] : stream.readAllBytes();
    } catch (IOException e) {
      throw Faults.unreadable(file.name(), e);
    }
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    parsers.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    open(this::inspect);
  }

  /** The first part whose path ends like this. */
  Optional<String> find(String ending) {
    String lower = "/" + ending.toLowerCase(Locale.ROOT);
    return parts.entrySet().stream()
        .filter(part -> part.getKey().endsWith(lower))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  boolean mayMergeCells(String part) {
    return merging.contains(part);
  }

  void read(String part, ElementVisitor visitor) {
    open(
        zip -> {
          try (InputStream stream = zip.getInputStream(zip.getEntry(part))) {
            XMLStreamReader xml = parsers.createXMLStreamReader(stream);
            for (int depth = 0; xml.hasNext(); ) {
              if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                if (!visitor.visit(xml)) {
                  return;
                }
                depth++;
              }
              // The visitor may have read the element to its end.
              depth -= xml.isEndElement() ? 1 : 0;
              Limit.NESTING.check(depth, file.name());
            }
          }
        });
  }

  /** In any namespace, and empty when it is missing. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  private void inspect(ZipFile zip) throws IOException {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    entries.forEach(
        entry -> parts.put("/" + entry.getName().toLowerCase(Locale.ROOT), entry.getName()));
    if (entries.size() > MOST_PARTS || find("workbook.xml").isEmpty()) {
      throw Faults.in(
          file.name(),
          "This archive is not an .xlsx workbook.",
          "unpack it, or save it as .xlsx or .csv.");
    }
    Limit.INFLATED_BYTES.check(
        entries.stream().mapToLong(entry -> Math.max(0, entry.getSize())).sum(), file.name());
    var guard = new WorkbookGuard(file.name());
    for (ZipArchiveEntry entry : entries) {
      try (InputStream stream = zip.getInputStream(entry)) {
        if (guard.measure(stream, entry.getName(), entry.getCrc())) {
          merging.add(entry.getName());
        }
      }
    }
  }

  private void open(Use use) {
    try (SeekableByteChannel channel =
            file.path().isPresent()
                ? Files.newByteChannel(file.path().get())
                : new SeekableInMemoryByteChannel(held);
        var zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      use.of(zip);
    } catch (IOException | XMLStreamException | UncheckedIOException | IllegalArgumentException e) {
      throw Faults.damaged(file.name(), "workbook", e);
    }
  }
}
