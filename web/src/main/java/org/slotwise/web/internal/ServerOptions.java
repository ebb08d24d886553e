package org.slotwise.web.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;

/** Where the server listens and what it starts from. {@link Builder} describes each part. */
public record ServerOptions(
    Path database,
    String host,
    int port,
    Optional<Conference> conference,
    Optional<Program> program,
    Map<String, String> settings,
    Optional<URI> publicUrl,
    boolean trustProxy) {
  private static final int HIGHEST_PORT = 65_535;

  /** The database is created if it does not exist. */
  public static Builder builder(Path database) {
    return new Builder(database);
  }

  /** Builds {@link ServerOptions}. */
  public static final class Builder {
    private final Path database;
    private String host = "127.0.0.1";
    private int port = 8080;
    private Optional<Conference> conference = Optional.empty();
    private Optional<Program> program = Optional.empty();
    private Map<String, String> settings = Map.of();
    private Optional<URI> publicUrl = Optional.empty();
    private boolean trustProxy;

    private Builder(Path database) {
      this.database = database;
    }

    /** By default loopback; {@code 0.0.0.0} is every network that the computer is on. */
    public Builder host(String host) {
      this.host = host;
      return this;
    }

    /** By default 8080; 0 takes any free port. */
    public Builder port(int port) {
      if (port < 0 || port > HIGHEST_PORT) {
        throw new InvalidInputException(
            "There is no port %s.\nMaybe give one from 1 to %s, or 0 for any free one."
                .formatted(port, HIGHEST_PORT));
      }
      this.port = port;
      return this;
    }

    /** Fills a new database. One that holds something else is refused, never overwritten. */
    public Builder conference(Conference conference) {
      this.conference = Optional.of(conference);
      return this;
    }

    /** Goes on the board of a database that {@link #conference} fills. */
    public Builder program(Program program) {
      this.program = Optional.of(program);
      return this;
    }

    /** The rest of that conference's settings table. */
    public Builder settings(Map<String, String> settings) {
      this.settings = Map.copyOf(settings);
      return this;
    }

    /** The address for links and the QR code, such as {@code https://vote.example.org}. */
    public Builder publicUrl(URI url) {
      String origin = url.toString().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
      if (url.getHost() == null || !origin.matches("https?://[^/?#@]+")) {
        throw new InvalidInputException(
            "The public URL \"%s\" must be a scheme and a host, with no path.\nMaybe write it like https://vote.example.org."
                .formatted(url));
      }
      // Browsers leave the usual port out of the origin that this is compared with.
      String usualPort = origin.startsWith("https") ? ":443$" : ":80$";
      publicUrl = Optional.of(URI.create(origin.replaceFirst(usualPort, "")));
      return this;
    }

    /** Takes each client's address from the {@code X-Forwarded-For} header of a proxy in front. */
    public Builder trustProxy(boolean trustProxy) {
      this.trustProxy = trustProxy;
      return this;
    }

    public ServerOptions build() {
      return new ServerOptions(
          database, host, port, conference, program, settings, publicUrl, trustProxy);
    }
  }
}
