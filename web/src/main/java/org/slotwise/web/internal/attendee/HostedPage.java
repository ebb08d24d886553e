package org.slotwise.web.internal.attendee;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.web.internal.http.Guard;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.store.Keys;
import org.slotwise.web.internal.store.Version;
import org.slotwise.web.internal.view.Frame;

/**
 * The attendees' page, as {@code --public} writes it, with this site's links and its script for
 * stars. It is the same for every visitor.
 *
 * @param policy lets the page's own style and script run, by their hashes
 */
record HostedPage(int version, List<Frame.Tab> tabs, String html, String policy) {
  private static final String HEAD =
      """
      <link rel="icon" href="/assets/icon.svg">
      <link rel="stylesheet" href="/assets/hosted.css">
      <script type="module" src="/assets/stars.js"></script>""";

  static HostedPage of(Version version, List<Frame.Tab> tabs) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProgramWriter.write(version.timetable(), version.edition(), OutputFormat.HTML, out);
    String page = out.toString(UTF_8);
    boolean dated = OutputFormat.ICALENDAR.isWritable(version.outline().conference());
    String links =
        Reply.render("attendee/links", Map.of("version", version, "tabs", tabs, "dated", dated));
    return new HostedPage(
        version.number(),
        tabs,
        page.replace("<!--head-->", HEAD).replace("<!--nav-->", links),
        Guard.policy(
            hash(page, "<script type=\"module\">", "</script>"),
            hash(page, "<style>", "</style>")));
  }

  /** The page escapes all that users wrote, so the first such tags are its own. */
  private static String hash(String page, String opening, String closing) {
    int start = page.indexOf(opening) + opening.length();
    byte[] digest =
        HexFormat.of().parseHex(Keys.hash(page.substring(start, page.indexOf(closing, start))));
    return " 'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
