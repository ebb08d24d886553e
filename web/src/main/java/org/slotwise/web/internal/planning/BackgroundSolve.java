package org.slotwise.web.internal.planning;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slotwise.Slotwise;
import org.slotwise.likeness.LikenessReader;
import org.slotwise.likeness.LikenessReading;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.options.Aim;
import org.slotwise.options.Cancellation;
import org.slotwise.options.Progress;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.WorkingProgram;

/**
 * Runs one solve at a time, on its own thread and on a snapshot of the votes, so that it holds
 * nothing that a voter waits for.
 */
public final class BackgroundSolve implements AutoCloseable {
  /**
   * How the last solve ended.
   *
   * @param revision of the plan that it left behind
   * @param result empty if it could not run
   * @param from the program that it repaired, if it was a repair
   * @param failure why it could not; empty text otherwise
   */
  public record Ending(
      String revision, Optional<Result> result, Optional<Program> from, String failure) {}

  /** A solve that is under way. */
  public static final class Job {
    private final long startNanos = System.nanoTime();
    private final Cancellation cancellation = new Cancellation();
    private volatile Optional<Progress> progress = Optional.empty();

    private volatile String stage = "starting";

    private Job() {}

    /** What it is doing, in a few words. */
    public String stage() {
      return progress.flatMap(Progress::value).isPresent()
          ? "has a valid program, and seeks a better one"
          : stage;
    }

    public Duration elapsed() {
      return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    public Optional<Progress> progress() {
      return progress;
    }
  }

  private static final System.Logger LOG = System.getLogger(BackgroundSolve.class.getName());
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);

  private final Store store;
  private final Plans plans;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(BackgroundSolve::daemon);
  private volatile List<String> notes = List.of();
  private volatile Optional<Job> running = Optional.empty();
  private volatile Optional<Ending> ending = Optional.empty();

  public BackgroundSolve(Store store, Plans plans) {
    this.store = store;
    this.plans = plans;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "slotwise-solve");
    thread.setDaemon(true);
    return thread;
  }

  /** Starts solving around the pins of this plan, which must still be the current one. */
  public synchronized void start(Plan plan, SolveOptions.Builder options) {
    whileIdle(() -> store.snapshots().current().seen(plan.revision()));
    Job job = new Job();
    SolveOptions watched =
        options
            .cancellation(job.cancellation)
            .onProgress(progress -> job.progress = Optional.of(progress))
            .build();
    running = Optional.of(job);
    ending = Optional.empty();
    worker.execute(() -> run(plan, watched, job));
  }

  /** Ends the solve early. Its best program so far goes on the board. */
  public void stop() {
    running.ifPresent(job -> job.cancellation.cancel());
  }

  public Optional<Job> running() {
    return running;
  }

  /** How the last solve ended, for as long as nothing has changed since. */
  public Optional<Ending> ending(Plan plan) {
    return ending.filter(last -> last.revision().equals(plan.revision()));
  }

  /** Refuses an edit of the board that the end of a solve would overwrite. */
  synchronized <T> T whileIdle(Supplier<T> edit) {
    if (running.isPresent()) {
      throw busy();
    }
    return edit.get();
  }

  static ConflictException busy() {
    return new ConflictException("A solve is running. Wait for it, or stop it, and try again.");
  }

  private void run(Plan plan, SolveOptions options, Job job) {
    try {
      end(options, Optional.of(solve(withMeanings(plan, options, job), options)), "");
    } catch (InvalidInputException | ConflictException e) {
      end(options, Optional.empty(), String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      LOG.log(System.Logger.Level.ERROR, "A solve failed", e);
      end(options, Optional.empty(), "The terminal that runs the server has the details.");
    } finally {
      running = Optional.empty();
    }
  }

  /** Reading comes before the time that the search is given. */
  private Plan withMeanings(Plan plan, SolveOptions options, Job job) {
    Conference conference = plan.conference();
    if (options.aimFor(conference) == Aim.EVERYONE) {
      LikenessReading reading =
          plans
              .meanings()
              .read(
                  conference,
                  LikenessReader.builder()
                      .threads(options.threads())
                      .cancellation(options.cancellation())
                      .onProgress(
                          (done, total) ->
                              job.stage = "reading the talks: %s of %s".formatted(done, total))
                      .build());
      notes = reading.notes();
      conference = reading.conference();
    }
    job.stage = "searching";
    return new Plan(plan.snapshot(), conference, plan.votesRevision(), plan.program());
  }

  /** Where the last reading of the talks fell back on words alone, and why. */
  public List<String> notes() {
    return notes;
  }

  /** A repair of the board first tries to leave every talk that was moved by hand where it is. */
  private Result solve(Plan plan, SolveOptions options) {
    WorkingProgram draft = plan.draft();
    boolean ofBoard = options.from().filter(draft.program()::equals).isPresent();
    Set<String> held = new HashSet<>(draft.pins());
    if (ofBoard) {
      held.addAll(draft.byHand());
    }
    Result result = Slotwise.solve(plan.holding(held), options);
    if (!hasProgram(result) && !held.equals(draft.pins())) {

      result = Slotwise.solve(plan.pinned(), options);
    }
    if (hasProgram(result)) {
      WorkingProgram solved =
          draft.with(result.program(), plan.pins().keySet(), ofBoard ? draft.byHand() : Set.of());
      // Before the edit, which shows the program. A repair's proof holds only for as few moves.
      if (options.from().isEmpty()) {
        plans.remember(plan, result);
      }
      store
          .snapshots()
          .edit(
              options.from().isPresent() ? "the repair" : "the solve",
              now -> {
                ConflictException.requireSeen(
                    "the board", draft.revision(), now.draft().revision());
                return now.with(solved);
              });
    }
    return result;
  }

  private static boolean hasProgram(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE;
  }

  private void end(SolveOptions options, Optional<Result> result, String failure) {
    ending = Optional.of(new Ending(plans.revision(), result, options.from(), failure));
  }

  @Override
  public void close() {
    stop();
    worker.shutdown();
    try {
      if (!worker.awaitTermination(TIME_TO_STOP.toSeconds(), TimeUnit.SECONDS)) {
        LOG.log(System.Logger.Level.WARNING, "The running solve did not stop, and is lost.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
