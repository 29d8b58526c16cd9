/* The Hydrologic Reference Stations of Australia's Bureau of Meteorology.  Gaps are filled by a model. */
#include "fr-format.h"

#include <string.h>

static gboolean
is_filled (const char *code)
{
  return g_str_equal (code, "G") || g_str_equal (code, "300");
}

static void
finish (const FrPlan *plan)
{
  g_auto (FrRow) row = fr_row_start (&plan->layout->grid, &plan->layout->start);
  guint filled = 0;
  while (fr_layout_next (plan->layout, &row))
    filled += is_filled (fr_row_text (&row, plan->own[0]));
  if (filled)
    fr_warn (plan->reading->common->warnings, "gaps_filled",
             ngettext ("The flow of %u day is modelled, not measured.",
                       "The flows of %u days are modelled, not measured.", filled),
             filled);
}

/* "Cotter River at Gingera (410730)" */
static void
find_station (const FrLayout *layout, FrRecord *common)
{
  for (guint i = 0; i < layout->preamble->len && !common->station; i++)
    {
      const char *text = ((const FrLine *) layout->preamble->pdata[i])->text, *open = strrchr (text, '(');
      gsize length = open ? strspn (open + 1, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ") : 0;
      if (length < 4 || !g_str_equal (open + 1 + length, ")") || !g_ascii_isdigit (open[3]))
        continue;
      g_autofree char *name = g_strndup (text, (gsize) (open - text));
      common->station = g_strndup (open + 1, length);
      fr_set_text (&common->name, name);
    }
}

static gboolean
claim (FrPlan *plan)
{
  const FrLayout *layout = plan->layout;
  int code = MAX (fr_layout_find (layout, "QCode"), fr_layout_find (layout, "Bureau QCode"));
  int flow = MAX (fr_layout_find (layout, "Q"), fr_layout_find (layout, "Flow (ML)"));
  if (code < 0 || flow < 0
      || !(fr_layout_mentions (layout, "Hydrologic Reference")
           || fr_layout_mentions (layout, "Bureau of Meteorology")
           || fr_layout_find (layout, "Flow (ML)") >= 0))
    return FALSE;

  find_station (layout, plan->reading->common);
  fr_set_text (&plan->reading->common->unit, "ML/day");
  plan->flow = flow;
  plan->own[0] = code;
  plan->usual_decimal = FR_DECIMAL_POINT;
  plan->finish = finish;
  return TRUE;
}

const FrFormat fr_format_bom = { "bom", N_ ("BoM Hydrologic Reference Station"), .claim = claim };
