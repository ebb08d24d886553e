package org.slotwise.web.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Conference;

/** Gives each test its own database and a server on a free loopback port. */
abstract class ServerTestBase {
  @TempDir Path folder;
  Server server;
  Organiser organiser;

  Path database() {
    return folder.resolve("my conference?.db".replace("?", File.separatorChar == '/' ? "?" : ""));
  }

  ServerOptions.Builder options() {
    return ServerOptions.builder(database()).port(0);
  }

  void start(Conference conference) {
    start(options().conference(conference).settings(Map.of("for", "voters")));
    organiser.set("voting_closed", false);
  }

  /** Stops the server first, if one is running. */
  void start(ServerOptions.Builder options) {
    stop();
    server = Server.start(options.build());
    organiser = newOrganiser();
  }

  Organiser newOrganiser() {
    return Organiser.enter(server.port(), server.organiserLink());
  }

  Client stranger() {
    return new Client(server.port());
  }

  Client attendee() {
    Client client = stranger();
    client.openBallot();
    return client;
  }

  /** The conference as the command line would read it from the download. */
  Conference exported() throws IOException {
    return exportedInput().conference();
  }

  Input exportedInput() throws IOException {
    Path file = folder.resolve("exported.xlsx");
    Files.write(file, organiser.get("/download/conference.xlsx").ok().bytes());
    return ConferenceReader.read(file, ReadOptions.defaults());
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
      server = null;
    }
  }
}
