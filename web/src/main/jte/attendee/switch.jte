@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param String path
@param String privateLink
@template.parts.page(frame = frame, content = @`
  <form class="card stack" method="post" action="${path}">
    <h1>${frame.title()}</h1>
    <p class="lead">This browser already holds a ballot with votes. They will still count, but only the link below will open it again.</p>
    @template.parts.link(id = "private-link", label = "Private link of the ballot you have now", link = privateLink)
    <div class="row">
      <button class="button primary">Open the other ballot</button>
      <a class="button" href="/vote">Keep this one</a>
    </div>
  </form>
`)
