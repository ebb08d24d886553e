package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.options.SolveOptions;
import org.slotwise.text.Words;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.BackgroundSolve;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Version;
import org.slotwise.web.internal.store.WorkingProgram;
import org.slotwise.web.internal.view.Phrases;

/** Starts and stops a solve, and says how it is going. */
public final class SolvePages {
  private enum Mode {
    AFRESH,
    REPAIR,
    KEEP_TIMES
  }

  private static final String PAGE = "/organiser/board";
  private static final int MOST_SECONDS = 24 * 60 * 60;
  private static final int NAMED = 3;
  private static final int MOST_MOVES = 100_000;

  private final Store store;
  private final Plans plans;
  private final BackgroundSolve solver;

  public SolvePages(Store store, Plans plans, BackgroundSolve solver) {
    this.store = store;
    this.plans = plans;
    this.solver = solver;
  }

  public void addTo(RoutesConfig routes) {
    routes.post(PAGE + "/solve", this::start);
    routes.post(PAGE + "/stop", this::stop);
    routes.get(PAGE + "/status", this::status);
  }

  private void start(Context ctx) {
    Form form = Form.of(ctx);
    Plan plan = plans.seen(form.exact("revision"));
    SolveOptions.Builder options = options(plan);
    form.whole("seconds", 1, MOST_SECONDS).map(Duration::ofSeconds).ifPresent(options::time);
    form.decimal("hop-cost").ifPresent(options::hopCost);
    Mode mode = form.choice("mode", Mode.class).orElse(Mode.AFRESH);
    if (mode == Mode.AFRESH) {
      askAboutEdits(form, plan);
    } else {
      options.from(startOfRepair(form, plan)).keepTimes(mode == Mode.KEEP_TIMES);
    }
    if (mode == Mode.REPAIR) {
      form.whole("max-moves", 0, MOST_MOVES).ifPresent(options::maxMoves);
    }
    solver.start(plan, options);
    Reply.done(ctx, PAGE, "");
  }

  /** Solves the board as it now is, with no questions. */
  void startDraft() {
    Plan plan = plans.current();
    solver.start(plan, options(plan));
  }

  private SolveOptions.Builder options(Plan plan) {
    return SolveOptions.builder()
        .threads(threads())
        .aim(plan.outline().aim())
        .hopCost(plan.outline().hopCost());
  }

  /** The board with every edit, unless the form asks for the published version. */
  private Program startOfRepair(Form form, Plan plan) {
    if (!form.isOn("published") && plan.draft().exists()) {
      return plan.draft().program();
    }
    Version version =
        store
            .versions()
            .latest()
            .orElseThrow(
                () -> new ConflictException("There is no program that could be repaired."));
    Map<String, Placement> published = WorkingProgram.starts(version.program());
    Map<String, Placement> board = WorkingProgram.starts(plan.program());
    List<String> differing =
        plan.outline().offeredTalks().stream()
            .map(Talk::id)
            .filter(talk -> !Objects.equals(published.get(talk), board.get(talk)))
            .toList();
    if (!differing.isEmpty() && plan.draft().exists()) {
      form.insist(
          List.of(
              "The board has %s elsewhere than version %s: %s."
                  .formatted(
                      Words.count(differing.size(), "talk"),
                      version.number(),
                      Phrases.titles(plan.outline(), differing, NAMED)),
              "Starting from that version drops these changes. Repair on the Board page keeps them."));
    }
    return version.program();
  }

  private static void askAboutEdits(Form form, Plan plan) {
    List<String> loose = plan.looseEdits();
    if (!loose.isEmpty()) {
      form.ask(
          List.of(
              "You have moved %s by hand: %s."
                  .formatted(
                      Words.count(loose.size(), "talk"),
                      Phrases.titles(plan.outline(), loose, NAMED)),
              "A new solve keeps only what is pinned."));
    }
  }

  /** Leaves a core to the voters for as long as there may be any. */
  private int threads() {
    int cores = Runtime.getRuntime().availableProcessors();
    return store.settings().isOn(Settings.Switch.VOTING_CLOSED) ? cores : Math.max(1, cores - 1);
  }

  private void stop(Context ctx) {
    solver.stop();
    Reply.done(ctx, PAGE, "");
  }

  private void status(Context ctx) {
    Optional<BackgroundSolve.Job> job = solver.running();
    ctx.json(
        Map.of(
            "solving", job.isPresent(),
            "revision", plans.revision(),
            "progress", job.map(SolvePages::figures).orElse(Map.of())));
  }

  private static Map<String, String> figures(BackgroundSolve.Job job) {
    Map<String, String> figures = new HashMap<>();
    figures.put("stage", job.stage());
    figures.put("elapsed", job.elapsed().toSeconds() + " s");
    job.progress()
        .ifPresent(
            progress -> {
              figures.put("bound", Words.number(progress.bound()));
              progress.value().ifPresent(value -> figures.put("value", Words.number(value)));
              progress
                  .value()
                  .ifPresent(value -> figures.put("gap", Words.gap(value, progress.bound())));
            });
    return figures;
  }
}
