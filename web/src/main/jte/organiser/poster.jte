@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param String link
@template.parts.page(frame = frame, content = @`
  <section class="card stack empty poster narrow">
    <p class="lead">${frame.conference()}</p>
    <h1>${frame.title()}</h1>
    <p class="lead">Scan the code and mark the talks you would like to see. It takes no account.</p>
    <img class="qr" src="/organiser/voting/qr.svg" alt="QR code of the attendees' link">
    <p class="address">${link}</p>
    <div class="screen-only"><button class="button" data-action="print">Print</button></div>
  </section>
`)
