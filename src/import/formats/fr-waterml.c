/* WaterML 1.1 and 2.0.  A document may hold several series, of which the discharges are wanted. */
#include "fr-format.h"
#include "fr-sax.h"
#include "fr-unit.h"

#include <math.h>
#include <string.h>

#define DISCHARGE "00060"

typedef struct
{
  FrReading *reading;
  char *station, *name, *variable, *statistic, *unit; /* of the current series */
  double no_data;
  FrGaugeDraft *gauge; /* NULL until the series' first point */
  guint first_skipped; /* the line of that point, if the series is not one of flows */

  gboolean in_pair, in_metadata; /* of a point of WaterML 2.0 */
  char *time, *value;
  guint line;
} WaterMl;

static gboolean
recognise (const FrGrid *text)
{
  g_autofree char *head = g_ascii_strdown (text->start, MIN (text->end - text->start, 8000));
  return head[strspn (head, " \t\r\n")] == '<' && strstr (head, "waterml");
}

static void
forget_series (WaterMl *self)
{
  char **texts[] = { &self->station, &self->name, &self->variable, &self->statistic,
                     &self->unit,    &self->time, &self->value };
  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (*texts[i]);
  *self = (WaterMl){ self->reading, .no_data = NAN };
}

static gboolean
is_usgs_discharge (const WaterMl *self)
{
  return self->variable && strstr (self->variable, DISCHARGE);
}

static gboolean
holds_flows (const WaterMl *self)
{
  if (is_usgs_discharge (self) || self->unit)
    return is_usgs_discharge (self) || fr_unit_find (self->unit);
  return !self->variable || fr_words_meaning (self->variable) & FR_MEANS_FLOW;
}

/* A station's second series of flows, such as its daily maxima, is offered as a station of its own. */
static gboolean
open_series (WaterMl *self, GError **error)
{
  static const char *const usual[] = { "00000", "00003", "00011", NULL }; /* instantaneous, and the mean */
  const char *station = self->station ? self->station : self->name ? self->name : "1";
  g_autofree char *key =
      g_strjoin (":", station,
                 self->statistic && !g_strv_contains (usual, self->statistic) ? self->statistic : NULL, NULL);
  if (g_hash_table_contains (self->reading->by_station, key))
    {
      g_autofree char *taken = g_steal_pointer (&key);
      key = g_strdup_printf ("%s (%u)", taken, self->reading->gauges->len + 1);
    }
  self->gauge = fr_reading_get_gauge (self->reading, key, error);
  if (!self->gauge)
    return FALSE;

  self->gauge->record->kind = FR_RECORD_SERIES;
  self->gauge->kind_known = self->gauge->trusted = TRUE;
  fr_set_text (&self->gauge->record->name, self->name);
  fr_set_text (&self->gauge->record->unit,
               is_usgs_discharge (self) && !fr_unit_find (self->unit) ? "cfs" : fr_unit_id (self->unit));
  return TRUE;
}

/* The series is listed as one stretch, with the markup between its points. */
static void
skip_point (WaterMl *self)
{
  GArray *entries = self->reading->common->set_aside;
  if (self->first_skipped)
    g_array_index (entries, FrSetAside, entries->len - 1).last_line = self->line;
  else
    fr_record_set_aside (self->reading->common, self->first_skipped = self->line,
                         _ ("It is not a discharge."));
}

static gboolean
add_point (WaterMl *self, GError **error)
{
  g_autofree char *time = g_steal_pointer (&self->time), *value = g_steal_pointer (&self->value);
  if (!self->gauge && (self->first_skipped || !holds_flows (self)))
    {
      skip_point (self);
      return TRUE;
    }
  if (!self->gauge && !open_series (self, error))
    return FALSE;

  FrPeak point = { .line = self->line, .flow = value ? fr_read_number (g_strstrip (value)) : (double) NAN };
  FrStamp stamp;
  if (!time || !fr_stamp_scan (g_strstrip (time), &stamp) || !stamp.settled
      || !fr_stamp_resolve (&stamp, FR_ORDER_YMD, &point.time))
    fr_record_set_aside (self->gauge->record, point.line, _ ("It has no date that can be read."));
  else if (isnan (point.flow))
    fr_record_set_aside (self->gauge->record, point.line, _ ("It has no flow."));
  else if (point.flow == self->no_data)
    fr_record_set_aside (self->gauge->record, point.line, _ ("The flow is a code for a missing value."));
  else
    {
      point.precision = stamp.precision;
      fr_gauge_add (self->gauge, point, stamp.zone);
    }
  return TRUE;
}

