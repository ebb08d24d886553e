package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VotingTest extends ServerTestBase {
  private static final String TALKS = "data-talk=\"([^\"]+)\"";

  @Test
  void aVoteCanBeSetChangedAndTakenBack() {
    start(Samples.owls());
    Client ann = attendee();

    ann.vote("a", 1).ok();
    ann.vote("a", 2).ok();
    ann.vote("b", 1).ok();
    ann.vote("c", 1).ok();
    ann.vote("c", 0).ok();

    assertThat(ann.vote("d", 3).status()).isEqualTo(400);
    assertThat(ann.vote("unknown", 1).status()).isEqualTo(409);
    assertThat(ann.scores()).isEqualTo(Map.of("a", 2, "b", 1));
  }

  @Test
  void eachAttendeeHasTheirOwnOrderWhichANewTalkDoesNotDisturb() {
    start(Samples.crowded(40, 0));
    Client ann = attendee();
    List<String> order = ann.openBallot().findAll(TALKS);

    organiser.post("/talks/new", "id", "late", "title", "Late").ok();

    assertThat(ann.openBallot().findAll(TALKS)).hasSize(41).containsSubsequence(order);
    List<String> others = new ArrayList<>(attendee().openBallot().findAll(TALKS));
    others.remove("late");
    assertThat(others).containsExactlyInAnyOrderElementsOf(order).isNotEqualTo(order);
  }

  @Test
  void thePrivateLinkReopensABallotButAsksBeforeReplacingOne() {
    start(Samples.owls());
    Client phone = attendee();
    phone.vote("a", 2).ok();
    Client laptop = attendee();
    Client friend = attendee();
    friend.vote("b", 1).ok();

    laptop.get(phone.privatePath());
    assertThat(laptop.scores()).isEqualTo(Map.of("a", 2));

    assertThat(friend.get(phone.privatePath()).text()).contains("opens another ballot");
    assertThat(friend.scores()).isEqualTo(Map.of("b", 1));
    friend.post(phone.privatePath()).ok();
    assertThat(friend.scores()).isEqualTo(Map.of("a", 2));
  }

  @Test
  void closedVotingRefusesChangesAndStillShowsTheBallot() {
    start(Samples.owls());
    Client ann = attendee();
    ann.vote("a", 2).ok();

    organiser.set("voting_closed", true);

    assertThat(ann.vote("a", 0).message()).isEqualTo("Voting has closed.");
    assertThat(ann.scores()).isEqualTo(Map.of("a", 2));
    assertThat(stranger().get("/").text()).contains("Voting is closed");
    organiser.set("voting_closed", false);
    ann.vote("a", 0).ok();
  }

  @Test
  void anInvitationOpensOneBallotEvenWhenManyTryItAtOnce() {
    start(Samples.owls());
    Client idle = attendee();
    Client early = attendee();
    early.vote("a", 1).ok();
    organiser.set("invitations_required", true);
    organiser.post("/voting/invitations", "count", "2").ok();
    List<String> codes = organiser.get("/voting/invitations.csv?batch=1").findAll("code=([\\w-]+)");

    assertThat(stranger().get("/").text()).contains("Enter your invitation code");
    assertThat(idle.vote("a", 1).status()).isEqualTo(403);
    early.vote("b", 1).ok();
    stranger().get("/invitation?code=" + codes.get(0)).ok();
    assertThat(Together.run(8, i -> stranger().post("/invitation", "code", codes.get(0)).status()))
        .containsOnly(200, 403)
        .containsOnlyOnce(200);

    Client invited = stranger();
    invited
        .post("/invitation", "code", codes.get(1).toLowerCase(Locale.ROOT).replace('-', ' '))
        .ok();
    invited.openBallot();
    invited.vote("a", 2).ok();
    assertThat(organiser.get("/voting").text()).contains("2 of 2 codes used");
  }

  @Test
  void aWithdrawnTalkLeavesTheBallotAndComesBackWithItsVotes() {
    start(Samples.owls());
    Client ann = attendee();
    ann.vote("a", 2).ok();

    organiser.post("/talks/withdraw", "id", "a", "withdrawn", "true").ok();
    assertThat(ann.openBallot().findAll(TALKS)).hasSize(5).doesNotContain("a");
    assertThat(ann.vote("a", 1).status()).isEqualTo(409);

    organiser.post("/talks/withdraw", "id", "a", "withdrawn", "false").ok();
    assertThat(ann.scores()).isEqualTo(Map.of("a", 2));
  }

  @Test
  void votingGoesOnDuringASolveWhichKeepsItsBestWhenStopped() {
    start(Samples.crowded(200, 300));
    organiser.edit("solve", "seconds", "3600").ok();
    Patience.until(() -> organiser.status().get("progress").has("value"));

    attendee().vote("t1", 2).ok();

    assertThat(organiser.status().get("solving").asBoolean()).isTrue();
    assertThat(organiser.status().get("progress").has("bound")).isTrue();
    assertThat(organiser.edit("undo").message()).contains("A solve is running");
    organiser.post("/board/stop").ok();
    organiser.awaitSolve();
    assertThat(organiser.places()).hasSize(200);
    assertThat(organiser.get("/board").text()).contains("Input changed since the solve");
  }

  @Test
  void aBallotIsTheSamePageCompressedOrNot() {
    start(Samples.crowded(60, 0));
    Client ann = attendee();
    IntStream.range(0, 25).forEach(talk -> ann.vote("t" + talk, 1 + talk % 2).ok());
    var plain = ann.send(ann.request("/vote").setHeader("Accept-Encoding", "identity"));
    var packed = ann.openBallot();

    assertThat(plain.headers().firstValue("Content-Encoding")).isEmpty();
    assertThat(packed.headers().allValues("Content-Encoding")).containsExactly("gzip");
    assertThat(packed.text()).isEqualTo(plain.text()).contains("</html>");
    assertThat(ann.scores()).hasSize(25);
  }
}
