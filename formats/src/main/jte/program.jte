@import java.util.Map
@import org.slotwise.summary.Summary
@import org.slotwise.text.Words
@import org.slotwise.timetable.Tracks
@param Summary summary
!{var timetable = summary.timetable(); var tracks = Tracks.of(timetable.conference().talks());}
@template.layout(timetable = timetable, width = timetable.conference().rooms().size() > 4 ? "wide" : "regular", kicker = "", content = @`
@if(summary.hasVotes())
<ul class="figures">
@for(var figure : summary.figures())
<li><strong>${figure.share().isEmpty() ? Words.number(figure.amount()) : figure.share()}</strong> <b>${figure.label()}</b>@if(!figure.share().isEmpty()) <span>${Words.number(figure.amount())} of ${Words.number(summary.report().wishes())}</span>@endif</li>
@endfor
</ul>
<p class="note">${summary.verdict()} These figures are for ${summary.voters()}. ${summary.caveat()}</p>
@endif
@if(!summary.violations().isEmpty())
<section class="panel alert">
<h2>This program breaks rules</h2>
<ul>@for(var rule : summary.violations())<li>${rule}</li>@endfor</ul>
</section>
@endif
@if(timetable.days().size() > 1)
<nav aria-label="Contents">
@for(var day : timetable.days())<a href="#part-${day.number()}">${day.heading()}</a>@endfor
@if(summary.hasVotes())<a href="#summary">How well it serves</a>@endif
</nav>
@endif
<p class="legend">
@for(int i = 0; i < tracks.names().size(); i++)<span class="key" style="--c:#${Tracks.PALETTE.get(i % Tracks.PALETTE.size())}">${tracks.names().get(i)}</span> @endfor
@if(summary.hasVotes())<span class="people">expected audience</span>@endif
</p>
@for(var day : timetable.days())
@template.grid(day, tracks, summary.hasVotes() ? summary.report().audiences() : Map.of())
@endfor
@template.summary(summary)
`)
