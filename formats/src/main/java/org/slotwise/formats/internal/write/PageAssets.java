package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one stylesheet and the one script that a page carries inside it. A server can allow both by
 * their hashes, which is why no element has a style attribute.
 */
public final class PageAssets {
  public static final String SCRIPT = resource("program.js");

  private static final String LIST_STYLE = resource("page.css");
  private static final String GRID_STYLE = resource("grid.css");

  private static final int MOST_ROOMS_IN_PORTRAIT = 4;
  private static final int MOST_ROOMS_IN_LANDSCAPE = 9;

  private PageAssets() {}

  /** Lets no script run but the page's own, and those of a server that hosts it. */
  public static String policy(boolean withScript) {
    return withScript
        ? "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; script-src 'self' 'sha256-%s'"
            .formatted(sha256(SCRIPT))
        : "default-src 'none'; style-src 'unsafe-inline'";
  }

  static String listStyle(Stream<String> colours) {
    return LIST_STYLE + colours.map(".c%1$s{--c:#%1$s}\n"::formatted).collect(Collectors.joining());
  }

  /** For wide screens, and for paper if the rooms fit across it. */
  static String gridStyle(PageDays days) {
    int rooms = days.sheets().stream().mapToInt(sheet -> sheet.rooms().size()).max().orElse(1);
    boolean printed = rooms <= MOST_ROOMS_IN_LANDSCAPE;
    return ":root{--most-rooms:%s}\n%s@media screen and (min-width:52rem)%s{\n%s%s}\n"
        .formatted(
            rooms,
            printed && rooms > MOST_ROOMS_IN_PORTRAIT ? "@page{size:landscape}\n" : "",
            printed ? ",print" : "",
            GRID_STYLE,
            days.css());
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("Every JDK has SHA-256", missing);
    }
  }

  /** A browser hashes a script with its line ends as line feeds, whatever the checkout had. */
  private static String resource(String name) {
    try (var in = Objects.requireNonNull(PageAssets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
