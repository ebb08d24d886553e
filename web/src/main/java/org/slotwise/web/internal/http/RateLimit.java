package org.slotwise.web.internal.http;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.javalin.http.HttpStatus;
import java.time.Duration;

/** A token bucket for each client, of which only the most active are remembered. */
public final class RateLimit {
  private static final int MOST_CLIENTS = 100_000;

  private final LoadingCache<String, Bucket> buckets;

  private RateLimit(int burst, int perSecond) {
    buckets =
        Caffeine.newBuilder()
            .maximumSize(MOST_CLIENTS)
            .executor(Runnable::run)
            .build(client -> bucket(burst, perSecond));
  }

  /** Requests from one address, which may be a whole venue: 2,000 people with 30 taps at once. */
  static RateLimit requestsPerAddress() {
    return new RateLimit(60_000, 2_000);
  }

  /** New ballots from one address: a large hall scans the code in the same minute. */
  public static RateLimit ballotsPerAddress() {
    return new RateLimit(10_000, 2);
  }

  /** Votes on one ballot: faster than any thumb, so one script cannot use up a venue's share. */
  public static RateLimit votesPerBallot() {
    return new RateLimit(200, 10);
  }

  /** Counts one request, or refuses it. */
  public void admit(String client) {
    if (!buckets.get(client).tryConsume(1)) {
      throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "Too many requests. Try again in a moment.");
    }
  }

  private static Bucket bucket(int burst, int perSecond) {
    return Bucket.builder()
        .addLimit(limit -> limit.capacity(burst).refillGreedy(perSecond, Duration.ofSeconds(1)))
        .build();
  }
}
