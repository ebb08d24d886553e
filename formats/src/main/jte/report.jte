@import org.slotwise.formats.internal.write.HtmlOutput
@import org.slotwise.text.Words
@import org.slotwise.summary.Summary
@import org.slotwise.timetable.Tracks
@param HtmlOutput page
@param Summary summary
@template.layout(page = page, kind = "report grid", content = @`
<div class="bar">
@if(summary.hasVotes())
<ul class="figures">
@for(var figure : summary.figures())
<li><strong>${figure.share().isEmpty() ? Words.number(figure.amount()) : figure.share()}</strong> <b>${figure.label()}</b>@if(!figure.share().isEmpty()) <span>${Words.number(figure.amount())} of ${Words.number(summary.report().wishes())}</span>@endif</li>
@endfor
</ul>
@endif
<p class="verdict">${summary.verdict()}</p>
<p class="note">@if(summary.hasVotes())These figures are for ${summary.voters()}. @endif${String.join(" ", summary.caveats())}</p>
@if(summary.hasVotes())<p class="note">A wish is one point of a vote, and is served if the voter can attend the talk. A hop is a change of room with no break.</p>@endif
@template.panel(heading = "This program breaks rules", items = summary.violations(), alert = true)
<nav class="days" aria-label="Contents">
@for(var sheet : page.sheets())@if(page.sheets().size() > 1)<a href="#day-${sheet.day().number()}">${sheet.day().date().map(Words::shortDate).orElse(sheet.day().heading())}</a>@endif@endfor
@if(summary.hasVotes())<a href="#summary">How well it serves</a>@elseif(!summary.leftOut().isEmpty() || summary.findings().values().stream().anyMatch(items -> !items.isEmpty()))<a href="#summary">What to look at</a>@endif
</nav>
<p class="legend">
@if(page.legend().size() <= Tracks.PALETTE.size())@for(var track : page.legend().entrySet())<span class="key c${track.getValue()}"><bdi>${track.getKey()}</bdi></span> @endfor@endif
@if(!summary.audiences().isEmpty())<span class="people">expected audience${summary.timetable().conference().attendance().isPresent() ? ", if " + summary.timetable().conference().attendance().getAsInt() + " come" : ", among those who voted"}</span>@endif
</p>
</div>
@template.days(page)
@template.findings(summary)
`)
