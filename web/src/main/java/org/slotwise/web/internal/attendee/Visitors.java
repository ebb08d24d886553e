package org.slotwise.web.internal.attendee;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.web.internal.http.KeyCookie;
import org.slotwise.web.internal.http.RateLimit;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Voter;
import org.slotwise.web.internal.view.Frame;

/** Knows which ballot a browser holds, and frames the attendees' pages. */
public final class Visitors {
  private static final int MOST_REMEMBERED = 50_000;

  private final Store store;
  private final Site site;
  private final KeyCookie cookie;
  private final RateLimit newBallots = RateLimit.ballotsPerAddress();
  private final Cache<String, Voter> remembered =
      Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).executor(Runnable::run).build();

  public Visitors(Store store, Site site) {
    this.store = store;
    this.site = site;
    cookie = new KeyCookie("ballot", store.settings().conferenceId(), site);
  }

  Optional<Voter> voter(Context ctx) {
    return cookie.read(ctx).flatMap(store.ballots()::byKey);
  }

  /** Spares each tap a query. Saving the vote finds out if the ballot has been discarded. */
  Optional<Voter> rememberedVoter(Context ctx) {
    return cookie
        .read(ctx)
        .map(key -> remembered.asMap().computeIfAbsent(key, unknown -> voter(ctx).orElse(null)));
  }

  /** The browser's ballot, or a new one if that takes no invitation. */
  Optional<Voter> voterOrNew(Context ctx) {
    return voter(ctx)
        .or(
            () -> {
              newBallots.admit(site.client(ctx));
              Optional<String> key = store.ballots().open();
              key.ifPresent(opened -> hand(ctx, opened));
              return key.flatMap(store.ballots()::byKey);
            });
  }

  void hand(Context ctx, String key) {
    cookie.write(ctx, key);
    ctx.attribute("handed", key);
  }

  void forget(Context ctx) {
    cookie.remove(ctx);
  }

  /** The link that reopens this browser's ballot. */
  String privateLink(Context ctx) {
    Optional<String> handed = Optional.ofNullable(ctx.attribute("handed"));
    return site.link(ctx, "/ballot/" + handed.or(() -> cookie.read(ctx)).orElseThrow());
  }

  void page(Context ctx, String template, String title, Map<String, ?> values) {
    List<Frame.Tab> tabs =
        store.versions().count() == 0
            ? List.of()
            : List.of(
                Frame.Tab.of("Program", "/program", ctx.path()),
                Frame.Tab.of("My itinerary", "/itinerary", ctx.path()),
                Frame.Tab.of("Ballot", "/vote", ctx.path()));
    String conference = store.outline().title();
    Reply.page(ctx, template, new Frame(Frame.Side.ATTENDEE, conference, title, tabs), values);
  }

  void message(Context ctx, String title, String text) {
    page(ctx, "message", title, Map.of("text", text));
  }
}
