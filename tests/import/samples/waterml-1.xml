<?xml version="1.0" encoding="UTF-8"?>
<w:timeSeriesResponse xmlns:w="http://www.cuahsi.org/waterML/1.1/">
<w:timeSeries><w:sourceInfo><w:siteName>TEST &amp; SYNTHETIC RIVER</w:siteName><w:siteCode>01000001</w:siteCode></w:sourceInfo>
<w:variable><w:variableCode>00065</w:variableCode><w:unit><w:unitCode>ft</w:unitCode></w:unit><w:noDataValue>-999999.0</w:noDataValue></w:variable><w:values>
<w:value qualifiers="P" dateTime="2012-03-11T01:45:00.000-05:00">2.5</w:value>
</w:values></w:timeSeries>
<w:timeSeries><w:sourceInfo><w:siteName>TEST &amp; SYNTHETIC RIVER</w:siteName><w:siteCode>01000001</w:siteCode></w:sourceInfo>
<w:variable><w:variableCode>00060</w:variableCode><w:unit><w:unitCode>ft3/s</w:unitCode></w:unit><w:noDataValue>-999999.0</w:noDataValue></w:variable><w:values>
<w:value qualifiers="P" dateTime="2012-03-11T01:45:00.000-05:00">240</w:value>
<w:value qualifiers="P" dateTime="2012-03-11T03:00:00.000-04:00">250</w:value>
<w:value qualifiers="P" dateTime="2012-03-11T03:15:00.000-04:00">-999999</w:value>
</w:values></w:timeSeries>
</w:timeSeriesResponse>