static void
take_attribute (char **field, FrSax *sax, const char *name)
{
  if (!*field)
    fr_set_text (field, fr_sax_get_attribute (sax, name));
}

static void
replace (char **field, const char *text)
{
  g_free (*field);
  *field = g_strdup (text);
}

/* The USGS numbers an observation "obs.USGS.01646500.00060.1.00003". */
static void
read_observation_id (WaterMl *self, const char *id)
{
  g_auto (GStrv) parts = g_strsplit (id ? id : "", ".", 7);
  if (g_strv_length (parts) < 5 || !g_str_equal (parts[1], "USGS"))
    return;
  fr_set_text (&self->station, parts[2]);
  fr_set_text (&self->variable, parts[3]);
  fr_set_text (&self->statistic, parts[5]);
}

static gboolean
start (FrSax *sax, const char *name, gpointer data, GError **error G_GNUC_UNUSED)
{
  WaterMl *self = data;
  const char *time = g_str_equal (name, "value") ? fr_sax_get_attribute (sax, "dateTime") : NULL;
  if (time || g_str_equal (name, "MeasurementTVP"))
    {
      self->in_pair = !time;
      self->line = MAX (fr_sax_get_line (sax), 1);
      replace (&self->time, time);
    }
  else if (g_str_equal (name, "timeSeries") || g_str_equal (name, "OM_Observation"))
    {
      forget_series (self);
      read_observation_id (self, fr_sax_get_attribute (sax, "id"));
    }
  else if (g_str_equal (name, "values") || g_str_equal (name, "MeasurementTimeseries"))
    self->gauge = NULL;
  else if (g_str_equal (name, "option"))
    take_attribute (&self->statistic, sax, "optionCode");
  else if (g_str_equal (name, "observedProperty"))
    take_attribute (&self->variable, sax, "title");
  else if (g_str_equal (name, "featureOfInterest"))
    take_attribute (&self->name, sax, "title");
  else if (g_str_equal (name, "value") && self->in_pair)
    take_attribute (&self->unit, sax, "uom");
  else if (g_str_equal (name, "uom") || g_str_equal (name, "units"))
    {
      take_attribute (&self->unit, sax, "code");
      take_attribute (&self->unit, sax, "title");
      take_attribute (&self->unit, sax, "unitsAbbreviation");
    }
  self->in_metadata |= g_str_equal (name, "metadata");
  return TRUE;
}

static gboolean
end (FrSax *sax, const char *name, gpointer data, GError **error)
{
  WaterMl *self = data;
  const char *text = fr_sax_get_text (sax);
  if (g_str_equal (name, "value") && !self->in_metadata && (self->in_pair || self->time))
    {
      replace (&self->value, text);
      return self->in_pair || add_point (self, error);
    }
  if (g_str_equal (name, "MeasurementTVP"))
    {
      self->in_pair = FALSE;
      return add_point (self, error);
    }

  if (g_str_equal (name, "metadata"))
    self->in_metadata = FALSE;
  else if (g_str_equal (name, "time") && self->in_pair)
    replace (&self->time, text);
  else if (g_str_equal (name, "siteCode"))
    fr_set_text (&self->station, text);
  else if (g_str_equal (name, "siteName"))
    fr_set_text (&self->name, text);
  else if (g_str_equal (name, "variableCode"))
    fr_set_text (&self->variable, text);
  else if (g_str_equal (name, "unitAbbreviation")
           || (g_str_equal (name, "unitCode") && !fr_unit_find (self->unit)))
    fr_set_text (&self->unit, text);
  else if (g_ascii_strcasecmp (name, "noDataValue") == 0)
    self->no_data = fr_read_number (text);
  return TRUE;
}

static gboolean
read_document (const FrGrid *text, FrReading *reading, GError **error)
{
  WaterMl self = { .reading = reading, .no_data = NAN };
  const char *first = memchr (text->start, '<', (gsize) (text->end - text->start));
  g_autoptr (FrSax) sax = fr_sax_new (start, end, &self, reading, TRUE);
  gboolean whole = fr_sax_feed (sax, first, (gsize) (text->end - first), TRUE, error);
  forget_series (&self);
  return whole
         && (reading->gauges->len > 0
             || fr_reading_fail (reading, 0, error, _ ("It holds no series of discharge.")));
}

const FrFormat fr_format_waterml = { "waterml", N_ ("WaterML"), .recognise = recognise,
                                     .read = read_document };
