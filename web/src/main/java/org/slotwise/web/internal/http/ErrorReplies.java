package org.slotwise.web.internal.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.ServletException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.InvalidInputException;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.view.Frame;

/** Turns every exception into a status and a sentence. No visitor sees a stack trace. */
public final class ErrorReplies {
  private static final System.Logger LOG = System.getLogger(ErrorReplies.class.getName());

  private ErrorReplies() {}

  public static void addTo(RoutesConfig routes) {
    routes.exception(Refusal.class, (e, ctx) -> answer(ctx, e.status(), e.getMessage()));
    routes.exception(
        ConflictException.class, (e, ctx) -> answer(ctx, HttpStatus.CONFLICT, e.getMessage()));
    routes.exception(
        InvalidInputException.class,
        (e, ctx) -> answer(ctx, HttpStatus.BAD_REQUEST, e.getMessage()));
    routes.exception(
        ServletException.class,
        (e, ctx) ->
            answer(
                ctx,
                HttpStatus.BAD_REQUEST,
                "The upload is incomplete or too large.\nMaybe try again."));
    routes.exception(HttpResponseException.class, ErrorReplies::standard);
    routes.exception(Exception.class, ErrorReplies::unexpected);
  }

  private static void standard(HttpResponseException e, Context ctx) {
    HttpStatus status = HttpStatus.forStatus(e.getStatus());
    answer(ctx, status, status == HttpStatus.NOT_FOUND ? "There is no such page." : e.getMessage());
  }

  private static void unexpected(Exception e, Context ctx) {
    // The path is left out, since it may hold a private key.
    LOG.log(System.Logger.Level.ERROR, "A request failed", e);
    answer(
        ctx,
        HttpStatus.INTERNAL_SERVER_ERROR,
        "Something went wrong on the server.\nThe terminal that runs it has the details.");
  }

  private static void answer(Context ctx, HttpStatus status, @Nullable String reason) {
    String message = Objects.requireNonNullElse(reason, status.getMessage());
    ctx.status(status);
    if (status == HttpStatus.TOO_MANY_REQUESTS) {
      ctx.header("Retry-After", "1");
    }
    if (Reply.wantsJson(ctx)) {
      ctx.json(Map.of("message", message));
    } else {
      String[] parts = message.split("\n", 2);
      Frame frame = new Frame(Frame.Side.ATTENDEE, "Slotwise", parts[0], List.of());
      Reply.page(ctx, "message", frame, Map.of("text", parts.length > 1 ? parts[1] : ""));
    }
  }
}
