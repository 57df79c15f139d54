<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- Many programs have files that end in .ron, so a scene is told by its text alone. -->
  <mime-type type="application/x-beachline-scene">
    <comment>Beachline scene</comment>
    <sub-class-of type="text/plain"/>
    <icon name="beachline"/>
    <magic priority="60">
      <match type="string" offset="0:256" value="Scene(">
        <match type="string" offset="0:300" value="version: 1,">
          <match type="string" offset="0:4000" value="shapes:"/>
        </match>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/x-beachline-homework">
    <comment>Beachline homework</comment>
    <sub-class-of type="text/plain"/>
    <icon name="beachline"/>
    <glob pattern="*.homework"/>
  </mime-type>
</mime-info>
