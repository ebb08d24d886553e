@import java.util.Map
@import java.util.Optional
@import org.slotwise.web.internal.store.Version
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.timetable.Tracks
@param Frame frame
@param Version version
@param Map<String, Integer> scores
@param Optional<String> feed
@template.parts.page(frame = frame, content = @`
  @template.attendee.heading(frame, version, feed)
  @template.parts.filter(tracks = version.outline().tracks(), chosen = scores.isEmpty() ? "" : "My choices")
  <div class="stack roomy" data-filtered>
    @template.attendee.timetable(version.outline(), version.program(), scores)
  </div>
`)
