@import java.time.ZoneOffset
@import java.util.Locale
@import org.slotwise.formats.OutputFormat
@import org.slotwise.model.Conference
@import org.slotwise.web.internal.organiser.Downloads
@param Conference conference
@param int version
<div class="row">
  <a class="button small" data-warns href="/organiser/download/program?format=html&amp;public=true&amp;version=${version}" title="One file, with no figures, audiences or left-out talks">Page for attendees</a>
  @for(OutputFormat format : OutputFormat.values())
    @if(format.isWritable(conference))
      <a class="button small" data-warns href="/organiser/download/program?format=${format.name().toLowerCase(Locale.ROOT)}&amp;version=${version}">${Downloads.label(format)}</a>
    @endif
  @endfor
</div>
@if(!OutputFormat.ICALENDAR.isWritable(conference))
  <p class="muted">Calendars and frab files need dates in the <a href="/organiser/grid">grid</a>.</p>
@elseif(conference.timeZone().isEmpty() && conference.slots().get(0).start().orElseThrow().getZone().equals(ZoneOffset.UTC))
  <p class="muted">Set the <a href="/organiser">time zone</a> before you hand out a calendar or a frab file: without one, frab files give their times as UTC.</p>
@endif
