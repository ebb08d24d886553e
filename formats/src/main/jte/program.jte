@import java.util.List
@import org.slotwise.formats.internal.write.HtmlOutput
@import org.slotwise.formats.internal.write.Summary
@param HtmlOutput.Page page
@param Summary summary
@param List<HtmlOutput.Track> tracks
@param String crowd
@template.layout(page = page, kicker = "", content = @`
@if(summary.hasVotes())
<ul class="figures">
@for(var figure : summary.figures())
<li><strong>${figure.value()}</strong> <b>${figure.label()}</b> <span>${figure.detail()}</span></li>
@endfor
</ul>
<p class="note">${summary.caveat()}</p>
@endif
@if(!summary.brokenRules().isEmpty())
<section class="panel alert">
<h2>This program breaks rules</h2>
<ul>@for(var rule : summary.brokenRules())<li>${rule}</li>@endfor</ul>
</section>
@endif
@if(page.grids().size() > 1)
<nav aria-label="Contents">
@for(int i = 0; i < page.grids().size(); i++)
@if(!page.grids().get(i).heading().isEmpty())<a href="#part-${i + 1}">${page.grids().get(i).heading()}</a>@endif
@endfor
@if(summary.hasVotes())<a href="#summary">How well it serves</a>@endif
</nav>
@endif
<p class="legend">
@for(var track : tracks)<span class="key" style="--c:#${track.colour()}">${track.name()}</span> @endfor
@if(summary.hasVotes())<span class="people">expected audience ${crowd}</span>@endif
</p>
@for(int i = 0; i < page.grids().size(); i++)
@template.grid(page.grids().get(i), i + 1)
@endfor
@template.summary(summary)
`)
