@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param String text
@template.parts.page(frame = frame, content = @`
  <section class="card stack empty">
    <h1>${frame.title()}</h1>
    <p class="lead">${text}</p>
  </section>
`)
