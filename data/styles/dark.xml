<?xml version="1.0" encoding="UTF-8"?>
<!-- The editor's colours in the dark style. A test holds them to a contrast ratio.

     SPDX-License-Identifier: GPL-3.0-or-later -->
<style-scheme id="dark" name="dark" version="1.0">
  <style name="text" foreground="#DEDDDA" background="#262626"/>
  <style name="cursor" foreground="#DEDDDA"/>
  <style name="line-numbers" foreground="#9A9996" background="#262626"/>
  <style name="current-line" background="#303030"/>
  <style name="current-line-number" foreground="#DEDDDA" background="#303030"/>
  <style name="search-match" foreground="#DEDDDA" background="#655A1E"/>
  <style name="bracket-match" bold="true"/>

  <style name="assembly:comment" foreground="#A6A5A2"/>
  <style name="assembly:label" foreground="#78AEED"/>
  <style name="assembly:instruction" foreground="#FFA348" bold="true"/>
  <style name="assembly:directive" foreground="#FFA348"/>
  <style name="assembly:number" foreground="#A3ADE8"/>
  <style name="assembly:register" foreground="#5BC8AF" bold="true"/>
  <style name="assembly:text" foreground="#5BC8AF"/>
  <style name="assembly:escape" foreground="#FF8A80"/>
</style-scheme>
