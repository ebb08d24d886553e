@import gg.jte.Content
@import org.slotwise.formats.internal.write.HtmlOutput
@param HtmlOutput.Page page
@param String kicker
@param Content content
<!DOCTYPE html>
<html lang="en" class="${page.columns() > 4 ? "wide" : page.columns() > 0 ? "regular" : "narrow"}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="generator" content="Slotwise">
<title>${page.title()}</title>
@template.style()
</head>
<body>
<header class="masthead">
  <div class="page">
    @if(!kicker.isEmpty())<p class="kicker">${kicker}</p>@endif
    <h1 dir="auto">${page.title()}</h1>
    <p class="facts">${String.join(" · ", page.facts())}</p>
  </div>
</header>
<main class="page">
${content}
</main>
<footer class="page">Made with Slotwise from attendees’ votes.</footer>
</body>
</html>
