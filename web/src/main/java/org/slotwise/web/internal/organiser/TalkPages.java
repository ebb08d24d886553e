package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.formats.SpeakerList;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.Editor;
import org.slotwise.web.internal.planning.Edits;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.view.Phrases;

/** Lists, adds, edits and withdraws talks. */
public final class TalkPages {
  private static final String LIST = "/organiser/talks";
  private static final int MOST_PEOPLE = 1_000_000;
  private static final int MINUTES_IN_A_DAY = 24 * 60;

  private final Desk desk;
  private final Store store;
  private final Editor editor;

  public TalkPages(Desk desk, Store store, Editor editor) {
    this.editor = editor;
    this.desk = desk;
    this.store = store;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(LIST, this::list);
    routes.get(LIST + "/new", this::blank);
    routes.post(LIST + "/new", this::add);
    routes.get(LIST + "/edit", this::show);
    routes.post(LIST + "/edit", this::save);
    routes.post(LIST + "/withdraw", this::withdraw);
  }

  private void list(Context ctx) {
    Outline outline = store.outline();
    desk.page(
        ctx,
        "talks",
        "Talks",
        Map.of(
            "outline", outline, "tracks", outline.tracks(), "votes", store.tally().votesByTalk()));
  }

  private void blank(Context ctx) {
    Outline outline = store.outline();
    desk.page(ctx, "talk", "Add a talk", Map.of("outline", outline, "talk", Optional.empty()));
  }

  private void show(Context ctx) {
    Outline outline = store.outline();
    Talk talk = outline.talk(Form.ofQuery(ctx).exact("id")).orElseThrow(NotFoundResponse::new);
    desk.page(
        ctx,
        "talk",
        "Edit talk",
        Map.of(
            "outline",
            outline,
            "talk",
            Optional.of(talk),
            "board",
            Form.ofQuery(ctx).isOn("board")));
  }

  private void add(Context ctx) {
    Form form = Form.of(ctx);
    // A talk that an upload dropped may have left votes behind, which a new one must not inherit.
    Set<String> votedFor = store.tally().votesByTalk().keySet();
    editor.edit(
        "adding a talk",
        now -> {
          String id = form.text("id").isEmpty() ? freeId(now.outline(), votedFor) : form.text("id");
          return now.with(now.conference().toBuilder().talk(read(id, form)).build());
        });
    Reply.done(ctx, LIST, "Talk added.");
  }

  private static String freeId(Outline outline, Set<String> taken) {
    return Stream.iterate(outline.conference().talks().size() + 1, n -> n + 1)
        .map(n -> "t" + n)
        .filter(id -> outline.talk(id).isEmpty() && !taken.contains(id))
        .findFirst()
        .orElseThrow();
  }

  private void save(Context ctx) {
    Form form = Form.of(ctx);
    Talk edited = read(form.exact("id"), form);
    editor.edit(
        "editing " + Phrases.title(store.outline(), edited.id()),
        now -> form.agreeTo(Edits.replaceTalk(now, form.exact("seen"), edited)));
    Reply.done(ctx, back(form, edited.id()), "Talk saved.");
  }

  private void withdraw(Context ctx) {
    Form form = Form.of(ctx);
    boolean withdrawn = form.isOn("withdrawn");
    String id = form.exact("id");
    editor.edit(
        (withdrawn ? "withdrawing " : "restoring ") + Phrases.title(store.outline(), id),
        now -> Edits.setWithdrawn(now, id, withdrawn));
    Reply.done(
        ctx, back(form, id), withdrawn ? "Talk withdrawn. Its votes are kept." : "Talk restored.");
  }

  /** Back to the talk on the board, for one who came from there. */
  private static String back(Form form, String talk) {
    return form.isOn("board") ? Phrases.link("/organiser/board", "talk", talk) : LIST;
  }

  private static Talk read(String id, Form form) {
    Talk.Builder talk =
        Talk.builder(id)
            .title(form.text("title"))
            .description(form.text("abstract"))
            .speakers(SpeakerList.split(form.text("speakers")))
            .track(form.text("track"))
            .group(form.text("group"))
            .needs(form.list("needs"))
            .type(form.text("type"))
            .tags(form.list("tags"))
            .keywords(form.list("keywords"))
            .heading(form.text("heading"));
    form.whole("capacity", 0, MOST_PEOPLE).ifPresent(talk::capacity);
    form.whole("changeover", 0, MINUTES_IN_A_DAY).ifPresent(talk::changeover);
    form.decimal("votes").ifPresent(talk::votes);
    form.whole("minutes", 1, MINUTES_IN_A_DAY).ifPresent(talk::minutes);
    form.parse("required", "yes or no", "yes"::equals).ifPresent(talk::required);
    form.decimal("position").ifPresent(talk::position);
    return talk.build();
  }
}
