package org.slotwise.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class LikenessTest {
  private static final Map<String, float[]> EMBEDDINGS =
      Map.of(
          "a",
          new float[] {1, 0},
          "b",
          new float[] {0, 1},
          "c",
          new float[] {1, 0.1f},
          "d",
          new float[] {0.1f, 1});

  private static List<Talk> talks(UnaryOperator<Talk.Builder> firstAndThird) {
    return List.of(
        firstAndThird.apply(Talk.builder("a")).build(),
        Talk.of("b"),
        firstAndThird.apply(Talk.builder("c")).build(),
        Talk.of("d"));
  }

  @Test
  void everyKindOfLabelMakesTalksAlike() {
    List<UnaryOperator<Talk.Builder>> labels =
        List.of(
            talk -> talk.title("Owls"),
            talk -> talk.description("On the owl."),
            talk -> talk.keywords(List.of("owls")),
            talk -> talk.tags(List.of("owls")),
            talk -> talk.track("Owls"));
    for (var label : labels) {
      assertThat(Conference.builder().talks(talks(label)).build().likeness().mostLike(0, 9))
          .containsExactly("c");
    }
    assertThat(Likeness.of(talks(talk -> talk), Map.of()).isBlank()).isTrue();
  }

  @Test
  void rowsAndPairsAgreeBothWays() {
    var likeness = Likeness.of(talks(talk -> talk.title("Barn owls").track("Birds")), EMBEDDINGS);
    for (int talk = 0; talk < 4; talk++) {
      for (int other = 0; other < 4; other++) {
        assertThat(likeness.toAll(talk)[other]).isEqualTo(likeness.between(other, talk));
      }
    }
  }

  @Test
  void embeddingsFollowTheirTextsThroughEdits() {
    var talks = talks(talk -> talk);
    var conference =
        Conference.builder().talks(talks).likeness(Likeness.of(talks, EMBEDDINGS)).build();
    assertThat(conference.toBuilder().slots(2).rooms(2).build().likeness())
        .isSameAs(conference.likeness());

    var rewritten = talks.get(0).toBuilder().description("Quite another matter").build();
    var edited =
        conference.toBuilder()
            .talks(List.of(talks.get(3), talks.get(2), talks.get(1), rewritten))
            .build();

    assertThat(edited.likeness().mostLike(0, 9)).containsExactly("b");
    assertThat(edited.likeness().mostLike(3, 9)).isEmpty();
  }

  @Test
  void refusesEmbeddingsThatCannotBeCompared() {
    for (float[] odd : List.of(new float[] {1}, new float[] {1, Float.NaN})) {
      assertThatThrownBy(
              () -> Likeness.of(talks(talk -> talk), Map.of("a", new float[] {1, 0}, "b", odd)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("\"b\"");
    }
  }
}
