package org.slotwise.web.internal.organiser;

import static java.util.stream.Collectors.joining;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slotwise.Slotwise;
import org.slotwise.model.Talk;
import org.slotwise.result.MoveOption;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.BackgroundSolve;
import org.slotwise.web.internal.planning.Editor;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.view.Phrases;

/** The board, its move previews, and the edits made on it. */
public final class BoardPages {
  private static final String PAGE = "/organiser/board";

  private final Desk desk;
  private final Store store;
  private final Plans plans;
  private final Editor editor;
  private final BackgroundSolve solver;

  public BoardPages(Desk desk, Store store, Plans plans, Editor editor, BackgroundSolve solver) {
    this.desk = desk;
    this.store = store;
    this.plans = plans;
    this.editor = editor;
    this.solver = solver;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PAGE, this::show);
    routes.get(PAGE + "/moves", this::previews);
    routes.get(PAGE + "/why", this::explain);
    routes.post(PAGE + "/move", this::move);
    routes.post(PAGE + "/pin", this::pin);
    routes.post(PAGE + "/optional", this::makeOptional);
    routes.post(PAGE + "/undo", ctx -> travel(ctx, false));
    routes.post(PAGE + "/redo", ctx -> travel(ctx, true));
  }

  private void show(Context ctx) {
    // Read first: a solve that ends in between then leaves the page waiting, not outdated.
    boolean solving = solver.running().isPresent();
    Plan plan = plans.current();
    if (!plan.hasTalksAndGrid()) {
      desk.page(
          ctx, "unready", "The board needs talks and a grid", Map.of("outline", plan.outline()));
      return;
    }
    Plans.Standing standing = plans.judge(plan);
    List<Notice> notices = new ArrayList<>();
    solver.ending(plan).flatMap(Notice::ofSolve).ifPresent(notices::add);
    Notice.ofBrokenRules(plan, standing).ifPresent(notices::add);
    desk.page(
        ctx,
        "board",
        "Board",
        Map.of(
            "plan", plan,
            "board", new BoardView(plan),
            "standing", standing,
            "notices", notices,
            "solving", solving,
            "published", store.versions().count()));
  }

  private void previews(Context ctx) {
    Form query = Form.ofQuery(ctx);
    Plan plan = plans.seen(query.exact("revision"));
    Talk talk = plan.outline().talk(query.exact("talk")).orElseThrow(NotFoundResponse::new);
    String details =
        Stream.of(talk.speakers().stream(), talk.track().stream(), Stream.of(talk.id()))
            .flatMap(part -> part)
            .collect(joining(" · "));
    ctx.json(
        Map.of(
            "title",
            talk.title(),
            "details",
            details,
            "previews",
            MovePreview.all(plan, talk.id())));
  }

  private void explain(Context ctx) {
    Plan plan = plans.current();
    String talk = Form.ofQuery(ctx).exact("talk");
    ctx.json(Map.of("summary", Slotwise.explain(plan.pinned(), plan.program(), talk).summary()));
  }

  private void move(Context ctx) {
    Form form = Form.of(ctx);
    String revision = form.exact("revision");
    Plan plan = plans.seen(revision);
    String talk = form.exact("talk");
    MoveOption made =
        Slotwise.moves(plan.pinnedBut(List.of(talk)), plan.program(), talk).stream()
            .filter(
                move -> MovePreview.target(plan.conference(), move).equals(form.exact("target")))
            .findFirst()
            .orElseThrow(() -> new ConflictException("The talk cannot go there."));
    editor.move(plan, "moving " + Phrases.title(plan.outline(), talk), List.of(talk), made);
    String effect =
        made.gain().signum() == 0
            ? "The value stays the same."
            : "Value " + Phrases.signed(made.gain()) + ".";
    Reply.done(ctx, PAGE, (made.target().isPresent() ? "Moved. " : "Left out. ") + effect);
  }

  private void pin(Context ctx) {
    Form form = Form.of(ctx);
    boolean pinned = form.isOn("pinned");
    editor.pin(form.exact("revision"), form.exact("talk"), pinned);
    Reply.done(ctx, PAGE, pinned ? "Pinned. A solve keeps it in this slot and room." : "Unpinned.");
  }

  private void makeOptional(Context ctx) {
    Form form = Form.of(ctx);
    editor.makeOptional(form.exact("revision"), form.all("talk"));
    Reply.done(ctx, PAGE, "Left out. The program can go without it.");
  }

  private void travel(Context ctx, boolean redo) {
    Reply.done(
        ctx,
        PAGE,
        (redo ? "Redid " : "Undid ") + editor.travel(Form.of(ctx).exact("revision"), redo) + ".");
  }
}
