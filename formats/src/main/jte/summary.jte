@import org.slotwise.formats.internal.write.Charts
@import org.slotwise.formats.internal.write.Summary
@param Summary summary
!{var leftOut = summary.leftOut();}
<div class="panels" id="summary">
@if(summary.hasVotes())
<section class="panel">
<h2>Wishes served</h2>
<p class="note">A wish is one point of a vote. In each slot, a voter is served the points of their best talk on offer. No valid program can pass the bound.</p>
@template.bars(Charts.value(summary))
</section>
<section class="panel">
<h2>How well voters are served</h2>
<p class="note">The number of voters, by the share they get of what a program made for them alone would give.</p>
@template.bars(Charts.service(summary))
</section>
<section class="panel long">
<h2>Worst clashes</h2>
@if(summary.clashes().isEmpty())
<p class="note">None: no voter wants two talks that run at the same time.</p>
@else
<p class="note">Talks that run at the same time, with the number of voters who want both. The costliest come first.</p>
<ol class="entries">
@for(var clash : summary.clashes())
<li><div><p>${clash.first()}</p><p>${clash.second()}</p><small>${clash.when()}</small></div> <b class="people">${clash.voters()}</b></li>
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
<li><div><p>${talk.title()}</p><small>${talk.speakers()}</small></div> <small class="aside">${talk.note()}</small></li>
@endfor
</ul>
</section>
@endif
</div>
