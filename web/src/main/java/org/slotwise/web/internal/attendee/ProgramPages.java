package org.slotwise.web.internal.attendee;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.model.Talk;
import org.slotwise.timetable.Timetable;
import org.slotwise.web.internal.http.Access;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Refusal;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Stars;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Version;
import org.slotwise.web.internal.view.Frame;

/** The latest published program, the stars that visitors give, their itineraries, and the feeds. */
public final class ProgramPages {
  private final Store store;
  private final Visitors visitors;
  private final Site site;
  private final Ways ways;
  private @Nullable HostedPage page;

  public ProgramPages(Store store, Visitors visitors, Site site, Plans plans) {
    this.store = store;
    this.visitors = visitors;
    this.site = site;
    ways = new Ways(store, plans);
  }

  public void addTo(RoutesConfig routes) {
    routes.get("/program", this::program, Access.PUBLIC);
    for (OutputFormat format :
        List.of(OutputFormat.ICALENDAR, OutputFormat.FRAB_XML, OutputFormat.FRAB_JSON)) {
      routes.get(
          "/program." + format.extension(),
          ctx -> feed(ctx, format, Version::timetable),
          Access.PUBLIC);
    }
    routes.get(
        "/stars",
        ctx -> ctx.json(Map.of("talks", visitors.wishes(ctx).scores().keySet())),
        Access.PUBLIC);
    routes.post("/stars", this::star, Access.PUBLIC);
    routes.get("/itinerary", this::itinerary, Access.PUBLIC);
    routes.get("/itinerary/{key}/calendar.ics", this::itineraryFeed, Access.PUBLIC);
  }

  private void program(Context ctx) throws IOException {
    HostedPage hosted = page(published(), visitors.tabs("/program"));
    ctx.header("Content-Security-Policy", hosted.policy())
        .contentType(OutputFormat.HTML.mediaType())
        .result(hosted.html().getBytes(UTF_8));
  }

  private synchronized HostedPage page(Version version, List<Frame.Tab> tabs) throws IOException {
    if (page == null || page.version() != version.number() || !page.tabs().equals(tabs)) {
      page = HostedPage.of(version, tabs);
    }
    return page;
  }

  private void star(Context ctx) {
    Form form = Form.of(ctx);
    String talk = form.exact("talk");
    if (published().timetable().event(talk).isEmpty()) {
      throw new ConflictException("That talk is no longer in the program.");
    }
    int score = form.requiredWhole("score", 0, 1);
    visitors.star(ctx, talk, score > 0);
    ctx.json(Map.of("score", score));
  }

  private void itinerary(Context ctx) {
    Version version = published();
    Stars.Wishes wishes = visitors.wishes(ctx);
    if (wishes.scores().isEmpty()) {
      visitors.message(
          ctx,
          "No itinerary yet",
          "Star talks in the program, and they are gathered here.\nIf you voted elsewhere, open your private link in this browser.");
      return;
    }
    Timetable way = ways.of(version, wishes);
    List<Talk> missed =
        version.outline().conference().talks().stream()
            .filter(
                talk -> wishes.scores().containsKey(talk.id()) && way.event(talk.id()).isEmpty())
            .toList();
    Optional<String> feed =
        wishes
            .feedKey()
            .filter(key -> way.clock().isDated())
            .map(key -> site.link(ctx, "/itinerary/" + key + "/calendar.ics"));
    visitors.page(
        ctx,
        "attendee/itinerary",
        "My itinerary",
        Map.of("version", version, "way", way, "missed", missed, "feed", feed));
  }

  private void itineraryFeed(Context ctx) throws IOException {
    Stars.Wishes wishes =
        store.stars().ofFeed(ctx.pathParam("key")).orElseThrow(NotFoundResponse::new);
    feed(ctx, OutputFormat.ICALENDAR, version -> ways.of(version, wishes));
  }

  private void feed(Context ctx, OutputFormat format, Function<Version, Timetable> content)
      throws IOException {
    Version version = published();
    if (!format.isWritable(version.outline().conference())) {
      throw new Refusal(HttpStatus.NOT_FOUND, "This program has no dates, and so no feed.");
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProgramWriter.write(content.apply(version), version.edition(), format, out);
    ctx.contentType(format.mediaType()).result(out.toByteArray());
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
