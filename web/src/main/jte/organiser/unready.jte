@import org.slotwise.web.internal.store.Outline
@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param Outline outline
@template.parts.page(frame = frame, content = @`
  <section class="card stack empty">
    <h1>${frame.title()}</h1>
    <p class="lead">With both in place you can solve, drag talks around, and pin the ones that must stay.</p>
    <div class="row">
      @if(outline.conference().talks().isEmpty())<a class="button primary" href="/organiser/files">Upload talks</a>@endif
      @if(outline.conference().slots().isEmpty())<a class="button primary" href="/organiser/grid">Set the grid</a>@endif
    </div>
  </section>
`)
