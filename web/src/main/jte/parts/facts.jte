@import org.slotwise.model.Talk
@import org.slotwise.timetable.Tracks
@import org.slotwise.web.internal.view.Phrases
@param Talk talk
@param Tracks tracks
@if(!talk.speakers().isEmpty())
  <span data-searched>${Phrases.speakers(talk)}</span>
@endif
@if(talk.track().isPresent())
  <span class="track ${Phrases.style(tracks, talk)}" data-searched><bdi>${talk.track().get()}</bdi></span>
@endif
