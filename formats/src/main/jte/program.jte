@import org.slotwise.formats.internal.write.HtmlOutput
@import org.slotwise.text.Words
@param HtmlOutput page
!{boolean dated = page.timetable().clock().isDated();}
@template.layout(page = page, kind = "program grid", content = @`
<div class="tools bar">
@if(page.sheets().size() > 1)
<nav class="days" aria-label="Days">@for(var sheet : page.sheets())<a href="#day-${sheet.day().number()}">${sheet.day().date().map(Words::shortDate).orElse(sheet.day().heading())}</a>@endfor</nav>
@endif
<form id="filters" role="search" autocomplete="off">
<input type="search" id="search" placeholder="Search talks and speakers" aria-label="Search talks and speakers">
@if(page.rooms().size() > 1)<select id="room" aria-label="Room"><option value="">All rooms</option>@for(var room : page.rooms())<option value="${Words.room(room)}">${Words.room(room)}</option>@endfor</select>@endif
@if(!page.legend().isEmpty())<select id="track" aria-label="Track"><option value="">All tracks</option>@for(var track : page.legend().keySet())<option value="${track}">${track}</option>@endfor</select>@endif
@if(dated)<label class="toggle"><input type="checkbox" id="now">Now</label>@endif
<label class="toggle"><input type="checkbox" id="mine">My program<span id="stars"></span></label>
<label class="toggle wide-only"><input type="checkbox" id="list">List</label>
</form>
</div>
<div id="found" class="bar">
<p id="count" role="status"></p>
@if(dated)<button id="calendar" class="action" hidden>Add to my calendar</button>@endif
<button id="clear" class="action plain" hidden>Show everything</button>
</div>
<div id="results" class="bar" hidden></div>
<div id="program">
@template.days(page)
</div>
<dialog id="details" class="about" aria-label="Talk">
<div id="shown"></div>
<form method="dialog"><button type="button" id="copy" class="action plain">Copy link</button> <button class="action" autofocus>Close</button></form>
</dialog>
`)
