<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="b32-studio">
  <schema id="org.b32.Studio" path="/org/b32/Studio/">
    <key name="first-start" type="b">
      <default>true</default>
      <summary>Whether to start with a sample</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Recent files, newest first</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1260, 700)</default>
      <summary>Window size</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="editor-share" type="d">
      <range min="0.0" max="1.0"/>
      <default>0.49</default>
      <summary>The editor’s share of the window’s width</summary>
    </key>
    <key name="panel-share" type="d">
      <range min="0.0" max="1.0"/>
      <default>0.42</default>
      <summary>An open panel’s share of the editor’s height</summary>
    </key>
    <key name="zoom" type="i">
      <range min="60" max="300"/>
      <default>100</default>
      <summary>Text size in percent</summary>
    </key>
    <key name="speeds" type="a{sd}">
      <default>{}</default>
      <summary>Steps a second for each machine, or 0 for no delay</summary>
    </key>
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
  </schema>
</schemalist>
