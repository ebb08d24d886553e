package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;

class RestartTest extends ServerTestBase {
  private static final int VOTERS = 8;
  private static final int TALKS = 200;
  private static final int KILLED = 128 + 9;

  @Test
  void everyAcknowledgedVoteSurvivesKillDashNine() throws IOException {
    start(Samples.crowded(TALKS, 0));
    List<Client> voters = Stream.generate(this::attendee).limit(VOTERS).toList();
    stop();
    AtomicInteger total = new AtomicInteger();
    List<Map<String, Integer>> acknowledged;

    try (ServerProcess process = ServerProcess.start(database())) {
      Runnable killMidway =
          () -> {
            if (total.incrementAndGet() == 150) {
              process.kill();
            }
          };
      acknowledged =
          Together.run(VOTERS, i -> voteUntilDead(voters.get(i).at(process.port()), killMidway));
      assertThat(process.process().isAlive()).isFalse();
      if (File.separatorChar == '/') {
        assertThat(process.kill()).isEqualTo(KILLED);
      }
    }

    start(options());
    assertThat(total.get()).isBetween(150, VOTERS * TALKS - 1);
    for (int i = 0; i < VOTERS; i++) {
      assertThat(voters.get(i).at(server.port()).scores().entrySet())
          .containsAll(acknowledged.get(i).entrySet());
    }
  }

  private static Map<String, Integer> voteUntilDead(Client voter, Runnable afterEach) {
    Map<String, Integer> acknowledged = new HashMap<>();
    try {
      for (int talk = 0; talk < TALKS; talk++) {
        voter.vote("t" + talk, 1 + talk % 2).ok();
        acknowledged.put("t" + talk, 1 + talk % 2);
        afterEach.run();
      }
      return acknowledged;
    } catch (UncheckedIOException serverIsDead) {
      return acknowledged;
    }
  }

  @Test
  void theSameCommandAgainKeepsVotesEditsAndLinks() {
    start(Samples.owls());
    String organiserPath = server.organiserLink().getPath();
    Client ann = attendee();
    ann.vote("a", 2).ok();
    String privatePath = ann.privatePath();
    organiser.post("/talks/new", "title", "Added later").ok();

    start(Samples.owls());

    assertThat(server.notes().get(0)).contains("Going on with \"Owls\" (talks: 7, ballots: 4)");
    assertThat(server.organiserLink().getPath()).isEqualTo(organiserPath);
    Client elsewhere = stranger();
    assertThat(elsewhere.get(privatePath).text()).contains("Added later");
    assertThat(elsewhere.scores()).isEqualTo(Map.of("a", 2));
  }

  @Test
  void otherInputIsRefusedAndChangesNothing() throws IOException {
    start(Samples.owls());
    Conference otherVotes =
        Samples.owls().toBuilder().ballots(Ballots.builder().approve("p1", "a").build()).build();

    for (Conference other : List.of(otherVotes, Samples.crowded(40, 1))) {
      assertThatThrownBy(() -> start(other))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("already holds \"Owls\"", "nothing was changed", "--database");
    }

    start(options());
    assertThat(exported().ballots().size()).isEqualTo(3);
  }

  @Test
  void aBackupIsAWorkingDatabase() throws IOException {
    start(Samples.owls());
    Client ann = attendee();
    ann.vote("a", 2).ok();
    Path backup = folder.resolve("backup.db");
    Files.write(backup, organiser.get("/download/backup.db").ok().bytes());

    start(ServerOptions.builder(backup).port(0));

    assertThat(ann.at(server.port()).scores()).isEqualTo(Map.of("a", 2));
  }

  @Test
  void aBusyPortIsNamedAndLeavesTheDatabaseFreeForOtherInput() {
    start(Samples.owls());
    var second = ServerOptions.builder(folder.resolve("second.db")).port(server.port());

    assertThatThrownBy(() -> Server.start(second.conference(Samples.owls()).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("port " + server.port(), "--port");

    start(second.port(0).conference(Samples.crowded(40, 1)));
    assertThat(organiser.get("/talks").text()).contains("40 talks");
  }

  @Test
  void anUnusableTemporaryFolderIsNamedAndTheDatabaseIsNotBlamed() {
    Path missing = folder.resolve("no such folder");
    assertThatThrownBy(() -> ServerProcess.start(database(), missing))
        .hasMessageContaining("temporary folder " + missing)
        .hasMessageNotContaining("as the database");
    assertThat(database()).doesNotExist();
  }
}
