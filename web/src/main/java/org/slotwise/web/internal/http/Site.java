package org.slotwise.web.internal.http;

import io.javalin.http.Context;
import java.net.URI;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How the server is reached.
 *
 * @param publicUrl the address that people use, if a proxy or a host name stands in front
 * @param loopback whether only this computer can connect
 * @param trustProxy whether the last entry of {@code X-Forwarded-For} names the client
 */
public record Site(Optional<URI> publicUrl, boolean loopback, boolean trustProxy) {
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)])(:\\d+)?");

  /** The absolute form of a path, for a link that leaves the browser. */
  public String link(Context ctx, String path) {
    return publicUrl.map(URI::toString).orElseGet(() -> "http://" + host(ctx)) + path;
  }

  /** Whether the links work on this computer alone. */
  public boolean isPrivate() {
    return loopback && publicUrl.isEmpty();
  }

  /** The address that rate limits count against. */
  public String client(Context ctx) {
    String forwarded = String.join(",", Collections.list(ctx.req().getHeaders("X-Forwarded-For")));
    // The client can write any entry but the last, which the proxy itself adds.
    return trustProxy && !forwarded.isEmpty()
        ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
        : ctx.req().getRemoteAddr();
  }

  /** Whether this request came through the public address, and that address uses TLS. */
  boolean isSecure(Context ctx) {
    boolean direct = isLoopbackHost(ctx) && ctx.header("X-Forwarded-For") == null;
    return !direct && publicUrl.filter(url -> url.getScheme().equals("https")).isPresent();
  }

  /** On loopback, a strange host name is another site that has pointed its name at us. */
  boolean answersTo(Context ctx) {
    String name = host(ctx).replaceFirst(":\\d+$", "");
    return !loopback
        || isLoopbackHost(ctx)
        || publicUrl.filter(url -> name.equals(url.getHost())).isPresent();
  }

  /** Whether the browser says that one of our own pages made this request. */
  boolean isOwnPage(Context ctx) {
    String relation = ctx.header("Sec-Fetch-Site");
    if (relation != null) {
      return relation.equals("same-origin");
    }
    // Browsers leave that header out without TLS, but always name the origin of a POST.
    String origin = ctx.header("Origin");
    return ("http://" + host(ctx)).equalsIgnoreCase(origin)
        || publicUrl.filter(url -> url.toString().equalsIgnoreCase(origin)).isPresent();
  }

  private static boolean isLoopbackHost(Context ctx) {
    return LOOPBACK_HOST.matcher(host(ctx)).matches();
  }

  private static String host(Context ctx) {
    return Optional.ofNullable(ctx.header("Host")).orElse("").toLowerCase(Locale.ROOT);
  }
}
