package org.slotwise.model.internal;

import java.util.BitSet;
import java.util.List;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;

/**
 * What a rule's names stand for, as indices into the conference.
 *
 * @param subjectKind whether the subject is a talk, a speaker or a room
 * @param subjectName the subject's id without its kind
 * @param subjects the talk, the speaker's talks, or the room
 * @param targets slots, rooms or talks, as the kind of rule says
 */
public record RuleScope(
    Rule rule, IdKind subjectKind, String subjectName, BitSet subjects, BitSet targets) {

  /** The kinds of thing that a rule can name. */
  public enum IdKind {
    TALK,
    SPEAKER,
    ROOM,
    SLOT,
    BLOCK
  }

  /** Resolves every rule, or throws for the first that names something unknown or ambiguous. */
  public static List<RuleScope> all(Conference conference) {
    if (conference.rules().isEmpty()) {
      return List.of();
    }
    return conference.rules().stream().map(new RuleResolver(conference)::resolve).toList();
  }

  /** Needs no grid, unlike {@link #all}. */
  public static BitSet withdrawnTalks(Conference conference) {
    var withdrawn = new BitSet();
    var rules = conference.rules().stream().filter(r -> r.kind() == Rule.Kind.WITHDRAWN).toList();
    if (!rules.isEmpty()) {
      var resolver = new RuleResolver(conference);
      rules.forEach(rule -> withdrawn.or(resolver.resolve(rule).subjects()));
    }
    return withdrawn;
  }
}
