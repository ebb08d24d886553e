package org.slotwise.web.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.web.internal.planning.Opening;
import org.slotwise.web.internal.planning.Scratch;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Store;

/**
 * Measures a server in another process, over loopback only. docs/web.md has the command.
 *
 * <p>2,000 attendees open a ballot of 500 talks and cast 20 votes each, as fast as the server takes
 * them and all from one address, while a solve runs. The server is then killed, and the votes are
 * counted in its database. Given a conference, it measures in Chromium how long the board, its
 * previews and the program take.
 */
final class LoadBenchmark {
  private static final int ATTENDEES = Integer.getInteger("attendees", 2_000);
  private static final int VOTES_EACH = 20;
  private static final int TALKS = 500;
  private static final int AT_ONCE = 50;
  private static final int PREVIEWS = 20;
  private static final int OPENINGS = 5;
  private static final Duration GIVE_UP = Duration.ofSeconds(90);

  private LoadBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path database = scratch.folder().resolve("benchmark.db");
      if (args.length == 0 || args[0].isEmpty()) {
        voting(database);
      } else {
        pages(database, Path.of(args[0]));
      }
    }
  }

  private static ServerProcess serve(
      Path database, Conference conference, Optional<Program> program) throws IOException {
    try (Store store = Store.open(database)) {
      Opening.fill(store, conference, program, Map.of("for", "voters"));
      store.settings().set(Settings.Switch.VOTING_CLOSED, false);
      // As it stands, since a real schedule may break a rule and still have to be shown.
      program.ifPresent(own -> store.versions().publish(1, "", store.snapshots().current(), own));
    }
    return ServerProcess.start(database);
  }

  private static void voting(Path database) throws IOException {
    Queue<Double> opens = new ConcurrentLinkedQueue<>();
    Queue<Double> votes = new ConcurrentLinkedQueue<>();
    Map<String, Map<String, Integer>> cast = new ConcurrentHashMap<>();
    try (ServerProcess server = serve(database, Samples.crowded(TALKS, 1_000), Optional.empty())) {
      Organiser organiser = Organiser.enter(server.port(), server.organiserLink());
      organiser.edit("solve", "seconds", String.valueOf(2 * GIVE_UP.toSeconds())).ok();
      Patience.until(() -> organiser.status().get("progress").has("value"));
      LightVoter.warmUp(server.port());
      long start = System.nanoTime();
      Together.run(
          AT_ONCE,
          first -> {
            for (int i = first;
                i < ATTENDEES && System.nanoTime() - start < GIVE_UP.toNanos();
                i += AT_ONCE) {
              LightVoter client = new LightVoter(server.port());
              timed(opens, client::openBallot);
              cast.put(client.ballot(), vote(client, new Random(i), votes));
            }
            return first;
          });
      System.out.printf(
          Locale.ROOT,
          "%d attendees cast %d votes in %.1f s, %d at a time; solve running throughout: %s%n",
          cast.size(),
          votes.size(),
          (System.nanoTime() - start) / 1e9,
          AT_ONCE,
          organiser.status().get("solving"));
    }
    print("vote", votes);
    print("opening a ballot", opens);
    System.out.println("lost after kill -9: " + lost(database, cast));
  }

  private static Map<String, Integer> vote(LightVoter client, Random random, Queue<Double> times) {
    Map<String, Integer> scores = new HashMap<>();
    for (int talk : random.ints(0, TALKS).distinct().limit(VOTES_EACH).toArray()) {
      int score = 1 + random.nextInt(2);
      timed(times, () -> client.vote("t" + talk, score));
      scores.put("t" + talk, score);
    }
    return scores;
  }

  private static long lost(Path database, Map<String, Map<String, Integer>> cast) {
    long missing = cast.values().stream().mapToLong(Map::size).sum();
    try (Store store = Store.open(database)) {
      Ballots stored = store.tally().ballots(store.outline());
      for (int i = 0; i < stored.size(); i++) {
        Map<String, BigDecimal> kept = stored.scores(i);
        missing -=
            cast.getOrDefault(stored.attendee(i), Map.of()).entrySet().stream()
                .filter(
                    vote ->
                        kept.getOrDefault(vote.getKey(), BigDecimal.ZERO).intValue()
                            == vote.getValue())
                .count();
      }
    }
    return missing;
  }

  /** A schedule is shown as it is, with free starts. Anything else is solved first. */
  private static void pages(Path database, Path file) throws IOException {
    Input input = ConferenceReader.read(file, ReadOptions.defaults());
    if (input.program().isPresent()) {
      input = ConferenceReader.read(file, ReadOptions.builder().step(5).build());
    }
    try (ServerProcess server = serve(database, input.conference(), input.program());
        Browser browser = new Browser(Browser.DESKTOP)) {
      if (input.program().isEmpty()) {
        Organiser organiser = Organiser.enter(server.port(), server.organiserLink());
        organiser.solve("seconds", "2");
        organiser.publish(1).ok();
      }
      browser.open(server.organiserLink());
      open(browser, "/program");
      open(browser, Organiser.BOARD);
      List<WebElement> cards = browser.driver().findElements(By.cssSelector(".shown [data-talk]"));
      List<Double> times = new ArrayList<>();
      for (int i = 0; i < PREVIEWS; i++) {
        WebElement card = cards.get(i * cards.size() / PREVIEWS);
        times.add(
            ((Number) browser.driver().executeAsyncScript(CLICK_AND_TIME, card)).doubleValue());
      }
      System.out.printf(
          Locale.ROOT,
          "%d targets in view; the first preview took %.0f ms%n",
          browser.count(".preview"),
          times.get(0));
      print("previews in view", times);
    }
  }

  /** From asking for the page to the first frame after its scripts have run, timed inside it. */
  private static void open(Browser browser, String path) {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < OPENINGS; i++) {
      browser.open("/organiser/files");
      browser.open(path);
      times.add(
          ((Number)
                  browser
                      .driver()
                      .executeAsyncScript(
                          "requestAnimationFrame(() => setTimeout(() => arguments[0](performance.now())))"))
              .doubleValue());
    }
    System.out.printf(Locale.ROOT, "%s: the first opening took %.0f ms%n", path, times.get(0));
    print(path, times);
  }

  private static final String CLICK_AND_TIME =
      """
      const [card, done] = arguments;
      card.scrollIntoView({ block: "center" });
      document.querySelector("#release").click();
      setTimeout(() => {
        const start = performance.now();
        card.click();
        const check = () => document.querySelector(".preview")
          ? setTimeout(() => done(performance.now() - start))
          : requestAnimationFrame(check);
        requestAnimationFrame(check);
      }, 300);
      """;

  private static void timed(Queue<Double> millis, Runnable request) {
    long start = System.nanoTime();
    request.run();
    millis.add((System.nanoTime() - start) / 1e6);
  }

  private static void print(String what, Collection<Double> millis) {
    List<Double> sorted = millis.stream().sorted().toList();
    int count = sorted.size();
    System.out.printf(
        Locale.ROOT,
        "%s: median %.0f ms, 99th percentile %.0f ms, slowest %.0f ms%n",
        what,
        sorted.get(count / 2),
        sorted.get((count * 99 + 99) / 100 - 1),
        sorted.get(count - 1));
  }
}
