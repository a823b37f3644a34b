<?xml version="1.0" encoding="UTF-8"?>
<view descending="false" filter="data*" maxPins="40" minPins="2" sort="saving">
  <widths detour="112" extra="112" hpwl="112" mst="112" name="333" pins="112" routed="112" saving="112" steiner="112"/>
</view>
