#include "fr-figure-flags.h"

#include "fr-figure-style.h"
#include "fr-number.h"
#include "fr-time.h"

#include <math.h>
#include <string.h>

gboolean
fr_figure_flags_choose (const char *flag, const char *word, const FrChoice *choices, guint *index,
                        GError **error)
{
  g_autoptr (GString) words = g_string_new (NULL);
  for (guint i = 0; word && choices[i].id; i++)
    {
      if (g_ascii_strcasecmp (word, choices[i].id) == 0)
        {
          *index = i;
          return TRUE;
        }
      g_string_append_printf (words, "%s%s", i ? ", " : "", choices[i].id);
    }
  if (!word)
    return TRUE;
  fr_fail (error, FR_ERROR_SETTING, _ ("“%s” is not one of: %s."), word, words->str);
  g_prefix_error (error, "--%s: ", flag);
  return FALSE;
}

static gboolean
choose (const FrCall *call, const char *flag, const FrChoice *choices, guint *index, GError **error)
{
  return fr_figure_flags_choose (flag, fr_call_get (call, flag), choices, index, error);
}

static void
take_text (const FrCall *call, const char *flag, char **text)
{
  if (!fr_call_get (call, flag))
    return;
  g_free (*text);
  *text = g_strdup (fr_call_get (call, flag));
}

/* A number, a date, or nothing. */
static gboolean
read_limit (const char *text, double *limit)
{
  gint64 time;
  *limit = NAN;
  if (!*text || g_str_equal (text, "auto") || fr_number_from_ascii (text, limit))
    return TRUE;
  gboolean dated = fr_time_parse (text, &time, NULL);
  *limit = dated ? (double) time : 0;
  return dated;
}

static gboolean
take_range (const FrCall *call, const char *flag, FrRange *range, GError **error)
{
  const char *text = fr_call_get (call, flag);
  g_auto (GStrv) ends = g_strsplit (g_strcmp0 (text, "auto") == 0 || !text ? ":" : text, ":", 0);
  if (!text
      || (g_strv_length (ends) == 2 && read_limit (ends[0], &range->min)
          && read_limit (ends[1], &range->max)))
    return TRUE;
  g_autofree char *name = g_strconcat ("--", flag, NULL);
  return fr_fail (error, FR_ERROR_SETTING, _ ("%s: “%s” does not have the form %s."), name, text, "MIN:MAX");
}

/* What --width, --height and --font-size give is kept. */
static gboolean
take_preset (const FrCall *call, FrFigureStyle *style, GError **error)
{
  g_autoptr (GArray) choices = g_array_new (TRUE, TRUE, sizeof (FrChoice));
  guint index = G_MAXUINT;
  for (const FrFigurePreset *preset = fr_figure_presets; preset->id; preset++)
    g_array_append_vals (choices, &(FrChoice){ preset->id }, 1);
  if (!choose (call, "preset", (FrChoice *) choices->data, &index, error))
    return FALSE;
  if (index == G_MAXUINT)
    return TRUE;

  FrFigurePreset preset = fr_figure_presets[index];
  preset.width = fr_call_get (call, "width") ? style->width : preset.width;
  preset.height = fr_call_get (call, "height") ? style->height : preset.height;
  preset.font_size = fr_call_get (call, "font-size") ? style->font_size : preset.font_size;
  fr_figure_style_use_preset (style, &preset);
  return TRUE;
}

gboolean
fr_figure_flags_apply (const FrCall *call, FrProject *project, const char *name, GError **error)
{
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (project, name);
  guint scale = style->y_scale, paper = style->paper, legend = style->legend;

  take_text (call, "figure-title", &style->title);
  take_text (call, "x-label", &style->x_label);
  take_text (call, "y-label", &style->y_label);
  if (!take_preset (call, style, error) || !take_range (call, "x-range", &style->x, error)
      || !take_range (call, "y-range", &style->y, error)
      || !choose (call, "y-scale", fr_scale_choices, &scale, error)
      || !choose (call, "probability-paper", fr_paper_choices, &paper, error)
      || !choose (call, "legend", fr_legend_choices, &legend, error))
    return FALSE;
  style->x_unit = fr_call_get (call, "x-range") ? NULL : style->x_unit;
  style->y_unit = fr_call_get (call, "y-range") ? NULL : style->y_unit;
  style->y_scale = scale;
  style->paper = paper;
  style->legend = legend;
  return fr_figure_style_save (style, project, name, error);
}
