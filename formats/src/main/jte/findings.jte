@import java.util.Collections
@import org.slotwise.summary.Summary
@import org.slotwise.text.Words
@param Summary summary
!{var report = summary.report(); var bands = report.distribution(); var leftOut = summary.leftOut();}
<div class="panels bar" id="summary">
@if(summary.hasVotes())
<section class="panel">
<h2>Wishes served</h2>
<p class="note">Each voter goes to the best talks that they can attend.</p>
<table class="bars">
@for(var figure : summary.figures())
@if(!figure.share().isEmpty())<tr><th scope="row">${figure.label()}</th><td><progress aria-hidden="true" value="${Words.plain(figure.amount())}" max="${Words.plain(report.wishes())}"></progress></td><td>${Words.number(figure.amount())}</td></tr>@endif
@endfor
</table>
</section>
<section class="panel">
<h2>How well voters are served</h2>
<p class="note">The number of voters, by the share they get of what a program made for them alone would give.</p>
<table class="bars">
@for(int band = 10; band >= 0; band--)
@if(band >= 5 || bands.get(band).signum() > 0)<tr><th scope="row">${band == 10 ? "100%" : 10 * band + "–" + (10 * band + 9) + "%"}</th><td><progress aria-hidden="true" value="${Words.plain(bands.get(band))}" max="${Words.plain(Collections.max(bands))}"></progress></td><td>${Words.number(bands.get(band))}</td></tr>@endif
@endfor
</table>
</section>
<section class="panel long">
<h2>Worst clashes</h2>
<p class="note">${report.clashes().isEmpty() ? "None: no voter wants two talks that run at the same time." : "Talks that run at the same time, with the number of voters who want both. The costliest come first."}</p>
<ol class="entries">
@for(var clash : report.clashes())
<li><div><p><bdi>${Words.title(summary.talk(clash.first()))}</bdi></p><p><bdi>${Words.title(summary.talk(clash.second()))}</bdi></p><small>${summary.when(clash)}</small></div> <b class="people">${Words.number(clash.voters())}</b></li>
@endfor
</ol>
</section>
@endif
@for(var finding : summary.findings().entrySet())
@template.panel(heading = finding.getKey(), items = finding.getValue())
@endfor
@if(!leftOut.isEmpty())
<section class="panel long">
<h2>Talks left out <small>${leftOut.size()}</small></h2>
<ul class="entries">
@for(var left : leftOut)
<li><div><p><bdi>${Words.title(left.talk())}</bdi></p><small><bdi>${Words.speakers(left.talk())}</bdi></small></div> <small class="aside">${left.note()}</small></li>
@endfor
</ul>
</section>
@endif
</div>
