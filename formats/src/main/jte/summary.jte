@import java.util.Collections
@import org.slotwise.summary.Summary
@import org.slotwise.text.Words
@param Summary summary
!{var leftOut = summary.leftOut();}
<div class="panels" id="summary">
@if(summary.hasVotes())
<section class="panel">
<h2>Wishes served</h2>
<p class="note">A wish is one point of a vote. In each slot, a voter is served the points of their best talk on offer. No valid program can pass the bound.</p>
<table class="bars">@for(var figure : summary.figures())@if(!figure.share().isEmpty())@template.bar(figure.label(), figure.amount(), summary.report().wishes(), figure.label().equals("Wishes served"))@endif@endfor</table>
</section>
<section class="panel">
<h2>How well voters are served</h2>
<p class="note">The number of voters, by the share they get of what a program made for them alone would give.</p>
!{var bands = summary.report().distribution();}
<table class="bars">@for(int band = 10; band >= 0; band--)@if(band >= 5 || bands.get(band).signum() > 0)@template.bar(band > 9 ? "100%" : 10 * band + "–" + (10 * band + 9) + "%", bands.get(band), Collections.max(bands), true)@endif@endfor</table>
</section>
<section class="panel long">
<h2>Worst clashes</h2>
@if(summary.report().clashes().isEmpty())
<p class="note">None: no voter wants two talks that run at the same time.</p>
@else
<p class="note">Talks that run at the same time, with the number of voters who want both. The costliest come first.</p>
<ol class="entries">
@for(var clash : summary.report().clashes())
<li><div><p>${Words.title(summary.talk(clash.first()))}</p><p>${Words.title(summary.talk(clash.second()))}</p><small>${summary.when(clash)}</small></div> <b class="people">${Words.number(clash.voters())}</b></li>
@endfor
</ol>
@endif
</section>
@endif
@if(!summary.overflows().isEmpty())
<section class="panel long">
<h2>Rooms that may overflow</h2>
<ul class="entries">@for(var overflow : summary.overflows())<li>${overflow}</li>@endfor</ul>
</section>
@endif
@if(!leftOut.isEmpty())
<section class="panel long">
<h2>Talks left out <small>${leftOut.size()}</small></h2>
<ul class="entries">
@for(var talk : leftOut)
<li><div><p>${Words.title(talk.talk())}</p><small>${Words.speakers(talk.talk())}</small></div> <small class="aside">${talk.note()}</small></li>
@endfor
</ul>
</section>
@endif
</div>
