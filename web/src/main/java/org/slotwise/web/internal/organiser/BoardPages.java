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
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.result.MoveOption;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.BackgroundSolve;
import org.slotwise.web.internal.planning.DraftEditor;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.view.Words;

/** The board, its move previews, and the edits made on it. */
public final class BoardPages {
  private static final String PAGE = "/organiser/board";

  private final Desk desk;
  private final Store store;
  private final Plans plans;
  private final DraftEditor board;
  private final BackgroundSolve solver;

  public BoardPages(
      Desk desk, Store store, Plans plans, DraftEditor board, BackgroundSolve solver) {
    this.desk = desk;
    this.store = store;
    this.plans = plans;
    this.board = board;
    this.solver = solver;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PAGE, this::show);
    routes.get(PAGE + "/moves", this::previews);
    routes.get(PAGE + "/why", this::explain);
    routes.post(PAGE + "/move", this::move);
    routes.post(PAGE + "/pin", this::pin);
    routes.post(PAGE + "/undo", this::undo);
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
            "canUndo", store.drafts().canUndo(),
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
    Conference conference = plans.seen(revision).conference();
    MoveOption made =
        board.move(
            revision,
            form.exact("talk"),
            move -> MovePreview.target(conference, move).equals(form.exact("target")));
    String effect =
        made.gain().signum() == 0
            ? "The value stays the same."
            : "Value " + Words.signed(made.gain()) + ".";
    Reply.done(ctx, PAGE, (made.target().isPresent() ? "Moved. " : "Left out. ") + effect);
  }

  private void pin(Context ctx) {
    Form form = Form.of(ctx);
    boolean pinned = form.isOn("pinned");
    board.pin(form.exact("revision"), form.exact("talk"), pinned);
    Reply.done(ctx, PAGE, pinned ? "Pinned. A solve keeps it in this slot and room." : "Unpinned.");
  }

  private void undo(Context ctx) {
    Reply.done(ctx, PAGE, "Undid " + board.undo(Form.of(ctx).exact("revision")) + ".");
  }
}
