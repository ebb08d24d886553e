@import java.util.List
@import org.slotwise.web.internal.store.Version
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.web.internal.view.Phrases
@param Version version
@param List<Frame.Tab> tabs
@param boolean dated
<div class="site"><nav class="bar" aria-label="Sections">
@for(Frame.Tab tab : tabs)<a href="${tab.path()}" aria-current="${tab.current() ? "page" : null}">${tab.label()}</a>@endfor
@if(dated)<a id="subscribe" href="/program.ics" title="Subscribe to the whole program">Calendar</a>@endif
<p>Version ${version.number()}, ${Phrases.moment(version.publishedAt(), version.outline())}@if(!version.note().isEmpty()): <b dir="auto">${version.note()}</b>@endif</p>
</nav></div>
<p id="unsaved" role="status"></p>
