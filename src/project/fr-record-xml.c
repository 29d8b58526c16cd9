#include "fr-record-xml.h"

#include "fr-error.h"
#include "fr-number.h"

#include <math.h>
#include <string.h>

#define FLOWS_IN_ELEMENT 1000
#define FLOWS_IN_LINE 10
#define LAST_YEAR 1e8 /* an undated record numbers its rows */
#define MOST_SET_ASIDE 5e7
#define LONGEST_STEP (10000 * FR_YEAR)

static const struct
{
  const char *attribute;
  glong offset;
} texts[] = {
  { "station", G_STRUCT_OFFSET (FrRecord, station) }, { "name", G_STRUCT_OFFSET (FrRecord, name) },
  { "unit", G_STRUCT_OFFSET (FrRecord, unit) },       { "source", G_STRUCT_OFFSET (FrRecord, source) },
  { "sha256", G_STRUCT_OFFSET (FrRecord, checksum) }, { "source-format", G_STRUCT_OFFSET (FrRecord, format) },
  { "credit", G_STRUCT_OFFSET (FrRecord, credit) },
};

static void
write_peak (const FrPeak *peak, GString *xml, guint depth)
{
  g_autofree char *flags = fr_peak_flags_join (peak->flags, FALSE, " ");
  fr_xml_open (xml, depth, "peak");
  fr_xml_put_number (xml, "year", peak->year);
  fr_xml_put_number (xml, "flow", peak->flow);
  fr_xml_put (xml, "time", peak->precision ? FR_TIME (peak->time, peak->precision) : NULL);
  fr_xml_put (xml, "flags", *flags ? flags : NULL);
  fr_xml_put (xml, "codes", *peak->codes ? peak->codes : NULL);
  if (peak->flags & FR_PEAK_EDITED)
    fr_xml_put_number (xml, "original", peak->original);
  if (peak->line)
    fr_xml_put_number (xml, "line", peak->line);
  fr_xml_end_empty (xml);
}

static void
write_period (FrPeriod period, const char *name, GString *xml, guint depth)
{
  fr_xml_open (xml, depth, name);
  fr_xml_put (xml, "start", FR_TIME (period.start, FR_PRECISION_SECOND));
  fr_xml_put (xml, "end", FR_TIME (period.end, FR_PRECISION_SECOND));
  fr_xml_end_empty (xml);
}

/* Flows, among which "+N" sets the seconds from one flow to the next. */
static void
write_flows (const gint64 *times, const double *flows, guint count, GString *xml, guint depth)
{
  gint64 step = 0;
  fr_xml_open (xml, depth, "flows");
  fr_xml_put (xml, "start", FR_TIME (times[0], FR_PRECISION_SECOND));
  g_string_append_c (xml, '>');
  for (guint i = 0; i < count; i++)
    {
      g_string_append_c (xml, i % FLOWS_IN_LINE ? ' ' : '\n');
      if (i > 0 && times[i] - times[i - 1] != step)
        {
          step = times[i] - times[i - 1];
          g_string_append_printf (xml, "+%" G_GINT64_FORMAT " ", step);
        }
      g_string_append (xml, FR_ASCII (flows[i]));
    }
  g_string_append_c (xml, '\n');
  fr_xml_close (xml, depth, "flows");
}

static void
write_notes (const FrRecord *self, GString *xml, guint depth)
{
  for (guint i = 0; i < self->set_aside->len; i++)
    {
      const FrSetAside *rows = &g_array_index (self->set_aside, FrSetAside, i);
      fr_xml_open (xml, depth, "set-aside");
      fr_xml_put_number (xml, "line", rows->line);
      fr_xml_put_number (xml, "last-line", rows->last_line);
      fr_xml_put (xml, "reason", rows->reason);
      fr_xml_end_empty (xml);
    }
  for (guint i = 0; i < self->warnings->len; i++)
    {
      const FrWarning *warning = self->warnings->pdata[i];
      fr_xml_open (xml, depth, "warning");
      fr_xml_put (xml, "code", warning->code);
      fr_xml_put (xml, "message", warning->message);
      fr_xml_end_empty (xml);
    }
}

