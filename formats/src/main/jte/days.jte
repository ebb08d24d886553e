@import org.slotwise.formats.internal.write.HtmlOutput
@import org.slotwise.text.Words
@import org.slotwise.formats.internal.write.PageDays
@param HtmlOutput page
@for(var sheet : page.sheets())
!{var day = sheet.day();}
<section class="${page.isInteractive() && sheet != page.sheets().get(0) ? "day away" : "day"}" id="day-${day.number()}">
<h2 class="${day.heading().isEmpty() ? "bar unseen" : "bar"}">${day.heading().isEmpty() ? "Talks" : day.heading()}</h2>
<div class="board">
<div class="rooms" aria-hidden="true"><p></p>@for(var room : sheet.rooms())<p><bdi>${Words.room(room)}</bdi>@if(!page.isInteractive() && page.seats(room).isPresent()) <small>${Words.count(page.seats(room).getAsInt(), "seat")}</small>@endif</p>@endfor</div>
@for(var tick : sheet.ticks())<p class="tick ${tick.place()}" aria-hidden="true"><span>${tick.text()}</span></p>@endfor
@for(var block : sheet.blocks())<p class="break block ${block.place()}" aria-hidden="true"><span>${block.text()}</span></p>@endfor
@for(var group : sheet.groups())
@for(var pause : group.breaks())<p class="break ${pause.place()}"><span dir="auto">${pause.text()}</span></p>@endfor
@if(!group.clusters().isEmpty())<h3 class="start">${group.heading()}</h3>@endif
@for(var cluster : group.clusters())
!{var title = cluster.title();}
<div class="${title.text().isEmpty() ? "cluster" : "cluster titled"}">
@if(!title.text().isEmpty())
<div class="session ${title.place()}"><h4 dir="auto">${title.text()}</h4><p>@if(!title.place().equals("untitled"))<bdi>${Words.room(cluster.tiles().get(0).event().room())}</bdi> · @endif${cluster.facts()}</p><input type="checkbox" class="fold" checked="${!PageDays.isLong(day)}" aria-label="Show the talks of ${title.text()}"></div>
@endif
@for(var tile : cluster.tiles())@template.talk(page, tile)@endfor
</div>
@endfor
@endfor
</div>
</section>
@endfor
