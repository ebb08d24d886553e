package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.slotwise.options.Aim;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.planning.Editor;
import org.slotwise.web.internal.planning.Edits;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Store;

/** The first page: how far the conference has come, and its name, zone and size. */
public final class OverviewPages {

  private static final int MOST_PEOPLE = 10_000_000;

  private final Desk desk;
  private final Store store;
  private final Plans plans;
  private final Editor editor;
  private final Site site;
  private final Consumer<Plan> onVisit;

  public OverviewPages(
      Desk desk, Store store, Plans plans, Editor editor, Site site, Consumer<Plan> onVisit) {
    this.onVisit = onVisit;
    this.editor = editor;
    this.desk = desk;
    this.store = store;
    this.plans = plans;
    this.site = site;
  }

  public void addTo(RoutesConfig routes) {
    routes.get("/organiser", this::show);
    routes.post("/organiser/details", this::saveDetails);
  }

  private void show(Context ctx) {
    Plan plan = plans.current();
    desk.page(
        ctx,
        "overview",
        "Overview",
        Map.of(
            "outline",
            plan.outline(),
            "steps",
            Step.all(store, plan),
            "link",
            site.link(ctx, "/"),
            "secretLink",
            site.link(ctx, Door.path(store.settings().organiserSecret()))));
    onVisit.accept(plan);
  }

  private void saveDetails(Context ctx) {
    Form form = Form.of(ctx);
    Optional<ZoneId> zone = form.parse("time-zone", "a zone such as Europe/Paris", ZoneId::of);
    Optional<Integer> people = form.whole("attendance", 1, MOST_PEOPLE);
    Map<String, String> settings = new HashMap<>();
    form.choice("for", Aim.class)
        .ifPresent(aim -> settings.put(Outline.FOR, aim.name().toLowerCase(Locale.ROOT)));
    editor.edit(
        "the change of details",
        now ->
            form.agreeTo(Edits.setDetails(now, form.exact("seen"), form.text("name"), zone, people))
                .withSettings(settings));
    Reply.done(ctx, "/organiser", "Details saved.");
  }
}