void
fr_record_write_xml (const FrRecord *self, GString *xml, guint depth)
{
  fr_xml_open (xml, depth, "record");
  fr_xml_put (xml, "kind", fr_record_kinds[self->kind]);
  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    fr_xml_put (xml, texts[i].attribute, G_STRUCT_MEMBER (char *, self, texts[i].offset));
  fr_xml_put_number (xml, "year-month", self->water_year.month);
  fr_xml_put_number (xml, "year-hour", self->water_year.hour);
  fr_xml_put (xml, "named-by-start", self->water_year.named_by_start ? "yes" : NULL);
  fr_xml_put (xml, "undated", self->undated ? "yes" : NULL);
  fr_xml_put (xml, "elapsed", self->elapsed ? "yes" : NULL);
  fr_xml_put_number (xml, "threshold", self->threshold);
  fr_xml_end_start (xml);

  if (self->span.start || self->span.end)
    write_period (self->span, "span", xml, depth + 1);
  for (guint i = 0; i < self->gaps->len; i++)
    write_period (g_array_index (self->gaps, FrPeriod, i), "gap", xml, depth + 1);
  for (guint i = 0; i < self->peaks->len; i++)
    write_peak (&g_array_index (self->peaks, FrPeak, i), xml, depth + 1);
  for (guint i = 0; i < self->flows->len; i += FLOWS_IN_ELEMENT)
    write_flows (&g_array_index (self->times, gint64, i), &g_array_index (self->flows, double, i),
                 MIN (FLOWS_IN_ELEMENT, self->flows->len - i), xml, depth + 1);
  write_notes (self, xml, depth + 1);
  fr_xml_close (xml, depth, "record");
}

static FrPeakFlags
read_flags (FrXmlReader *reader, const xmlNode *node)
{
  const char *text = fr_xml_get (node, "flags");
  g_auto (GStrv) ids = g_strsplit (text ? text : "", " ", 0);
  FrPeakFlags flags = 0;
  guint known = 0;

  for (guint bit = 0; fr_peak_flag_names[bit].id; bit++)
    if (g_strv_contains ((const char *const *) ids, fr_peak_flag_names[bit].id))
      {
        flags |= 1U << bit;
        known++;
      }
  if (known != g_strv_length (ids))
    fr_xml_refuse_attribute (reader, node, "flags");
  return flags;
}

static void
read_peak (FrRecord *self, FrXmlReader *reader, const xmlNode *node)
{
  const char *codes = fr_xml_get (node, "codes");
  FrPeak peak = {
    .year = (int) fr_xml_require_number (reader, node, "year", -99999, self->undated ? LAST_YEAR : 99999),
    .flow = fr_xml_require_number (reader, node, "flow", 0, G_MAXDOUBLE),
    .flags = read_flags (reader, node),
    .original = fr_xml_get_number (reader, node, "original", 0, G_MAXDOUBLE, NAN),
    .line = (guint) fr_xml_get_number (reader, node, "line", 0, G_MAXUINT, 0),
  };
  if (fr_xml_get (node, "time") || self->kind == FR_RECORD_PEAKS)
    peak.time = fr_xml_require_time (reader, node, "time", &peak.precision);
  if (codes && g_strlcpy (peak.codes, codes, sizeof peak.codes) >= sizeof peak.codes)
    fr_xml_refuse_attribute (reader, node, "codes");
  g_array_append_val (self->peaks, peak);
}

static FrPeriod
read_period (FrXmlReader *reader, const xmlNode *node)
{
  FrPeriod period = { fr_xml_require_time (reader, node, "start", NULL),
                      fr_xml_require_time (reader, node, "end", NULL) };
  if (period.end < period.start)
    fr_xml_refuse_attribute (reader, node, "end");
  return period;
}

