@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param gg.jte.Content content
@param String script = ""
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${frame.title()} · ${frame.conference()}</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/base.css">
  <link rel="stylesheet" href="/assets/tracks.css">
  <link rel="stylesheet" href="/assets/${frame.side().style()}.css">
  <script type="module" src="/assets/page.js"></script>
  @if(script.equals("board"))
    <link rel="stylesheet" href="/assets/board.css">
    <link rel="stylesheet" href="/assets/sheets.css">
  @endif
  @if(!script.isEmpty())
    <script type="module" src="/assets/${script}.js"></script>
  @endif
</head>
<body class="${frame.side().style()}@if(!script.isEmpty()) ${script}-page@endif">
<header class="top">
  <div>
    <a class="brand" href="${frame.side().home()}">
      <img src="/assets/icon.svg" alt="" width="26" height="26"><span dir="auto">${frame.conference()}</span>
    </a>
    @if(!frame.tabs().isEmpty())
      <nav class="tabs" aria-label="Sections">
        @for(Frame.Tab tab : frame.tabs())
          <a href="${tab.path()}" aria-current="${tab.current() ? "page" : null}">${tab.label()}</a>
        @endfor
      </nav>
    @endif
    @if(frame.undo().isPresent())
      @template.parts.history(frame.undo().get())
    @endif
  </div>
</header>
<main id="main">
  @if(!script.isEmpty())
    <noscript><p class="notice warn">This page needs JavaScript.</p></noscript>
  @endif
  ${content}
  <div id="toast" role="status"></div>
</main>
</body>
</html>
