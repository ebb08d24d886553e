package org.slotwise.web.internal.attendee;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Optional;
import org.slotwise.web.internal.http.Access;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Refusal;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Voter;

/** The other ways to a ballot: an invitation code, and the private link. */
public final class EntryPages {
  private final Store store;
  private final Visitors visitors;

  public EntryPages(Store store, Visitors visitors) {
    this.store = store;
    this.visitors = visitors;
  }

  public void addTo(RoutesConfig routes) {
    routes.get("/invitation", this::askForCode, Access.PUBLIC);
    routes.post("/invitation", this::spendCode, Access.PUBLIC);
    routes.get("/ballot/{key}", this::openLink, Access.PUBLIC);
    routes.post("/ballot/{key}", this::switchBallot, Access.PUBLIC);
    routes.post("/leave", this::leave, Access.PUBLIC);
  }

  /** Spends nothing, since mail scanners open the links in invitations. */
  private void askForCode(Context ctx) {
    if (hasBallot(ctx)) {
      Reply.redirect(ctx, "/vote");
      return;
    }
    String code = Form.ofQuery(ctx).text("code");
    visitors.page(ctx, "attendee/invitation", "Enter your invitation code", Map.of("code", code));
  }

  private void spendCode(Context ctx) {
    if (!hasBallot(ctx)) {
      String key =
          store
              .ballots()
              .openWith(Form.of(ctx).text("code"))
              .orElseThrow(
                  () ->
                      new Refusal(
                          HttpStatus.FORBIDDEN,
                          "That code is unknown, or has been used.\n"
                              + "If you used it, open your ballot with its private link."));
      visitors.hand(ctx, key);
    }
    Reply.done(ctx, "/vote", "");
  }

  private boolean hasBallot(Context ctx) {
    return visitors.voter(ctx).isPresent();
  }

  /** Asks first if the link would cost this browser a ballot that holds votes. */
  private void openLink(Context ctx) {
    Voter linked = linked(ctx);
    Optional<Voter> other = visitors.voter(ctx).filter(held -> !held.equals(linked));
    if (other.isPresent() && !store.ballots().scores(other.get()).isEmpty()) {
      visitors.page(
          ctx,
          "attendee/switch",
          "This link opens another ballot",
          Map.of("path", ctx.path(), "privateLink", visitors.privateLink(ctx)));
    } else {
      switchBallot(ctx);
    }
  }

  private void switchBallot(Context ctx) {
    linked(ctx);
    visitors.hand(ctx, ctx.pathParam("key"));
    Reply.done(ctx, "/vote", "");
  }

  private Voter linked(Context ctx) {
    return store
        .ballots()
        .byKey(ctx.pathParam("key"))
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.NOT_FOUND,
                    "This link opens no ballot.\nMaybe part of it was cut off when it was copied."));
  }

  private void leave(Context ctx) {
    visitors.forget(ctx);
    Reply.done(ctx, "/vote", "This browser has forgotten your ballot. Your votes still count.");
  }
}
