package org.slotwise.web.internal.planning;

import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.ReadOptions;

/**
 * How the organiser wants files to be taken in. The review page changes these, and reads again.
 *
 * @param adds whether the files add to what there is, and drop nothing
 * @param freeStarts whether a schedule's talks keep times of their own; empty to go by its times
 * @param sameTalks for a current talk's id, the id in the files of the talk that it has become
 */
public record UploadChoices(
    ReadOptions options,
    boolean adds,
    Optional<Boolean> freeStarts,
    Map<String, String> sameTalks) {}
