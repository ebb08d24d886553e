package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.Edits;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.view.Tracks;

/** Lists, adds, edits and withdraws talks. */
public final class TalkPages {
  private static final String LIST = "/organiser/talks";
  private static final int MINUTES_IN_A_DAY = 24 * 60;

  private final Desk desk;
  private final Store store;

  public TalkPages(Desk desk, Store store) {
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
    Outline outline = store.outlines().current();
    desk.page(
        ctx,
        "talks",
        "Talks",
        Map.of(
            "outline",
            outline,
            "tracks",
            Tracks.of(outline),
            "votes",
            store.tally().votesByTalk()));
  }

  private void blank(Context ctx) {
    Outline outline = store.outlines().current();
    desk.page(ctx, "talk", "Add a talk", Map.of("outline", outline, "talk", Optional.empty()));
  }

  private void show(Context ctx) {
    Outline outline = store.outlines().current();
    Talk talk = outline.talk(Form.ofQuery(ctx).exact("id")).orElseThrow(NotFoundResponse::new);
    desk.page(ctx, "talk", "Edit talk", Map.of("outline", outline, "talk", Optional.of(talk)));
  }

  private void add(Context ctx) {
    Form form = Form.of(ctx);
    // A talk that an upload dropped may have left votes behind, which a new one must not inherit.
    Set<String> votedFor = store.tally().votesByTalk().keySet();
    store
        .outlines()
        .edit(
            outline -> {
              String id = form.text("id").isEmpty() ? freeId(outline, votedFor) : form.text("id");
              return outline.conference().toBuilder().talk(read(id, form)).build();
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
    store.outlines().edit(outline -> Edits.replaceTalk(outline, form.exact("seen"), edited));
    Reply.done(ctx, LIST, "Talk saved.");
  }

  private void withdraw(Context ctx) {
    Form form = Form.of(ctx);
    boolean withdrawn = form.isOn("withdrawn");
    store.outlines().edit(outline -> Edits.setWithdrawn(outline, form.exact("id"), withdrawn));
    Reply.done(ctx, LIST, withdrawn ? "Talk withdrawn. Its votes are kept." : "Talk restored.");
  }

  private static Talk read(String id, Form form) {
    Talk.Builder talk =
        Talk.builder(id)
            .title(form.text("title"))
            .description(form.text("abstract"))
            .speakers(form.list("speakers"))
            .track(form.text("track"))
            .group(form.text("group"))
            .needs(form.list("needs"));
    form.whole("minutes", 1, MINUTES_IN_A_DAY).ifPresent(talk::minutes);
    form.parse("required", "yes or no", "yes"::equals).ifPresent(talk::required);
    form.decimal("position").ifPresent(talk::position);
    return talk.build();
  }
}