static void
read_flows (FrRecord *self, FrXmlReader *reader, const xmlNode *node)
{
  static const char blanks[] = " \t\r\n";
  gint64 time = fr_xml_require_time (reader, node, "start", NULL), step = 0, latest;
  char *content = (char *) xmlNodeGetContent (node);
  gboolean first = TRUE;

  fr_time_from_date ((FrDate){ 9999, 12, 31, FR_DAY - 1 }, &latest);
  for (char *at = content; at && !reader->error && *(at += strspn (at, blanks));)
    {
      char *word = at;
      double number;
      at += strcspn (at, blanks);
      if (*at)
        *at++ = '\0';

      if (!fr_number_from_ascii (word + (*word == '+'), &number) || number < 0
          || number > (*word == '+' ? LONGEST_STEP : G_MAXDOUBLE))
        fr_xml_fail (reader, node, _ ("“%.40s” is not a flow."), word);
      else if (*word == '+')
        step = (gint64) number;
      else
        {
          time += first ? 0 : step;
          first = FALSE;
          if (time > latest
              || (self->times->len && time <= g_array_index (self->times, gint64, self->times->len - 1)))
            fr_xml_fail (reader, node, _ ("The times of the flows do not rise, or pass the year 9999."));
          g_array_append_val (self->times, time);
          g_array_append_val (self->flows, number);
        }
    }
  xmlFree (content);
}

static void
read_child (FrRecord *self, FrXmlReader *reader, const xmlNode *node)
{
  if (fr_xml_is (node, "peak") && self->kind != FR_RECORD_SERIES)
    read_peak (self, reader, node);
  else if (fr_xml_is (node, "flows") && self->kind == FR_RECORD_SERIES)
    read_flows (self, reader, node);
  else if (fr_xml_is (node, "span"))
    self->span = read_period (reader, node);
  else if (fr_xml_is (node, "gap"))
    {
      FrPeriod gap = read_period (reader, node);
      g_array_append_val (self->gaps, gap);
    }
  else if (fr_xml_is (node, "set-aside"))
    {
      FrSetAside rows = { (guint) fr_xml_require_number (reader, node, "line", 0, G_MAXUINT),
                          (guint) fr_xml_require_number (reader, node, "last-line", 0, G_MAXUINT),
                          g_strdup (fr_xml_require (reader, node, "reason")) };
      if (rows.last_line < rows.line)
        fr_xml_refuse_attribute (reader, node, "last-line");
      g_array_append_val (self->set_aside, rows);
    }
  else if (fr_xml_is (node, "warning"))
    fr_warn (self->warnings, fr_xml_require (reader, node, "code"), "%s",
             fr_xml_require (reader, node, "message"));
  else
    fr_xml_refuse_element (reader, node);
}

FrRecord *
fr_record_read_xml (FrXmlReader *reader, const xmlNode *node)
{
  guint kind = 0;
  while (fr_record_kinds[kind] && g_strcmp0 (fr_record_kinds[kind], fr_xml_get (node, "kind")) != 0)
    kind++;
  if (!fr_record_kinds[kind])
    fr_xml_refuse_attribute (reader, node, "kind");

  FrRecord *self = fr_record_new (reader->error ? FR_RECORD_ANNUAL : kind);
  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    G_STRUCT_MEMBER (char *, self, texts[i].offset) = g_strdup (fr_xml_get (node, texts[i].attribute));
  self->water_year =
      (FrWaterYear){ (int) fr_xml_get_number (reader, node, "year-month", 1, 12, FR_WATER_YEAR_DEFAULT.month),
                     (int) fr_xml_get_number (reader, node, "year-hour", 0, 23, 0),
                     fr_xml_get_flag (reader, node, "named-by-start") };
  self->undated = fr_xml_get_flag (reader, node, "undated");
  self->elapsed = fr_xml_get_flag (reader, node, "elapsed");
  self->threshold = fr_xml_get_number (reader, node, "threshold", 0, G_MAXDOUBLE, NAN);

  for (const xmlNode *child = NULL; (child = fr_xml_next (reader, node, child));)
    read_child (self, reader, child);

  double set_aside = 0;
  for (guint i = 0; i < self->set_aside->len; i++)
    set_aside += 1.0 + g_array_index (self->set_aside, FrSetAside, i).last_line
                 - g_array_index (self->set_aside, FrSetAside, i).line;
  if (set_aside > MOST_SET_ASIDE)
    fr_xml_fail (reader, node, _ ("It lists more rows as set aside than a file may have."));
  fr_record_sort (self);
  return self;
}
