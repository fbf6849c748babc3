<?xml version="1.0" encoding="UTF-8"?>
<!-- The editor's colours in the dark high-contrast style. A test holds them to a contrast ratio.

     SPDX-License-Identifier: GPL-3.0-or-later -->
<style-scheme id="dark-contrast" name="dark-contrast" version="1.0">
  <style name="text" foreground="#FFFFFF" background="#000000"/>
  <style name="cursor" foreground="#FFFFFF"/>
  <style name="line-numbers" foreground="#D0D0D0" background="#000000"/>
  <style name="current-line" background="#242424"/>
  <style name="current-line-number" foreground="#FFFFFF" background="#242424"/>
  <style name="search-match" foreground="#FFFFFF" background="#4D4310"/>
  <style name="bracket-match" bold="true"/>

  <style name="assembly:comment" foreground="#C8C8C8"/>
  <style name="assembly:label" foreground="#A8CEFF"/>
  <style name="assembly:instruction" foreground="#FFC587" bold="true"/>
  <style name="assembly:directive" foreground="#FFC587"/>
  <style name="assembly:number" foreground="#CDD2FF"/>
  <style name="assembly:register" foreground="#93E8CF" bold="true"/>
  <style name="assembly:text" foreground="#93E8CF"/>
  <style name="assembly:escape" foreground="#FFB3AB"/>
</style-scheme>
