<?xml version="1.0" encoding="UTF-8"?>
<!-- The editor's colours in the light high-contrast style. A test holds them to a contrast ratio.

     SPDX-License-Identifier: GPL-3.0-or-later -->
<style-scheme id="light-contrast" name="light-contrast" version="1.0">
  <style name="text" foreground="#000000" background="#FFFFFF"/>
  <style name="cursor" foreground="#000000"/>
  <style name="line-numbers" foreground="#3D3D3D" background="#FFFFFF"/>
  <style name="current-line" background="#F0F0F0"/>
  <style name="current-line-number" foreground="#000000" background="#F0F0F0"/>
  <style name="search-match" foreground="#000000" background="#FCF0A0"/>
  <style name="bracket-match" bold="true"/>

  <style name="assembly:comment" foreground="#454545"/>
  <style name="assembly:label" foreground="#0B3F8C"/>
  <style name="assembly:instruction" foreground="#7D2600" bold="true"/>
  <style name="assembly:directive" foreground="#7D2600"/>
  <style name="assembly:number" foreground="#3A2F9E"/>
  <style name="assembly:register" foreground="#00504F" bold="true"/>
  <style name="assembly:text" foreground="#00504F"/>
  <style name="assembly:escape" foreground="#8F0F1A"/>
</style-scheme>
