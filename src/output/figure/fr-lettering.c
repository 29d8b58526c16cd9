#include "fr-lettering.h"

#include "fr-text.h"

#include <math.h>

#define DEFAULT_FAMILIES "Arial,Liberation Sans,Helvetica,sans-serif"
#define MOST_LINES 4
#define MOST_CHARACTERS 400

struct FrLettering
{
  PangoLayout *layout;
  PangoFontDescription *font;
  GStringChunk *strings;
};

PangoLayout *
fr_lettering_new_layout (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);

  PangoLayout *layout = pango_layout_new (context);
  g_object_unref (context);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  return layout;
}

FrLettering *
fr_lettering_new (const char *family, GStringChunk *strings)
{
  FrLettering *self = g_new (FrLettering, 1);
  *self = (FrLettering){ fr_lettering_new_layout (), pango_font_description_new (), strings };

  g_autofree char *chosen = fr_text_clean (family);
  g_autofree char *families = g_strjoin (",", chosen && *chosen ? chosen : "Arial", DEFAULT_FAMILIES, NULL);
  pango_font_description_set_family (self->font, families);
  pango_layout_set_ellipsize (self->layout, PANGO_ELLIPSIZE_END);
  return self;
}

void
fr_lettering_free (FrLettering *self)
{
  if (!self)
    return;
  g_object_unref (self->layout);
  pango_font_description_free (self->font);
  g_free (self);
}

char *
fr_lettering_escape (const char *text)
{
  g_autofree char *clean = fr_text_clean (text ? text : "");
  g_autofree char *shown = g_utf8_substring (clean, 0, MIN (g_utf8_strlen (clean, -1), MOST_CHARACTERS));
  return g_markup_escape_text (g_strdelimit (shown, "\t\r\n", ' '), -1);
}

/* Pango 1.50 loses count of its own <sub> and <sup> where it breaks a line or cuts it short. */
static void
spell_out (GString *markup, const char *open, const char *close, double rise)
{
  g_autofree char *span = g_strdup_printf ("<span size='72%%' rise='%d'>", pango_units_from_double (rise));
  g_string_replace (markup, open, span, 0);
  g_string_replace (markup, close, "</span>", 0);
}

static PangoRectangle
lay_out (FrLettering *self, const FrInscription *text)
{
  PangoRectangle extent;
  g_autoptr (GString) markup = g_string_new (text->markup);
  spell_out (markup, "<sub>", "</sub>", -0.17 * text->size);
  spell_out (markup, "<sup>", "</sup>", 0.34 * text->size);
  pango_font_description_set_absolute_size (self->font, text->size * PANGO_SCALE);
  pango_layout_set_font_description (self->layout, self->font);
  pango_layout_set_width (self->layout, text->wrap > 0 ? pango_units_from_double (text->wrap) : -1);
  pango_layout_set_alignment (self->layout, text->alignment);
  pango_layout_set_height (self->layout, -text->lines);
  pango_layout_set_markup (self->layout, markup->str, -1);
  pango_layout_get_extents (self->layout, NULL, &extent);
  return extent;
}

FrInscription
fr_lettering_shorten (FrLettering *self, FrInscription text, int lines)
{
  text.lines = MAX (lines, 1);
  PangoRectangle extent = lay_out (self, &text);
  text.width = pango_units_to_double (extent.width);
  text.height = pango_units_to_double (extent.height);
  return text;
}

FrInscription
fr_lettering_measure_markup (FrLettering *self, const char *markup, double size, double wrap,
                             PangoAlignment alignment)
{
  if (!markup || !*markup)
    return (FrInscription){ NULL };

  FrInscription text = { g_string_chunk_insert_const (self->strings, markup), size,
                         wrap == 0 ? 0 : fmax (wrap, 2 * size), alignment };
  return fr_lettering_shorten (self, text, MOST_LINES);
}

FrInscription
fr_lettering_measure (FrLettering *self, const char *text, double size, double wrap, PangoAlignment alignment)
{
  g_autofree char *markup = fr_lettering_escape (text);
  return fr_lettering_measure_markup (self, markup, size, wrap, alignment);
}

void
fr_lettering_show (FrLettering *self, const FrInscription *text, cairo_t *cr, gboolean as_path)
{
  cairo_move_to (cr, -pango_units_to_double (lay_out (self, text).x), 0);
  if (as_path)
    pango_cairo_layout_path (cr, self->layout);
  else
    {
      pango_cairo_show_layout (cr, self->layout);
      cairo_new_path (cr);
    }
}
