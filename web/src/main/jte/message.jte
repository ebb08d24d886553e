@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param String text
@template.parts.page(frame = frame, content = @`
  <section class="card stack empty">
    <h1>${frame.title()}</h1>
    @if(text.isEmpty())
      <a class="button" href="/">Go to the start</a>
    @else
      <p class="lead">${text}</p>
    @endif
  </section>
`)
