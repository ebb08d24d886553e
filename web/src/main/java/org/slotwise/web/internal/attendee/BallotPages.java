package org.slotwise.web.internal.attendee;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.web.internal.http.Access;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Packed;
import org.slotwise.web.internal.http.RateLimit;
import org.slotwise.web.internal.http.Refusal;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.Meanings;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Voter;
import org.slotwise.web.internal.view.Frame;

/** The ballot, and the saving of each tap. */
public final class BallotPages {
  private static final int MUST_SEE = 2;
  private static final int ALIKE = 10;
  private static final int REHEARSALS = 100;

  private final Store store;
  private final Visitors visitors;
  private final RateLimit votes = RateLimit.votesPerBallot();

  private final Meanings meanings;
  private @Nullable BallotCards cards;

  public BallotPages(Store store, Visitors visitors, Meanings meanings) {
    this.meanings = meanings;
    this.store = store;
    this.visitors = visitors;
  }

  public void addTo(RoutesConfig routes) {
    routes.get("/", this::home, Access.PUBLIC);
    routes.get("/vote", this::ballot, Access.PUBLIC);
    routes.get("/vote/alike", this::alike, Access.PUBLIC);
    routes.post("/vote", this::vote, Access.PUBLIC);
  }

  /** One link serves from the first vote to the last day. */
  private void home(Context ctx) {
    Reply.redirect(ctx, store.versions().count() > 0 ? "/program" : "/vote");
  }

  private void ballot(Context ctx) {
    Outline outline = store.outline();
    if (outline.offeredTalks().isEmpty() || store.settings().awaitsVoting()) {
      visitors.message(ctx, "Voting has not begun", "Come back when the organisers open it.");
      return;
    }
    boolean open = !store.settings().isOn(Settings.Switch.VOTING_CLOSED);
    Optional<Voter> voter = open ? visitors.voterOrNew(ctx) : visitors.voter(ctx);
    if (voter.isPresent()) {
      show(ctx, outline, voter.get(), open);
    } else if (open) {
      Reply.redirect(ctx, "/invitation");
    } else {
      visitors.message(
          ctx, "Voting is closed", "If you have voted, your private link still shows your ballot.");
    }
  }

  private synchronized BallotCards cards(Outline outline, boolean open) {
    if (cards == null || !cards.areOf(outline, open)) {
      cards = new BallotCards(outline, open);
    }
    return cards;
  }

  private void show(Context ctx, Outline outline, Voter voter, boolean open) {
    Frame frame =
        visitors.frame("/vote", open ? "Which talks would you like to see?" : "Your ballot");
    Packed.send(
        ctx,
        cards(outline, open)
            .page(frame, voter.name(), visitors.privateLink(ctx), store.ballots().scores(voter)));
  }

  /**
   * Draws the cards and some pages ahead, so that the first voters do not wait for a cold server.
   */
  public void prepare() {
    Outline outline = store.outline();
    Frame frame = visitors.frame("/vote", "");
    if (!store.settings().isOn(Settings.Switch.VOTING_CLOSED)) {
      Thread thread =
          new Thread(
              () ->
                  IntStream.range(0, REHEARSALS)
                      .forEach(
                          i -> Packed.gzip(cards(outline, true).page(frame, "" + i, "", Map.of()))),
              "slotwise-ballot");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Only for those who can see the ballot, since it tells of talks that may not be public yet. */
  private void alike(Context ctx) {
    Voter voter =
        visitors
            .rememberedVoter(ctx)
            .orElseThrow(() -> new Refusal(HttpStatus.FORBIDDEN, "This browser holds no ballot."));
    votes.admit(voter.name());
    Outline outline = store.outline();
    int talk =
        outline
            .conference()
            .talkIndex(Form.ofQuery(ctx).exact("talk"))
            .orElseThrow(NotFoundResponse::new);
    ctx.json(Map.of("talks", meanings.like(outline, talk, ALIKE)));
  }

  private void vote(Context ctx) {
    Form form = Form.of(ctx);
    // The cookie alone decides whose ballot it is. The name only catches a tab that was left open.
    Voter voter =
        visitors
            .rememberedVoter(ctx)
            .filter(found -> found.name().equals(form.exact("ballot")))
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.FORBIDDEN,
                        "This browser does not hold that ballot. Allow cookies and reload."));
    votes.admit(voter.name());
    String talk = form.exact("talk");
    if (!store.snapshots().lastSeen().offers(talk) && !store.outline().offers(talk)) {
      throw new ConflictException("That talk is no longer on the ballot.");
    }
    int score = form.requiredWhole("score", 0, MUST_SEE);
    store.ballots().vote(voter, talk, score);
    ctx.json(Map.of("score", score));
  }
}
