<?xml version="1.0" encoding="UTF-8"?>
<!-- The editor's colours in the light style. A test holds them to a contrast ratio.

     SPDX-License-Identifier: GPL-3.0-or-later -->
<style-scheme id="light" name="light" version="1.0">
  <style name="text" foreground="#3D3846" background="#FCFCFC"/>
  <style name="cursor" foreground="#3D3846"/>
  <style name="line-numbers" foreground="#6E6C73" background="#FCFCFC"/>
  <style name="current-line" background="#F3F2F0"/>
  <style name="current-line-number" foreground="#3D3846" background="#F3F2F0"/>
  <style name="search-match" foreground="#3D3846" background="#FCF0A0"/>
  <style name="bracket-match" bold="true"/>

  <style name="assembly:comment" foreground="#66646B"/>
  <style name="assembly:label" foreground="#1A5FB4"/>
  <style name="assembly:instruction" foreground="#B53F00" bold="true"/>
  <style name="assembly:directive" foreground="#B53F00"/>
  <style name="assembly:number" foreground="#4E57BA"/>
  <style name="assembly:register" foreground="#197070" bold="true"/>
  <style name="assembly:text" foreground="#197070"/>
  <style name="assembly:escape" foreground="#C01C28"/>
</style-scheme>
