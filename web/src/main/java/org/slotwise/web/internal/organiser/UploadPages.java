package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.Starter;
import org.slotwise.model.InvalidInputException;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.Upload;
import org.slotwise.web.internal.planning.UploadChoices;
import org.slotwise.web.internal.planning.UploadReader;
import org.slotwise.web.internal.planning.Uploads;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.view.Phrases;

/** Takes files in, shows what was understood, and applies them. */
public final class UploadPages {
  private static final String PAGE = "/organiser/files";
  private static final String BOARD = "/organiser/board";
  private static final int MOST_ROOMS = 1_000;

  private final Desk desk;
  private final Store store;
  private final Uploads uploads;
  private final SolvePages solves;

  public UploadPages(Desk desk, Store store, Uploads uploads, SolvePages solves) {
    this.desk = desk;
    this.store = store;
    this.uploads = uploads;
    this.solves = solves;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PAGE, this::show);
    routes.post(PAGE, this::receive);
    routes.get(PAGE + "/review", this::review);
    routes.post(PAGE + "/review", this::readAgain);
    routes.post(PAGE + "/apply", this::apply);
  }

  private void show(Context ctx) {
    desk.page(ctx, "files", "Files", Map.of("conference", store.outline().conference()));
  }

  /** A fault in a table goes to the review page, which can settle it, if our own page is asking. */
  private void receive(Context ctx) throws IOException {
    Form form = Form.of(ctx);
    Optional<UploadReader.Role> role = form.choice("holds", UploadReader.Role.class);
    List<Uploads.Sent> files =
        ctx.uploadedFiles("files").stream()
            .filter(file -> !file.filename().isEmpty())
            .map(file -> new Uploads.Sent(file.filename(), role, file::content))
            .toList();
    if (files.isEmpty()) {
      throw new InvalidInputException("No file was sent.\nMaybe choose one first.");
    }
    Uploads.Review review = uploads.read(files, choices(form, Map.of()));
    if (review.upload().isEmpty() && (review.columns().isEmpty() || !form.isOn("ask"))) {
      uploads.discard(review.id());
      throw new InvalidInputException(review.fault());
    }
    toReview(ctx, review.id());
  }

  private UploadChoices choices(Form form, Map<String, String> mapped) {
    return UploadForm.read(form, store.outline().conference().timeZone(), mapped);
  }

  private void readAgain(Context ctx) throws IOException {
    Form form = Form.of(ctx);
    String id = form.exact("upload");
    uploads.readAgain(id, choices(form, uploads.find(id).choices().options().map()));
    toReview(ctx, id);
  }

  private static void toReview(Context ctx, String id) {
    Reply.done(ctx, Phrases.link(PAGE + "/review", "upload", id), "");
  }

  private void review(Context ctx) {
    Uploads.Review review = uploads.find(Form.ofQuery(ctx).exact("upload"));
    desk.page(
        ctx,
        "review",
        review.upload().isPresent() ? "Is this right?" : "The file raises a question",
        Map.of("review", review, "current", store.outline().conference()));
  }

  private void apply(Context ctx) throws IOException {
    Form form = Form.of(ctx);
    List<String> notes = new ArrayList<>();
    boolean drafts = form.isOn("draft");
    Upload upload =
        uploads.apply(
            form.exact("upload"),
            result ->
                drafts && result.conference().slots().isEmpty()
                    ? withGrid(result, form, notes)
                    : result);
    if (drafts) {
      solves.startDraft();
    }
    Reply.done(
        ctx,
        drafts || upload.parts().program().isPresent() ? BOARD : "/organiser",
        "Took in " + String.join(", ", upload.brings()) + ". " + String.join(" ", notes));
  }

  /** The grid that {@code init} would make for these talks. */
  private static Snapshot withGrid(Snapshot result, Form form, List<String> notes) {
    Starter.Builder starter = Starter.builder();
    GridForm.date(form, "first-day").ifPresent(starter::firstDay);
    form.whole("room-count", 1, MOST_ROOMS).ifPresent(starter::rooms);
    result.conference().timeZone().ifPresent(starter::timeZone);
    return result.with(starter.build().plan(result.conference(), notes::add));
  }
}
