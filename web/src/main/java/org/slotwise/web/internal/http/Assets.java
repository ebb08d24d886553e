package org.slotwise.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.slotwise.timetable.Tracks;

/** Serves the scripts, styles and icon from memory. Browsers revalidate, so an upgrade shows. */
public final class Assets {
  private static final String FOLDER = "/org/slotwise/web/internal/assets/";
  private static final Pattern NAME = Pattern.compile("[a-z]+\\.(js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml");

  private final Map<String, byte[]> loaded = new ConcurrentHashMap<>();

  public void addTo(RoutesConfig routes) {
    routes.get("/assets/{name}", this::serve, Access.PUBLIC);
  }

  private void serve(Context ctx) {
    Matcher name = NAME.matcher(ctx.pathParam("name"));
    if (!name.matches()) {
      throw new NotFoundResponse();
    }
    byte[] content = loaded.computeIfAbsent(name.group(), Assets::load);
    ctx.header("Cache-Control", "no-cache")
        .header("ETag", "\"" + Integer.toHexString(Arrays.hashCode(content)) + "\"")
        .contentType(TYPES.getOrDefault(name.group(1), ""))
        .result(content);
  }

  private static byte[] load(String name) {
    if (name.equals("tracks.css")) {
      return IntStream.range(0, Tracks.PALETTE.size())
          .mapToObj(i -> ".track-%d{--track:#%s}".formatted(i, Tracks.PALETTE.get(i)))
          .collect(joining())
          .getBytes(UTF_8);
    }
    try (InputStream in = Assets.class.getResourceAsStream(FOLDER + name)) {
      if (in == null) {
        throw new NotFoundResponse();
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
