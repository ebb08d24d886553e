package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.InvalidInputException;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.Upload;
import org.slotwise.web.internal.planning.UploadReader;
import org.slotwise.web.internal.planning.Uploads;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.view.Phrases;

/** Takes files in, shows what was understood, and applies them. */
public final class UploadPages {
  private static final String PAGE = "/organiser/files";

  private final Desk desk;
  private final Store store;
  private final Uploads uploads;

  public UploadPages(Desk desk, Store store, Uploads uploads) {
    this.desk = desk;
    this.store = store;
    this.uploads = uploads;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PAGE, this::show);
    routes.post(PAGE, this::receive);
    routes.get(PAGE + "/review", this::review);
    routes.post(PAGE + "/apply", this::apply);
  }

  private void show(Context ctx) {
    desk.page(ctx, "files", "Files", Map.of("conference", store.outline().conference()));
  }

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
    Reply.done(
        ctx,
        Phrases.link(PAGE + "/review", "upload", uploads.read(files, () -> options(form))),
        "");
  }

  private ReadOptions.Builder options(Form form) {
    ReadOptions.Builder options = ReadOptions.builder().ignoreUnknown(form.isOn("ignore-unknown"));
    form.choice("layout", ReadOptions.Layout.class).ifPresent(options::layout);
    form.choice("cells", ReadOptions.Cells.class).ifPresent(options::cells);
    form.choice("date-order", ReadOptions.DateOrder.class).ifPresent(options::dateOrder);
    form.choice("decimal", ReadOptions.Decimal.class).ifPresent(options::decimal);
    form.parse("column", "a column's name", name -> name).ifPresent(options::column);
    form.parse("scores", "numbers such as 2,1", UploadPages::numbers).ifPresent(options::scores);
    form.parse("categories", "answers such as yes;maybe", all -> form.list("categories"))
        .ifPresent(options::categories);
    form.parse("encoding", "a name such as windows-1252", Charset::forName)
        .ifPresent(options::encoding);
    form.decimal("span").ifPresent(options::span);
    form.parse("time-zone", "a zone such as Europe/Paris", ZoneId::of)
        .or(store.outline().conference()::timeZone)
        .ifPresent(options::timeZone);
    return options;
  }

  private static List<BigDecimal> numbers(String list) {
    return Stream.of(list.split(",", -1)).map(String::strip).map(BigDecimal::new).toList();
  }

  private void review(Context ctx) {
    String id = Form.ofQuery(ctx).exact("upload");
    desk.page(ctx, "review", "Is this right?", Map.of("id", id, "upload", uploads.find(id)));
  }

  private void apply(Context ctx) {
    Upload upload = uploads.apply(Form.of(ctx).exact("upload"));
    String next = upload.program().isPresent() ? "/organiser/board" : "/organiser";
    Reply.done(ctx, next, "Took in " + String.join(", ", upload.brings()) + ".");
  }
}
