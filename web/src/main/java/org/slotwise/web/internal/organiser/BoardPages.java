package org.slotwise.web.internal.organiser;

import static java.util.stream.Collectors.joining;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.model.Talk;
import org.slotwise.result.MoveOption;
import org.slotwise.text.Words;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Session;
import org.slotwise.web.internal.board.BoardView;
import org.slotwise.web.internal.board.Notice;
import org.slotwise.web.internal.board.TalkMoves;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.BackgroundSolve;
import org.slotwise.web.internal.planning.Editor;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.store.WorkingProgram;
import org.slotwise.web.internal.view.Phrases;

/** The board, its move previews, and the edits made on it. */
public final class BoardPages {
  private static final String PAGE = "/organiser/board";

  private final Desk desk;
  private final Plans plans;
  private final Editor editor;
  private final BackgroundSolve solver;
  private @Nullable BoardView latest;

  public BoardPages(Desk desk, Plans plans, Editor editor, BackgroundSolve solver) {
    this.desk = desk;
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
    routes.post(PAGE + "/title", this::nameSession);
    routes.post(PAGE + "/optional", this::makeOptional);
    routes.post(PAGE + "/undo", ctx -> travel(ctx, false));
    routes.post(PAGE + "/redo", ctx -> travel(ctx, true));
  }

  /**
   * Lays the board out ahead of its first visit, which would meet any failure again and tell it.
   */
  public void prepare(Plan plan) {
    if (plan.hasTalksAndGrid()) {
      var unused = CompletableFuture.runAsync(() -> view(plan));
    }
  }

  private synchronized BoardView view(Plan plan) {
    if (latest == null || !latest.plan().equals(plan)) {
      latest = new BoardView(plan, plans.judge(plan));
    }
    return latest;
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
    BoardView board = view(plan);
    List<Notice> notices = new ArrayList<>();
    solver.ending(plan).flatMap(ending -> Notice.ofSolve(plan, ending)).ifPresent(notices::add);
    Notice.ofViolations(plan, board.standing().result()).ifPresent(notices::add);
    desk.page(
        ctx,
        "board",
        "Board",
        Map.of("board", board, "notices", notices, "solving", solving, "notes", solver.notes()));
  }

  private TalkMoves moves(Plan plan, Form form) {
    Talk talk = plan.outline().talk(form.exact("talk")).orElseThrow(NotFoundResponse::new);
    return new TalkMoves(view(plan), talk.id(), form.isOn("session"));
  }

  /** Those of every target that is drawn, or of those that the query names. */
  private void previews(Context ctx) {
    Form query = Form.ofQuery(ctx);
    Plan plan = plans.seen(query.exact("revision"));
    TalkMoves moves = moves(plan, query);
    BoardView board = view(plan);
    Talk talk = plan.outline().talk(query.exact("talk")).orElseThrow();

    Stream<String> details =
        moves
            .session()
            .map(
                session ->
                    Stream.of(
                        Words.count(session.events().size(), "talk"),
                        session.when(),
                        Words.room(session.room())))
            .orElseGet(
                () ->
                    Stream.of(
                            talk.speakers().stream(),
                            talk.track().stream(),
                            board.timetable().event(talk.id()).map(Event::place).stream())
                        .flatMap(part -> part));
    ctx.json(
        Map.of(
            "title",
            moves.session().map(Session::title).orElse(talk.title()),
            "details",
            details.map(Phrases::isolated).collect(joining(" · ")),
            "faults",
            moves.session().isPresent() ? List.of() : board.reasons(talk),
            "previews",
            query.has("target") ? moves.previews(query.list("target")) : moves.previews()));
  }

  private void explain(Context ctx) {
    Plan plan = plans.current();
    String talk = Form.ofQuery(ctx).exact("talk");
    ctx.json(
        Map.of(
            "summary",
            Phrases.sentence(Slotwise.explain(plan.pinned(), plan.program(), talk).summary())));
  }

  private void move(Context ctx) {
    Form form = Form.of(ctx);
    Plan plan = plans.seen(form.exact("revision"));
    TalkMoves moves = moves(plan, form);
    MoveOption made = moves.to(form.exact("target"));
    editor.move(
        plan,
        "moving "
            + (moves.session().isPresent()
                ? "a session"
                : Phrases.title(plan.outline(), form.exact("talk"))),
        moves.talks(),
        made);
    Set<String> placed = WorkingProgram.starts(made.program()).keySet();
    List<String> out = made.displaced().stream().filter(talk -> !placed.contains(talk)).toList();
    Reply.done(
        ctx,
        PAGE,
        (made.target().isPresent() ? "Moved." : "Left out.")
            + (made.gain().signum() == 0
                ? ""
                : " Wishes served " + Phrases.signed(made.gain()) + ".")
            + (out.isEmpty()
                ? ""
                : " " + Phrases.titles(plan.outline(), out, 2) + " went to the tray."));
  }

  private void pin(Context ctx) {
    Form form = Form.of(ctx);
    boolean pinned = form.isOn("pinned");
    editor.pin(form.exact("revision"), form.exact("talk"), pinned);
    Reply.done(ctx, PAGE, pinned ? "Pinned. A solve keeps its time and room." : "Unpinned.");
  }

  private void nameSession(Context ctx) {
    Form form = Form.of(ctx);
    Plan plan = plans.seen(form.exact("revision"));
    editor.nameSession(
        plan.revision(),
        new TalkMoves(view(plan), form.exact("talk"), true).talks(),
        form.text("title"));
    Reply.done(
        ctx,
        PAGE,
        form.text("title").isEmpty() ? "The session has its automatic title." : "Session renamed.");
  }

  private void makeOptional(Context ctx) {
    Form form = Form.of(ctx);
    editor.makeOptional(form.exact("revision"), form.all("talk"));
    Reply.done(ctx, PAGE, "Marked as optional. A later solve may still find a place.");
  }

  private void travel(Context ctx, boolean redo) {
    Reply.done(
        ctx,
        PAGE,
        (redo ? "Redid " : "Undid ") + editor.travel(Form.of(ctx).exact("revision"), redo) + ".");
  }
}
