package org.slotwise.web.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** One browser's worth of cookies, speaking plain HTTP to a server on loopback. */
final class Client {
  /** What the server answered. The body has one character for each byte. */
  record Answer(int status, HttpHeaders headers, String body) {
    byte[] bytes() {
      return body.getBytes(ISO_8859_1);
    }

    String text() {
      return new String(bytes(), UTF_8);
    }

    JsonNode json() {
      try {
        return JSON.readTree(bytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    String message() {
      return json().path("message").asText();
    }

    /** The first group of every match. */
    List<String> findAll(String regex) {
      return Pattern.compile(regex).matcher(text()).results().map(match -> match.group(1)).toList();
    }

    String find(String regex) {
      return Pattern.compile(regex).matcher(text()).results().findFirst().orElseThrow().group(1);
    }

    String field(String name) {
      return find("name=\"" + name + "\" value=\"([^\"]*)\"");
    }

    Answer ok() {
      if (status != 200) {
        throw new IllegalStateException("Status " + status + ": " + text());
      }
      return this;
    }
  }

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .executor(Runnable::run)
          .build();

  private final String origin;
  private final Map<String, String> cookies = new ConcurrentHashMap<>();
  private String ballot = "";

  Client(int port) {
    origin = "http://127.0.0.1:" + port;
  }

  /** The same browser, after the server has come back on another port. */
  Client at(int port) {
    Client moved = new Client(port);
    moved.cookies.putAll(cookies);
    moved.ballot = ballot;
    return moved;
  }

  /** Follows redirects. */
  Answer get(String path) {
    Answer answer = send(request(path));
    return answer.headers().firstValue("Location").map(this::get).orElse(answer);
  }

  /** Sends a form, given as names and values in turn, as the site's own script does. */
  Answer post(String path, String... fields) {
    return send(form(path, fields).header("Origin", origin));
  }

  /** A form that does not yet say where it comes from. */
  HttpRequest.Builder form(String path, String... fields) {
    String body =
        IntStream.range(0, fields.length / 2)
            .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
            .collect(joining("&"));
    return request(path)
        .header("Accept", "application/json")
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  Answer upload(String path, Map<String, byte[]> files, String... fields) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    BiConsumer<String, byte[]> part =
        (disposition, content) -> {
          body.writeBytes(
              ("--boundary\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n")
                  .getBytes(UTF_8));
          body.writeBytes(content);
          body.writeBytes("\r\n".getBytes(UTF_8));
        };
    files.forEach(
        (name, content) -> part.accept("name=\"files\"; filename=\"" + name + "\"", content));
    for (int i = 0; i < fields.length; i += 2) {
      part.accept("name=\"" + fields[i] + "\"", fields[i + 1].getBytes(UTF_8));
    }
    body.writeBytes("--boundary--\r\n".getBytes(UTF_8));
    return send(
        request(path)
            .header("Accept", "application/json")
            .header("Origin", origin)
            .header("Content-Type", "multipart/form-data; boundary=boundary")
            .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
  }

  /** Opens this browser's ballot, or a new one. */
  Answer openBallot() {
    Answer page = get("/vote").ok();
    ballot = page.find("data-ballot=\"([^\"]+)\"");
    return page;
  }

  String ballot() {
    return ballot;
  }

  Answer vote(String talk, int score) {
    return post("/vote", "ballot", ballot, "talk", talk, "score", String.valueOf(score));
  }

  /** The scores that the ballot's page shows. */
  Map<String, Integer> scores() {
    return Pattern.compile("data-talk=\"([^\"]+)\" data-score=\"([12])\"")
        .matcher(openBallot().text())
        .results()
        .collect(toMap(match -> match.group(1), match -> Integer.valueOf(match.group(2))));
  }

  String privatePath() {
    return openBallot().find("(/ballot/\\w+)\"");
  }

  HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(origin + path))
            .header("Accept-Encoding", "gzip")
            .timeout(Duration.ofSeconds(60));
    return cookies.isEmpty()
        ? request
        : request.header("Cookie", String.join("; ", cookies.values()));
  }

  Answer send(HttpRequest.Builder request) {
    try {
      HttpResponse<byte[]> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      for (String cookie : response.headers().allValues("Set-Cookie")) {
        cookies.put(
            cookie.substring(0, cookie.indexOf('=')), cookie.substring(0, cookie.indexOf(';')));
      }
      InputStream body = new ByteArrayInputStream(response.body());
      boolean packed = response.headers().firstValue("Content-Encoding").isPresent();
      return new Answer(
          response.statusCode(),
          response.headers(),
          new String((packed ? new GZIPInputStream(body) : body).readAllBytes(), ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
