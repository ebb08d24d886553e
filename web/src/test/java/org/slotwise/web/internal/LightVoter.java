package org.slotwise.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * An attendee for the benchmark. {@link Client} would spend as much processor time on a request as
 * the server does, and both share the machine.
 */
final class LightVoter {
  private static final int PAGE_TOP_BYTES = 8_000;

  static {
    System.setProperty("sun.net.http.allowRestrictedHeaders", "true");
    System.setProperty("sun.net.http.retryPost", "false");
    System.setProperty("http.maxConnections", "1000");
  }

  private final String origin;
  private String cookie = "";
  private String ballot = "";

  LightVoter(int port) {
    origin = "http://127.0.0.1:" + port;
  }

  String ballot() {
    return ballot;
  }

  /** Loads the client's own classes, which would otherwise count as the server's time. */
  static void warmUp(int port) throws IOException {
    var connection =
        (HttpURLConnection)
            URI.create("http://127.0.0.1:" + port + "/assets/base.css")
                .toURL()
                .openConnection(Proxy.NO_PROXY);
    connection.setRequestProperty("Accept-Encoding", "gzip");
    new GZIPInputStream(new ByteArrayInputStream(answer(connection))).readAllBytes();
  }

  /** Fetches the whole page, compressed as for a browser, but unpacks only its top. */
  void openBallot() {
    try {
      HttpURLConnection connection = connect();
      InputStream page = new GZIPInputStream(new ByteArrayInputStream(answer(connection)));
      String top = new String(page.readNBytes(PAGE_TOP_BYTES), UTF_8);
      ballot =
          Pattern.compile("data-ballot=\"([^\"]+)")
              .matcher(top)
              .results()
              .findFirst()
              .orElseThrow()
              .group(1);
      cookie = connection.getHeaderField("Set-Cookie").replaceFirst(";.*", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void vote(String talk, int score) {
    try {
      HttpURLConnection connection = connect();
      connection.setRequestProperty("Cookie", cookie);
      connection.setRequestProperty("Origin", origin);
      connection.setDoOutput(true);
      connection
          .getOutputStream()
          .write(("ballot=" + ballot + "&talk=" + talk + "&score=" + score).getBytes(UTF_8));
      answer(connection);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private HttpURLConnection connect() throws IOException {
    var connection =
        (HttpURLConnection) URI.create(origin + "/vote").toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestProperty("Accept-Encoding", "gzip");
    connection.setReadTimeout((int) Patience.LIMIT.toMillis());
    return connection;
  }

  /** Throws for any status that is an error. */
  private static byte[] answer(HttpURLConnection connection) throws IOException {
    try (InputStream body = connection.getInputStream()) {
      return body.readAllBytes();
    }
  }
}
