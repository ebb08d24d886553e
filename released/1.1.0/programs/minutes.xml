<?xml version="1.0" encoding="UTF-8"?>
<schedule>
  <generator name="Slotwise"/>
  <version>5a6a8566</version>
  <conference>
    <title>Night Day (synthetic)</title>
    <acronym>night_day_synthetic</acronym>
    <start>2027-06-07</start>
    <end>2027-06-07</end>
    <days>1</days>
    <timeslot_duration>00:05</timeslot_duration>
    <time_zone_name>Europe/Berlin</time_zone_name>
  </conference>
  <day date="2027-06-07" end="2027-06-07T13:00:00+02:00" index="1" start="2027-06-07T09:00:00+02:00">
    <room guid="0be98835-1876-303c-bc14-bdc5a1da8db1" name="Hall">
      <event guid="73326c57-e354-3b46-bd3e-abf897a7cbd0" id="1199484368">
        <date>2027-06-07T09:00:00+02:00</date>
        <start>09:00</start>
        <duration>00:30</duration>
        <room>Hall</room>
        <slug>night_day_synthetic-1199484368-why-the-night-matters</slug>
        <title>Why the night matters</title>
        <subtitle/>
        <track/>
        <type>Keynote</type>
        <language/>
        <abstract>An opening talk.</abstract>
        <description/>
        <persons>
          <person guid="7cf4a1f5-8b4c-361c-9ef6-66fa44839c6b">Speaker 1</person>
        </persons>
      </event>
      <event guid="8833cb21-6f49-3430-a536-969c7c3ddd72" id="1134426994">
        <date>2027-06-07T09:30:00+02:00</date>
        <start>09:30</start>
        <duration>00:40</duration>
        <room>Hall</room>
        <slug>night_day_synthetic-1134426994-hawks-by-day</slug>
        <title>Hawks by day</title>
        <subtitle/>
        <track>Birds</track>
        <type>Talk</type>
        <language/>
        <abstract>How birds of prey find their food.</abstract>
        <description/>
        <persons>
          <person guid="17c40894-c326-37b7-8232-7c9cf0424561">Speaker 2</person>
        </persons>
      </event>
      <event guid="5a285155-e803-3927-ac60-0f7abb8ed4b4" id="1385403060">
        <date>2027-06-07T11:30:00+02:00</date>
        <start>11:30</start>
        <duration>00:20</duration>
        <room>Hall</room>
        <slug>night_day_synthetic-1385403060-owls-at-night</slug>
        <title>Owls at night</title>
        <subtitle/>
        <track>Birds</track>
        <type>Talk</type>
        <language/>
        <abstract>How owls hunt in the dark.</abstract>
        <description/>
        <persons>
          <person guid="17c40894-c326-37b7-8232-7c9cf0424561">Speaker 2</person>
        </persons>
      </event>
      <event guid="a4bab3c4-058a-368a-a8cb-19a210d5950a" id="1792433930">
        <date>2027-06-07T12:00:00+02:00</date>
        <start>12:00</start>
        <duration>00:20</duration>
        <room>Hall</room>
        <slug>night_day_synthetic-1792433930-bats-and-echoes</slug>
        <title>Bats and echoes</title>
        <subtitle/>
        <track>Mammals</track>
        <type>Talk</type>
        <language/>
        <abstract>How bats find their way.</abstract>
        <description/>
        <persons>
          <person guid="8fbce8a1-bf32-33fa-a5d1-8429ef1e8b2f">Speaker 3</person>
        </persons>
      </event>
    </room>
    <room guid="924bd9eb-59ca-3406-acfe-591ef6635580" name="Lab">
      <event guid="4a3c2727-978a-3212-a21e-50ceba8d4594" id="1559399316">
        <date>2027-06-07T09:30:00+02:00</date>
        <start>09:30</start>
        <duration>01:00</duration>
        <room>Lab</room>
        <slug>night_day_synthetic-1559399316-tracking-foxes</slug>
        <title>Tracking foxes</title>
        <subtitle/>
        <track>Mammals</track>
        <type>Workshop</type>
        <language/>
        <abstract>A walk with a map.</abstract>
        <description/>
        <persons>
          <person guid="a794b33a-071d-3da2-90cf-39a89a43feb6">Speaker 4</person>
        </persons>
      </event>
    </room>
  </day>
</schedule>
