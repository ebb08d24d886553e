package org.slotwise.web.internal.organiser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import org.slotwise.text.Words;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.view.Phrases;
import org.slotwise.web.internal.view.QrCode;

/** Opens and closes voting, hands out its link and codes, and shows the turnout. */
public final class VotingPages {
  private static final String PAGE = "/organiser/voting";
  private static final int MOST_CODES = 50_000;

  private final Desk desk;
  private final Store store;
  private final Site site;
  private final Runnable onOpening;

  public VotingPages(Desk desk, Store store, Site site, Runnable onOpening) {
    this.onOpening = onOpening;
    this.desk = desk;
    this.store = store;
    this.site = site;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PAGE, this::show);
    routes.post(PAGE + "/switch", this::setSwitch);
    routes.get(PAGE + "/qr.svg", this::qrCode);
    routes.get(PAGE + "/poster", this::poster);
    routes.post(PAGE + "/invitations", this::createCodes);
    routes.get(PAGE + "/invitations.csv", this::downloadCodes);
  }

  private void show(Context ctx) {
    desk.page(
        ctx,
        "voting",
        "Voting",
        Map.of(
            "link", site.link(ctx, "/"),
            "localOnly", site.isPrivate(),
            "open", !store.settings().isOn(Settings.Switch.VOTING_CLOSED),
            "invited", store.settings().isOn(Settings.Switch.INVITATIONS_REQUIRED),
            "equal", store.settings().isOn(Settings.Switch.EQUAL_WEIGHTING),
            "batches", store.invitations().batches(),
            "turnout", TurnoutView.of(store.tally(), store.outline())));
  }

  private void setSwitch(Context ctx) {
    Form form = Form.of(ctx);
    Settings.Switch which =
        form.choice("switch", Settings.Switch.class).orElseThrow(NotFoundResponse::new);
    boolean on = form.isOn("on");
    store.settings().set(which, on);
    if (which == Settings.Switch.VOTING_CLOSED && !on) {
      onOpening.run();
    }
    Reply.done(
        ctx,
        PAGE,
        switch (which) {
          case VOTING_CLOSED -> on ? "Voting is closed." : "Voting is open.";
          case INVITATIONS_REQUIRED ->
              on ? "New ballots need a code." : "New ballots need no code.";
          case EQUAL_WEIGHTING -> on ? "Ballots weigh the same." : "Votes count as cast.";
        });
  }

  private void qrCode(Context ctx) {
    ctx.contentType("image/svg+xml").result(QrCode.svg(site.link(ctx, "/")));
  }

  private void poster(Context ctx) {
    desk.page(ctx, "poster", "Help shape the program", Map.of("link", site.link(ctx, "/")));
  }

  private void createCodes(Context ctx) {
    int count = Form.of(ctx).requiredWhole("count", 1, MOST_CODES);
    store.invitations().create(count);
    Reply.done(ctx, PAGE, Words.count(count, "code") + " made.");
  }

  /** Codes and links hold no character that CSV would have to quote. */
  private void downloadCodes(Context ctx) {
    int batch = Form.ofQuery(ctx).requiredWhole("batch", 1, Integer.MAX_VALUE);
    String table =
        store.invitations().codes(batch).stream()
            .map(
                code ->
                    code + "," + site.link(ctx, Phrases.link("/invitation", "code", code)) + "\r\n")
            .collect(joining("", "code,link\r\n", ""));
    Reply.download(ctx, "invitations-" + batch + ".csv", table.getBytes(UTF_8));
  }
}
