@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param String code
@template.parts.page(frame = frame, content = @`
  <form class="card stack" method="post" action="/invitation">
    <h1>${frame.title()}</h1>
    <p class="lead">Each code opens one ballot, once. After that, this browser or your private link reopens it. Your code is not stored with your votes.</p>
    <label>Invitation code
      <input name="code" value="${code}" placeholder="XXXX-XXXX-XXXX" required autocomplete="off" autocapitalize="characters" spellcheck="false">
    </label>
    <div><button class="button primary">Start voting</button></div>
  </form>
`)
