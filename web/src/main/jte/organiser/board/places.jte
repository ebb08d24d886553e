@import org.slotwise.model.Room
@import org.slotwise.text.Words
@import org.slotwise.timetable.Event
@import org.slotwise.timetable.Session
@import org.slotwise.web.internal.board.BoardView
@import org.slotwise.web.internal.board.Sheet
@param BoardView board
!{boolean timed = board.timetable().clock().isTimed();}
<div id="places" data-live data-usual="${board.usualMinutes()}" data-step="${board.plan().conference().step().orElse(0)}">
@for(Sheet sheet : board.sheets())
<section class="day" aria-label="${sheet.heading().isEmpty() ? "Talks by room" : sheet.heading()}">
<h2 class="printed">${sheet.heading()}</h2>
<div class="strip rooms">
<div class="ruler"></div>
@for(Room room : sheet.rooms())
<div title="${room.id()}"><bdi>${Words.room(room.id())}</bdi>@if(room.capacity().isPresent()) <small>${Words.count(room.capacity().getAsInt(), "seat")}</small>@endif</div>
@endfor
</div>
@for(Sheet.Band band : sheet.bands())
@if(!band.before().isEmpty())<p class="interval"><span>${band.before()}</span></p>@endif
<div class="strip band@if(band.columns().stream().anyMatch(column -> !column.session().isEmpty())) titled@endif" data-box="0 ${band.minutes()}">
<div class="ruler" aria-hidden="true"><div class="hours">
@for(Sheet.Stretch mark : band.marks())<span data-box="${mark.box()}">${mark.label()}</span>@endfor
</div></div>
@for(Sheet.Column column : band.columns())
<div class="column">
<h3 class="printed"><bdi>${Words.room(column.room())}</bdi></h3>
@if(!column.session().isEmpty())
!{Session session = column.talks().orElse(null);}
@if(session == null)
<button class="session" data-target="${column.session()}" tabindex="-1"><span class="unseen">Empty session in ${Words.room(column.room())}</span></button>
@else
<button class="session" data-session="${session.events().get(0).talk().id()}" data-target="${column.session()}" tabindex="-1" title="${session.title()}"><span class="title@if(session.title().isEmpty()) untitled@endif" dir="auto">${session.title().isEmpty() ? "Untitled session" : session.title()}</span></button>
@endif
@endif
<div class="hours">
@for(Sheet.Stretch open : column.open())<div class="open" data-box="${open.box()}" data-opens="${open.label()}"></div>@endfor
@for(Sheet.Place place : column.places())
!{Event event = place.event().orElse(null);}
@if(event == null)
<button class="place${place.covered() ? " covered" : ""}" data-target="${place.target()}" data-box="${place.box()}" tabindex="-1"><span class="unseen">${place.stretch().label()}${place.covered() ? "" : ": free"}</span></button>
@else
@template.organiser.board.card(board, board.card(event.talk()), place, timed ? event.when() : "")
@endif
@endfor
</div>
</div>
@endfor
@for(Sheet.Stretch pause : band.pauses())<p class="interval inside" data-box="${pause.box()}"><span>${pause.label()}</span></p>@endfor
</div>
@endfor
</section>
@endfor
</div>
