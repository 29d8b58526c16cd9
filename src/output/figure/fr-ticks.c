#include "fr-ticks.h"

#include "fr-number.h"

#define MOST_TICKS 200

static double
get_length (const FrTicks *self)
{
  return fabs (self->ruler->to - self->ruler->from);
}

static double
get_reach (const FrTicks *self, const FrInscription *label)
{
  return (self->ruler->vertical || self->turned ? label->height : label->width) / 2;
}

static gboolean
is_on_ruler (const FrTicks *self, double place)
{
  return fabs (2 * place - self->ruler->from - self->ruler->to) <= get_length (self) + 0.02;
}

static gboolean
add_tick (FrTicks *self, FrTick tick, double gap)
{
  for (guint i = 0; tick.label.markup && i < self->ticks->len; i++)
    {
      const FrTick *other = &g_array_index (self->ticks, FrTick, i);
      if (other->label.markup
          && fabs (tick.place - other->place)
                 < get_reach (self, &tick.label) + get_reach (self, &other->label) + gap)
        return FALSE;
    }
  g_array_append_val (self->ticks, tick);
  return TRUE;
}

gboolean
fr_ticks_offer (FrTicks *self, double value, const char *markup)
{
  FrTick tick = { fr_ruler_place (self->ruler, value) };
  if (!is_on_ruler (self, tick.place))
    return TRUE;
  tick.label = fr_lettering_measure_markup (self->lettering, markup, self->size, 0, PANGO_ALIGN_CENTER);
  return add_tick (self, tick, (self->ruler->vertical ? 0.3 : 0.7) * self->size);
}

double
fr_ticks_get_pitch (const FrTicks *self)
{
  double pitch = (self->ruler->vertical ? 2.3 : 3.6) * self->size / get_length (self);
  return CLAMP (pitch, self->ruler->vertical ? 0.11 : 0.09, 0.2);
}

/* The least of 1, 2, 5, 10, 20 … that is at least `least`. */
static double
round_step (double least)
{
  double power = pow (10, floor (log10 (least))), mantissa = least / power * (1 - 1e-9);
  return power * (mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10);
}

char *
fr_ticks_format_power (double mantissa, int exponent)
{
  return g_strdup_printf ("%s%s10<sup>%s%d</sup>", mantissa == 1 ? "" : FR_DIGITS (mantissa, 15),
                          mantissa == 1 ? "" : "×", exponent < 0 ? "−" : "", ABS (exponent));
}

static char *
format_multiple (const FrTicks *self, double value, double step, double largest)
{
  int last = (int) floor (log10 (step) + 1e-9), first = (int) floor (log10 (largest) + 1e-9);
  if (self->ruler->kind == FR_AXIS_YEAR)
    return g_strdup_printf ("%s%ld", value < 0 ? "−" : "", labs (lround (value)));
  if (value == 0)
    return g_strdup ("0");
  if (first > 8 || first < -4)
    return fr_ticks_format_power (round (value / pow (10, last)) / pow (10, first - last), first);
  return g_strdup (FR_FIXED (value, -last));
}

void
fr_ticks_find_even (FrTicks *self, FrRange range, double scale, gboolean reciprocal)
{
  double span = range.max - range.min, largest = fmax (fabs (range.min), fabs (range.max));
  double least =
      fmax (span * fr_ticks_get_pitch (self), self->ruler->kind == FR_AXIS_YEAR ? 1 : 1e-14 * largest);
  gboolean clear = !(least > 0 && isfinite (least));

  for (int attempt = 0; !clear && attempt < 8; attempt++)
    {
      double step = round_step (least), first = ceil (range.min / step - 1e-6);
      g_array_set_size (self->ticks, 0);
      clear = TRUE;
      for (int i = 0; clear && i < MOST_TICKS && first + i <= range.max / step + 1e-6; i++)
        {
          double value = (first + i) * step;
          g_autofree char *markup = format_multiple (self, value, step, largest);
          clear = fr_ticks_offer (self, reciprocal ? scale / value : scale * value, markup);
        }
      least = 1.5 * step;
    }
}

