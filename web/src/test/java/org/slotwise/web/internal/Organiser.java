package org.slotwise.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The steps of an organiser that many tests share. */
record Organiser(Client client) {
  static final String BOARD = "/organiser/board";

  static Organiser enter(int port, URI link) {
    Client client = new Client(port);
    client.get(link.getPath()).ok();
    return new Organiser(client);
  }

  Client.Answer get(String path) {
    return client.get("/organiser" + path);
  }

  Client.Answer post(String path, String... fields) {
    return client.post("/organiser" + path, fields);
  }

  JsonNode status() {
    return get("/board/status").ok().json();
  }

  String revision() {
    return status().get("revision").asText();
  }

  /** Posts to the board as it is now. */
  Client.Answer edit(String action, String... fields) {
    Stream<String> all = Stream.concat(Stream.of("revision", revision()), Stream.of(fields));
    return post("/board/" + action, all.toArray(String[]::new));
  }

  void solve(String... fields) {
    edit("solve", fields).ok();
    awaitSolve();
  }

  void awaitSolve() {
    Patience.until(() -> !status().get("solving").asBoolean());
  }

  Client.Answer publish(int number) {
    return post("/publish", "revision", revision(), "number", String.valueOf(number));
  }

  void set(String name, boolean on) {
    post("/voting/switch", "switch", name, "on", String.valueOf(on)).ok();
  }

  JsonNode previews(String talk) {
    String query = "?revision=" + revision() + "&talk=" + URLEncoder.encode(talk, UTF_8);
    return get("/board/moves" + query).ok().json().get("previews");
  }

  /** The target at which each placed talk starts. */
  Map<String, String> places() {
    return Pattern.compile("data-talk=\"([^\"]+)\" data-target=\"([^\"]+)\"")
        .matcher(get("/board").ok().text())
        .results()
        .collect(toMap(match -> match.group(1), match -> match.group(2), (first, later) -> first));
  }

  int value() {
    return Integer.parseInt(get("/board").find("id=\"value\">([^<]+)<"));
  }
}
