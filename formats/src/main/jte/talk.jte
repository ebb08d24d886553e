@import org.slotwise.formats.internal.write.HtmlOutput
@import org.slotwise.text.Words
@import org.slotwise.formats.internal.write.PageDays
@param HtmlOutput page
@param PageDays.Tile tile
!{var event = tile.event(); var talk = event.talk(); String anchor = page.anchor(event); String audience = page.audience(event);}
<article class="talk ${tile.classes()}" id="${anchor}" data-talk="${talk.id()}" data-rows="${tile.rows()}" data-event="${page.calendar(event)}">
<p class="meta"><span class="when">${event.when()}</span> <bdi class="where">${Words.room(event.room())}</bdi>@if(!audience.isEmpty()) <span class="${audience.endsWith("full") ? "people full" : "people"}" title="Expected audience">${audience}</span>@endif</p>
<p class="title" dir="auto">@if(page.isInteractive())<a href="#${anchor}">${Words.title(talk)}</a>@else<button popovertarget="about-${anchor}"><span>${Words.title(talk)}</span></button>@endif</p>
@if(!talk.speakers().isEmpty())<p class="by" dir="auto">${Words.speakers(talk)}</p>@endif
@if(talk.track().isPresent())<p class="track" dir="auto">${talk.track().get()}</p>@endif
@if(page.isInteractive())
@if(!talk.description().isEmpty())<p class="abstract" dir="auto">${talk.description()}</p>@endif
<button class="star" aria-pressed="false" aria-label="Star ${Words.title(talk)}"></button>
@else
<div class="about" id="about-${anchor}" popover><p class="meta">${event.place()}</p><p class="title" dir="auto">${Words.title(talk)}</p><p class="by" dir="auto">${Words.speakers(talk)}</p><p class="abstract" dir="auto">${talk.description()}</p></div>
@endif
</article>