static gboolean
offer_decades (FrTicks *self, const double *mantissas, int stride)
{
  const FrRuler *ruler = self->ruler;
  gboolean powers = ruler->low < -4.99 || ruler->high >= 7;
  g_array_set_size (self->ticks, 0);
  for (int exponent = stride * (int) floor (ruler->low / stride); exponent <= ruler->high + 1e-9;
       exponent += stride)
    for (const double *mantissa = mantissas; *mantissa > 0; mantissa++)
      {
        double value = *mantissa * pow (10, exponent);
        g_autofree char *markup =
            powers ? fr_ticks_format_power (*mantissa, exponent) : g_strdup (FR_DIGITS (value, 2));
        if (!fr_ticks_offer (self, value, markup))
          return FALSE;
      }
  return TRUE;
}

static void
find_logarithmic (FrTicks *self)
{
  const FrRuler *ruler = self->ruler;
  double decades = ruler->high - ruler->low, decade = get_length (self) / decades;
  if (decades < 0.7)
    {
      fr_ticks_find_even (self, fr_ruler_read_range (ruler, ruler->from, ruler->to), 1, FALSE);
      return;
    }

  gboolean found = (decades < 1.4 && offer_decades (self, (const double[]){ 1, 2, 3, 5, 7, 0 }, 1))
                   || (decades < 3.4 && offer_decades (self, (const double[]){ 1, 2, 5, 0 }, 1))
                   || (decades < 2.5 && offer_decades (self, (const double[]){ 1, 3, 0 }, 1));
  for (int stride = (int) ceil (decades / 12); !found; stride = (int) round_step (stride + 1))
    found = offer_decades (self, (const double[]){ 1, 0 }, stride) || stride > decades;

  for (int exponent = (int) floor (ruler->low); decade > 4 && exponent <= ruler->high; exponent++)
    for (int mantissa = 1; mantissa < (decade > 3 * self->size ? 10 : 2); mantissa++)
      fr_ticks_offer (self, mantissa * pow (10, exponent), NULL);
}

static gboolean
words_fit (FrTicks *self, const char *name, double width)
{
  g_auto (GStrv) words = g_strsplit_set (name, " -", 0);
  for (char **word = words; *word; word++)
    if (fr_lettering_measure (self->lettering, *word, self->size, 0, PANGO_ALIGN_LEFT).width > width)
      return FALSE;
  return fr_lettering_measure (self->lettering, name, self->size, width, PANGO_ALIGN_LEFT).height
         < 4 * self->size;
}

/* Names lie level if their words fit side by side.  Otherwise they stand upright, and are thinned if need be.
 */
static void
find_categories (FrTicks *self)
{
  const FrRuler *ruler = self->ruler;
  char **names = ruler->axis->categories;
  guint count = names ? g_strv_length (names) : 0;
  double slot = get_length (self) / (ruler->high - ruler->low), width = slot - 0.4 * self->size;
  guint stride = (guint) fmin (ceil (1.2 * self->size / slot), G_MAXINT);

  self->turned = !ruler->vertical && width < self->size;
  for (guint i = 0; !ruler->vertical && !self->turned && i < count; i++)
    self->turned = is_on_ruler (self, fr_ruler_place (ruler, i)) && !words_fit (self, names[i], width);

  gboolean level = !ruler->vertical && !self->turned;
  for (guint i = 0; i < count; i += stride)
    {
      FrTick tick = { fr_ruler_place (ruler, i) };
      if (!is_on_ruler (self, tick.place))
        continue;
      g_autofree char *markup = fr_lettering_escape (names[i]);
      tick.label = fr_lettering_measure_markup (self->lettering, markup, self->size,
                                                level ? fmax (width, 1) : self->depth,
                                                level ? PANGO_ALIGN_CENTER : PANGO_ALIGN_RIGHT);
      if (!level && tick.label.height > slot * stride)
        tick.label =
            fr_lettering_shorten (self->lettering, tick.label, (int) (slot * stride / (1.2 * self->size)));
      add_tick (self, tick, 0);
    }
}

void
fr_ticks_find (FrTicks *self)
{
  g_array_set_size (self->ticks, 0);
  self->turned = FALSE;
  switch (self->ruler->kind)
    {
    case FR_AXIS_LOG:
      find_logarithmic (self);
      break;
    case FR_AXIS_PROBABILITY:
      fr_ticks_find_periods (self);
      break;
    case FR_AXIS_TIME:
      fr_ticks_find_times (self);
      break;
    case FR_AXIS_CATEGORY:
      find_categories (self);
      break;
    default:
      fr_ticks_find_even (self, (FrRange){ self->ruler->low, self->ruler->high }, 1, FALSE);
    }
}
