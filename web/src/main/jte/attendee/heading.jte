@import java.util.Optional
@import org.slotwise.web.internal.store.Version
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param Version version
@param Optional<String> feed
<div class="stack">
  <div class="stack tight">
    <h1>${frame.title()}</h1>
    <p class="muted">Version ${version.number()}, published ${Phrases.moment(version.publishedAt(), version.outline())}</p>
  </div>
  @if(!version.note().isEmpty())<p class="notice">${version.note()}</p>@endif
  @if(feed.isPresent())
    <details class="screen-only">
      <summary>Add to your calendar</summary>
      <div class="card stack">
        <p class="muted">A calendar that subscribes to this link follows every new version.</p>
        @template.parts.link(id = "feed", label = "Calendar link", link = feed.get())
        <div class="row">
          <a class="button small" href="${feed.get().replaceFirst("https?", "webcal")}">Subscribe</a>
          <a class="button small" href="${feed.get()}" download>Download once</a>
        </div>
      </div>
    </details>
  @endif
</div>
