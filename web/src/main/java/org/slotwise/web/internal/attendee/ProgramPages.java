package org.slotwise.web.internal.attendee;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slotwise.Slotwise;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.web.internal.http.Access;
import org.slotwise.web.internal.http.Refusal;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.store.Draft;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Version;
import org.slotwise.web.internal.store.Voter;

/** The latest published program, each attendee's way through it, and their calendar feeds. */
public final class ProgramPages {
  private final Store store;
  private final Visitors visitors;
  private final Site site;

  public ProgramPages(Store store, Visitors visitors, Site site) {
    this.store = store;
    this.visitors = visitors;
    this.site = site;
  }

  public void addTo(RoutesConfig routes) {
    routes.get("/program", this::program, Access.PUBLIC);
    routes.get("/program.ics", this::programFeed, Access.PUBLIC);
    routes.get("/itinerary", this::itinerary, Access.PUBLIC);
    routes.get("/itinerary/{key}/calendar.ics", this::itineraryFeed, Access.PUBLIC);
  }

  private void program(Context ctx) {
    Version version = published();
    visitors.page(
        ctx,
        "attendee/program",
        "Program",
        Map.of(
            "version", version,
            "scores", visitors.voter(ctx).map(store.ballots()::scores).orElse(Map.of()),
            "feed", feedLink(ctx, version, "/program.ics")));
  }

  private void itinerary(Context ctx) {
    Version version = published();
    Optional<Voter> voter = visitors.voter(ctx);
    Map<String, Integer> scores = voter.map(store.ballots()::scores).orElse(Map.of());
    if (scores.isEmpty()) {
      visitors.message(
          ctx,
          "No itinerary yet",
          "An itinerary is made from your ballot, and this browser holds no votes.\n"
              + "If you voted elsewhere, open your private link here.");
      return;
    }
    Program way = way(version, scores);
    Set<String> attended = Draft.starts(way).keySet();
    visitors.page(
        ctx,
        "attendee/itinerary",
        "My itinerary",
        Map.of(
            "version", version,
            "way", way,
            "scores", scores,
            "missed",
                version.outline().conference().talks().stream()
                    .filter(talk -> scores.containsKey(talk.id()) && !attended.contains(talk.id()))
                    .toList(),
            "feed",
                feedLink(
                    ctx,
                    version,
                    "/itinerary/" + voter.orElseThrow().feedKey() + "/calendar.ics")));
  }

  /** The talks that the core picks for a conference with this one ballot. */
  private static Program way(Version version, Map<String, Integer> scores) {
    Map<String, Integer> known = new HashMap<>(scores);
    known.keySet().removeIf(talk -> !version.outline().offers(talk));
    Ballots own = Ballots.builder().add("attendee", known).build();
    Conference conference = version.outline().conference().toBuilder().ballots(own).build();
    return Slotwise.itineraries(conference, version.program()).apply(0);
  }

  private Optional<String> feedLink(Context ctx, Version version, String path) {
    return Optional.of(site.link(ctx, path)).filter(link -> hasCalendar(version));
  }

  private static boolean hasCalendar(Version version) {
    return OutputFormat.ICALENDAR.isWritable(version.outline().conference());
  }

  private void programFeed(Context ctx) throws IOException {
    Version version = published();
    calendar(ctx, version, version.program());
  }

  private void itineraryFeed(Context ctx) throws IOException {
    Map<String, Integer> scores =
        store.stars().ofFeed(ctx.pathParam("key")).orElseThrow(NotFoundResponse::new);
    Version version = published();
    calendar(ctx, version, way(version, scores));
  }

  private static void calendar(Context ctx, Version version, Program program) throws IOException {
    if (!hasCalendar(version)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "This program has no dates, and so no calendar.");
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProgramWriter.calendar(version.outline().conference(), program, out);
    ctx.contentType(OutputFormat.ICALENDAR.mediaType()).result(out.toByteArray());
  }

  private Version published() {
    return store
        .versions()
        .latest()
        .orElseThrow(
            () ->
                new Refusal(HttpStatus.NOT_FOUND, "The program is not out yet.\nCome back soon."));
  }
}
