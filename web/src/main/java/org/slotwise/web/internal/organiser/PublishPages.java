package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.web.internal.board.Notice;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.planning.Editor;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.planning.Revision;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Version;
import org.slotwise.web.internal.store.Versions;

/** Publishes the board as a version, and shows what changed between versions. */
public final class PublishPages {
  private static final String PAGE = "/organiser/publish";

  private final Desk desk;
  private final Versions versions;
  private final Plans plans;
  private final Editor editor;
  private final Site site;

  public PublishPages(Desk desk, Store store, Plans plans, Editor editor, Site site) {
    this.site = site;
    this.desk = desk;
    this.versions = store.versions();
    this.plans = plans;
    this.editor = editor;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PAGE, this::show);
    routes.post(PAGE, this::publish);
    routes.get(PAGE + "/version", this::showVersion);
    routes.post(PAGE + "/restore", this::restore);
  }

  private void show(Context ctx) {
    Plan plan = plans.current();
    List<Version> newestFirst =
        IntStream.iterate(versions.count(), number -> number > 0, number -> number - 1)
            .mapToObj(number -> versions.find(number).orElseThrow())
            .toList();
    Optional<Notice> broken =
        Optional.of(plan)
            .filter(Plan::hasTalksAndGrid)
            .flatMap(ready -> Notice.ofViolations(ready, plans.judge(ready).result()));
    Optional<Differences> changes =
        versions.latest().map(latest -> Differences.between(latest.timetable(), plan.timetable()));
    String origin = site.link(ctx, "");
    desk.page(
        ctx,
        "publish",
        "Publish",
        Map.of(
            "plan",
            plan,
            "versions",
            newestFirst,
            "site",
            origin,
            "broken",
            broken,
            "changes",
            changes));
  }

  private void publish(Context ctx) {
    Form form = Form.of(ctx);
    int number = form.requiredWhole("number", 1, Integer.MAX_VALUE);
    editor.publish(form.exact("revision"), number, form.text("note"));
    Reply.done(ctx, PAGE, "Version " + number + " is published.");
  }

  private void showVersion(Context ctx) {
    Form query = Form.ofQuery(ctx);
    Version version = version(query);
    int since = query.whole("since", 1, versions.count()).orElse(version.number() - 1);
    Optional<Differences> changes =
        versions
            .find(since)
            .map(earlier -> Differences.between(earlier.timetable(), version.timetable()));
    desk.page(
        ctx,
        "version",
        "Version " + version.number(),
        Map.of(
            "version", version, "since", since, "revision", plans.revision(), "changes", changes));
  }

  private void restore(Context ctx) {
    Form form = Form.of(ctx);
    Version version = version(form);
    editor.edit(
        "restoring version " + version.number(),
        now -> form.agreeTo(Revision.ofRestoring(now.seen(form.exact("revision")), version)));
    Reply.done(ctx, "/organiser/board", "Version " + version.number() + " is on the board.");
  }

  private Version version(Form form) {
    return versions
        .find(form.requiredWhole("number", 1, Integer.MAX_VALUE))
        .orElseThrow(NotFoundResponse::new);
  }
}
