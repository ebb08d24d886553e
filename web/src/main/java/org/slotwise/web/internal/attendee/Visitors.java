package org.slotwise.web.internal.attendee;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.web.internal.http.KeyCookie;
import org.slotwise.web.internal.http.RateLimit;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.store.Stars;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Voter;
import org.slotwise.web.internal.view.Frame;

/** Knows which ballot a browser holds, and frames the attendees' pages. */
public final class Visitors {
  private static final int MOST_REMEMBERED = 50_000;

  private final Store store;
  private final Site site;
  private final KeyCookie cookie;
  private final KeyCookie stars;
  private final RateLimit newLists = RateLimit.ballotsPerAddress();
  private final RateLimit newBallots = RateLimit.ballotsPerAddress();
  private final Cache<String, Voter> remembered =
      Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).executor(Runnable::run).build();

  public Visitors(Store store, Site site) {
    this.store = store;
    this.site = site;
    cookie = new KeyCookie("ballot", store.settings().conferenceId(), site);
    stars = new KeyCookie("stars", store.settings().conferenceId(), site);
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
    stars.remove(ctx);
  }

  Stars.Wishes wishes(Context ctx) {
    return store.stars().of(stars.read(ctx).orElse(""), voter(ctx));
  }

  void star(Context ctx, String talk, boolean starred) {
    String client = site.client(ctx);
    store
        .stars()
        .set(stars.read(ctx).orElse(""), voter(ctx), talk, starred, () -> newLists.admit(client))
        .ifPresent(key -> stars.write(ctx, key));
  }

  /** None until a program is out, and no ballot where there has never been a vote. */
  List<Frame.Tab> tabs(String here) {
    List<Frame.Tab> tabs = new ArrayList<>();
    if (store.versions().count() > 0) {
      tabs.add(Frame.Tab.of("Program", "/program", here));
      tabs.add(Frame.Tab.of("My itinerary", "/itinerary", here));
      if (!store.settings().awaitsVoting()) {
        tabs.add(Frame.Tab.of("Ballot", "/vote", here));
      }
    }
    return tabs;
  }

  /** The link that reopens this browser's ballot. */
  String privateLink(Context ctx) {
    Optional<String> handed = Optional.ofNullable(ctx.attribute("handed"));
    return site.link(ctx, "/ballot/" + handed.or(() -> cookie.read(ctx)).orElseThrow());
  }

  Frame frame(String path, String title) {
    return new Frame(Frame.Side.ATTENDEE, store.snapshots().lastSeen().title(), title, tabs(path));
  }

  void page(Context ctx, String template, String title, Map<String, ?> values) {
    Reply.page(ctx, template, frame(ctx.path(), title), values);
  }

  void message(Context ctx, String title, String text) {
    page(ctx, "message", title, Map.of("text", text));
  }
}
