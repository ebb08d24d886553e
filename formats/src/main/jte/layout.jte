@import gg.jte.Content
@import org.slotwise.formats.internal.write.HtmlOutput
@import org.slotwise.formats.internal.write.PageAssets
@import org.slotwise.text.Words
@param HtmlOutput page
@param String kind
@param String kicker = ""
@param Content content
!{var conference = page.timetable().conference();}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${PageAssets.policy(page.isInteractive())}">
<meta name="generator" content="Slotwise">
<title>${Words.title(conference)}</title>
$unsafe{"<style>" + page.style() + "</style>"}
@if(page.isInteractive())$unsafe{"<!--head-->"}@endif
</head>
<body class="${kind}" data-conference="${conference.id().orElse(Words.title(conference))}">
@if(page.isInteractive())$unsafe{"<!--nav-->"}@endif
<header class="banner"><div class="masthead bar">
@if(!kicker.isEmpty())<p class="kicker">${kicker}</p>@endif
<h1><bdi>${Words.title(conference)}</bdi></h1>
<p class="facts">${page.facts()}</p>
</div></header>
<main>
${content}
</main>
<footer class="bar">Made with Slotwise.</footer>
@if(page.isInteractive())$unsafe{"<script type=\"module\">" + PageAssets.SCRIPT + "</script>"}@endif
</body>
</html>
