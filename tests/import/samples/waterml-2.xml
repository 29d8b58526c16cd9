<Collection xmlns="http://www.opengis.net/waterml/2.0" xmlns:om="http://www.opengis.net/om/2.0" xmlns:xlink="http://www.w3.org/1999/xlink">
<observationMember><om:OM_Observation><om:featureOfInterest xlink:title="Synthetic Brook"/><om:result><MeasurementTimeseries>
<defaultPointMetadata><uom code="cumec"/></defaultPointMetadata>
<point><MeasurementTVP><metadata/></MeasurementTVP></point>
<point><MeasurementTVP><time>2014-03-01T00:00:00+11:00</time><value>26.9</value><metadata><value>7</value></metadata></MeasurementTVP></point>
<point><MeasurementTVP><time>2014-06-02T00:00:00+10:00</time><value>27.5</value></MeasurementTVP></point>
<point><MeasurementTVP><time>2014-06-03T00:00:00+10:00</time><value>28.5</value></MeasurementTVP></point>
</MeasurementTimeseries></om:result></om:OM_Observation></observationMember></Collection>
