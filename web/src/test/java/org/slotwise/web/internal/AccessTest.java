package org.slotwise.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessTest extends ServerTestBase {
  /** Adding a line here is a decision that anyone may use the route. */
  private static final Set<String> PUBLIC =
      Set.of(
          "GET /",
          "GET /assets/{name}",
          "GET /vote",
          "POST /vote",
          "GET /vote/alike",
          "GET /invitation",
          "POST /invitation",
          "GET /ballot/{key}",
          "POST /ballot/{key}",
          "POST /leave",
          "GET /program",
          "GET /program.ics",
          "GET /program.xml",
          "GET /program.json",
          "GET /stars",
          "POST /stars",
          "GET /itinerary",
          "GET /itinerary/{key}/calendar.ics");

  private record Route(String method, String pattern) {
    String path() {
      return pattern.replaceAll("\\{\\w+}", "x");
    }

    boolean isPost() {
      return method.equals("POST");
    }

    Client.Answer callAs(Client client) {
      return isPost() ? client.post(path()) : client.send(client.request(path()));
    }

    @Override
    public String toString() {
      return method + " " + pattern;
    }
  }

  @BeforeEach
  void startOwls() {
    start(Samples.owls());
  }

  /** Asks the running server, so that no new route can be missed. */
  private List<Route> routes() {
    List<Route> routes =
        server.javalin().unsafe.internalRouter.allHttpHandlers().stream()
            .map(parsed -> parsed.endpoint)
            .filter(endpoint -> endpoint.method.isHttpMethod())
            .map(endpoint -> new Route(endpoint.method.name(), endpoint.path))
            .toList();
    assertThat(routes).extracting(Route::toString).containsAll(PUBLIC).hasSizeGreaterThan(50);
    assertThat(routes).extracting(Route::method).containsOnly("GET", "POST");
    return routes;
  }

  @Test
  void everyRouteButTheAttendeesNeedsTheSecret() {
    Client formerOrganiser = newOrganiser().client();
    organiser.post("/access/replace").ok();

    for (Client client : List.of(stranger(), attendee(), formerOrganiser)) {
      for (Route route : routes()) {
        boolean refused = route.callAs(client).status() == 401;
        assertThat(refused).as("%s refused", route).isEqualTo(!PUBLIC.contains(route.toString()));
      }
    }
  }

  @Test
  void theSecretOpensEveryRouteAndNoneFailsOnAnEmptyRequest() {
    for (Route route : routes()) {
      if (!route.pattern().startsWith("/enter")) {
        assertThat(route.callAs(newOrganiser().client()).status())
            .as("%s", route)
            .isNotEqualTo(401)
            .isLessThan(500);
      }
    }
  }

  @Test
  void everyChangeMustComeFromOurOwnPages() {
    Client client = organiser.client();
    client.openBallot();
    for (Route route : routes().stream().filter(Route::isPost).toList()) {
      for (HttpRequest.Builder request :
          List.of(
              client.form(route.path()),
              client.form(route.path()).header("Origin", "https://elsewhere.example"),
              client.form(route.path()).header("Origin", "null"),
              client.form(route.path()).header("Sec-Fetch-Site", "same-site"),
              client.form(route.path()).header("Sec-Fetch-Site", "cross-site"))) {
        assertThat(client.send(request).message()).as("%s", route).contains("only from this site");
      }
    }
  }

  @Test
  void everyAnswerCarriesTheStrictPolicy() {
    for (Route route : routes()) {
      assertThat(
              route.callAs(stranger()).headers().firstValue("Content-Security-Policy").orElse(""))
          .as("%s", route)
          .startsWith("default-src 'none'")
          .doesNotContain("unsafe", "*", "http");
    }
  }

  @Test
  void cookiesAreHttpOnlyAndSameSiteAndSecureBehindTls() {
    start(options().publicUrl(URI.create("https://vote.example.org/")).trustProxy(true));
    assertThat(server.attendeeLink()).hasToString("https://vote.example.org/");

    for (String path : List.of("/vote", server.organiserLink().getPath())) {
      Client client = stranger();
      var proxied = client.request(path).header("X-Forwarded-For", "127.0.0.2");
      assertThat(client.send(proxied).headers().firstValue("Set-Cookie").orElseThrow())
          .contains("HttpOnly", "SameSite=Lax", "Secure");
    }
  }

  @Test
  void listensOnLoopbackAndAnswersOnlyToItsOwnNames() throws IOException {
    var connector = server.javalin().jettyServer().server().getConnectors()[0];
    assertThat(((ServerConnector) connector).getHost()).isEqualTo("127.0.0.1");
    assertThat(statusLine("GET /vote HTTP/1.1\r\nHost: localhost:1")).contains("200");
    assertThat(statusLine("GET /vote HTTP/1.1\r\nHost: elsewhere.example")).contains("421");
  }

  @Test
  void bodiesAreLimitedBeforeTheyAreRead() throws IOException {
    assertThat(attendee().vote("x".repeat(20_000), 1).status()).isEqualTo(413);
    assertThat(attendee().upload("/vote", Map.of("a", new byte[1])).status()).isEqualTo(413);

    Client client = stranger();
    var entered = client.send(client.request(server.organiserLink().getPath()));
    String cookie = entered.headers().firstValue("Set-Cookie").orElseThrow().replaceAll(";.*", "");
    assertThat(
            statusLine(
                "POST /organiser/files HTTP/1.1\r\nHost: localhost\r\nOrigin: http://localhost\r\n"
                    + "Content-Type: multipart/form-data; boundary=b\r\nContent-Length: 210000000\r\n"
                    + "Expect: 100-continue\r\nCookie: "
                    + cookie))
        .contains("413");
  }

  private String statusLine(String head) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  @Test
  void oneHastyBallotIsSlowedAndItsNeighbourIsNot() {
    Client hasty = attendee();

    // A vote that is turned down counts too, and needs no disk.
    var limited =
        Stream.generate(() -> hasty.vote("none", 1))
            .limit(5_000)
            .filter(answer -> answer.status() == 429)
            .findFirst();

    assertThat(limited.orElseThrow().headers().firstValue("Retry-After")).isPresent();
    assertThat(attendee().vote("a", 1).status()).isEqualTo(200);
  }

  @Test
  void oneAttendeeCannotReadOrChangeAnothersBallot() {
    Client ann = attendee();
    ann.vote("a", 2).ok();
    organiser.solve();
    organiser.publish(1).ok();
    String feedKey = ann.get("/itinerary").find("/itinerary/(\\w+)/calendar.ics");
    Client bob = attendee();

    assertThat(bob.post("/vote", "ballot", ann.ballot(), "talk", "a", "score", "0").status())
        .isEqualTo(403);
    for (String known : List.of(ann.ballot(), feedKey, "1")) {
      assertThat(bob.get("/ballot/" + known).status()).isEqualTo(404);
    }
    assertThat(bob.get("/itinerary/" + ann.ballot() + "/calendar.ics").status()).isEqualTo(404);
    assertThat(bob.scores()).isEmpty();
    assertThat(ann.scores()).isEqualTo(Map.of("a", 2));
  }
}
