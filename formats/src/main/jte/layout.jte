@import gg.jte.Content
@import org.slotwise.formats.internal.write.HtmlOutput
@import org.slotwise.text.Words
@import org.slotwise.timetable.Timetable
@param Timetable timetable
@param String width
@param String kicker
@param Content content
<!DOCTYPE html>
<html lang="en" class="${width}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="generator" content="Slotwise">
<title>${Words.title(timetable.conference())}</title>
@template.style()
</head>
<body>
<header class="masthead">
  <div class="page">
    @if(!kicker.isEmpty())<p class="kicker">${kicker}</p>@endif
    <h1 dir="auto">${Words.title(timetable.conference())}</h1>
    <p class="facts">${HtmlOutput.facts(timetable)}</p>
  </div>
</header>
<main class="page">
${content}
</main>
<footer class="page">Made with Slotwise from attendees’ votes.</footer>
</body>
</html>
