package org.slotwise.web.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.HttpStatus;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  private static final int VENUE = 2_000;

  private static void assertAdmitsThenLimits(RateLimit limit, int burst) {
    IntStream.range(0, burst).forEach(i -> limit.admit("venue"));
    assertThatThrownBy(() -> IntStream.range(0, 1_000_000).forEach(i -> limit.admit("venue")))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.status()).isEqualTo(HttpStatus.TOO_MANY_REQUESTS));
    limit.admit("elsewhere");
  }

  @Test
  void aWholeVenueCanOpenItsBallotsAtOnce() {
    assertAdmitsThenLimits(RateLimit.ballotsPerAddress(), VENUE);
  }

  @Test
  void aWholeVenueCanLoadThePageAndCastTwentyVotesEachAtOnce() {
    assertAdmitsThenLimits(RateLimit.requestsPerAddress(), VENUE * (10 + 20));
  }
}
