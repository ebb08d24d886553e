package org.slotwise.internal.methods.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;

class RunTest {
  private static final Problem APART =
      Problem.of(
          Conference.builder()
              .ballots(Ballots.builder().approve("ann", "a", "b").build())
              .slots(2)
              .rooms(2)
              .rule(Rule.of(Rule.Kind.APART, "a", "b"))
              .build());

  private static Assignment withSecondTalkIn(int slot) {
    var program = new Assignment(2);
    program.place(0, 0, 1, 0);
    program.place(1, slot, 1, 1);
    return program;
  }

  @Test
  void theIncumbentTakesNoInvalidProgramAndNoClaimThatAValidOneRefutes() {
    var incumbent = new Incumbent(APART);

    assertThat(incumbent.offer(withSecondTalkIn(0))).isFalse();
    assertThat(incumbent.offer(withSecondTalkIn(1))).isTrue();
    assertThatThrownBy(() -> incumbent.offerBound(1))
        .hasMessageContaining("worth 2, against a claim of at most 1");
    assertThatThrownBy(incumbent::proveInfeasible).hasMessageContaining("infeasibility");
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    for (Throwable failure :
        List.of(new IllegalStateException("lost"), new OutOfMemoryError("lost"))) {
      Runnable failing =
          () -> {
            if (failure instanceof Error error) {
              throw error;
            }
            throw (RuntimeException) failure;
          };

      assertThatThrownBy(() -> Parallel.run(2, List.of(() -> {}, failing))).isSameAs(failure);
      assertThatThrownBy(
              () ->
                  Background.await(
                      () -> {
                        failing.run();
                        return 0;
                      },
                      () -> false))
          .hasMessageContaining("lost");
    }
  }

  @Test
  void theCallerStopsWaitingWhenItGivesUpOrIsInterrupted() {
    var endless = new CompletableFuture<Integer>();

    assertThat(Background.await(endless::join, () -> true)).isEmpty();
    Thread.currentThread().interrupt();
    assertThat(Background.await(endless::join, () -> false)).isEmpty();
    assertThat(Thread.interrupted()).isTrue();
    endless.complete(0);
  }
}
