<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.steinwire.feature"><category name="steinwire"/></feature>
  <feature id="org.steinwire.feature.source"><category name="steinwire"/></feature>
  <category-def name="steinwire" label="Steinwire">
    <description>Wire length estimation for placed chip designs.</description>
  </category-def>
</site>
