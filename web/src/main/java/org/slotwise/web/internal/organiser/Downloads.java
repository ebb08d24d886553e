package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.slotwise.Slotwise;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.Edition;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.model.Conference;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.Opening;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.planning.Scratch;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Version;

/** The program in every format, the conference as tables, and a backup of the database. */
public final class Downloads {
  private static final String PATH = "/organiser/download";

  private final Store store;
  private final Plans plans;

  public Downloads(Store store, Plans plans) {
    this.store = store;
    this.plans = plans;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PATH + "/program", this::program);
    routes.get(PATH + "/conference.xlsx", this::workbook);
    routes.get(PATH + "/conference.zip", this::tables);
    routes.get(PATH + "/backup.db", this::backup);
  }

  /** What a format is called on its button. */
  public static String label(OutputFormat format) {
    return switch (format) {
      case CSV -> "CSV";
      case XLSX -> "Excel";
      case HTML -> "Report";
      case MARKDOWN -> "Markdown";
      case ICALENDAR -> "Calendar";
      case FRAB_XML -> "frab XML";
      case FRAB_JSON -> "frab JSON";
    };
  }

  /** A published version if the query numbers one, and otherwise the board. */
  private void program(Context ctx) throws IOException {
    Form query = Form.ofQuery(ctx);
    OutputFormat format =
        query.choice("format", OutputFormat.class).orElseThrow(NotFoundResponse::new);
    int number = query.whole("version", 0, Integer.MAX_VALUE).orElse(0);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    UnaryOperator<Edition> audience =
        edition -> query.isOn("public") ? edition.forAttendees() : edition;
    List<String> warnings;
    if (number == 0) {
      Plan plan = plans.current();
      int published = store.versions().count();
      Edition next =
          published == 0
              ? Edition.first()
              : Edition.published(published + 1, Instant.now().truncatedTo(ChronoUnit.SECONDS));
      warnings =
          ProgramWriter.write(
              plan.conference(), plans.judge(plan).proven(), audience.apply(next), format, out);
    } else {
      Version version = store.versions().find(number).orElseThrow(NotFoundResponse::new);
      Conference conference = plans.withBallots(version.outline());
      warnings =
          ProgramWriter.write(
              conference,
              Slotwise.check(conference, version.program()),
              audience.apply(version.edition()),
              format,
              out);
    }
    send(
        ctx,
        "program-" + (number == 0 ? "draft" : "v" + number) + "." + format.extension(),
        out,
        warnings);
  }

  private void workbook(Context ctx) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    send(ctx, "conference.xlsx", out, ConferenceWriter.writeWorkbook(asCast(), settings(), out));
  }

  private void tables(Context ctx) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> warnings;
    try (Scratch scratch = Scratch.create();
        ZipOutputStream zip = new ZipOutputStream(out)) {
      warnings = ConferenceWriter.write(asCast(), settings(), scratch.folder());
      for (Path table : ConferenceWriter.files(scratch.folder())) {
        zip.putNextEntry(new ZipEntry("conference/" + table.getFileName()));
        Files.copy(table, zip);
      }
    }
    send(ctx, "conference.zip", out, warnings);
  }

  /** The pins go along as rules. The votes go unweighted, since weighting cannot be undone. */
  private Conference asCast() {
    Plan plan = plans.current();
    return plan.pinned().toBuilder().ballots(store.tally().ballots(plan.outline())).build();
  }

  private void backup(Context ctx) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path copy = scratch.folder().resolve("backup.db");
      store.backUp(copy);
      Reply.download(ctx, "slotwise-backup.db", Files.readAllBytes(copy));
    }
  }

  private Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>(store.outline().settings());
    settings.put(Outline.FOR, store.outline().isForEveryone() ? "everyone" : "voters");
    if (store.settings().isOn(Settings.Switch.EQUAL_WEIGHTING)) {
      settings.put(Opening.WEIGHTING, "equal");
    }
    return settings;
  }

  /**
   * A browser shows nothing of a download but its name, so the page asks for the warnings apart.
   */
  private static void send(
      Context ctx, String name, ByteArrayOutputStream content, List<String> warnings) {
    if (Form.ofQuery(ctx).isOn("warnings")) {
      // The writers' hints name options of the command line.
      ctx.json(
          Map.of(
              "warnings",
              warnings.stream()
                  .map(
                      warning ->
                          warning.replaceFirst(
                              " Maybe [^.]*--time-zone.*", " The Overview sets one."))
                  .toList()));
    } else {
      Reply.download(ctx, name, content.toByteArray());
    }
  }
}
