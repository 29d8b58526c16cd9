#include "fr-members.h"

#include "fr-text.h"

static char *
name_on (const char *families, const FrDataSet *data)
{
  if (isnan (data->threshold))
    /* Translators: %s is one or more families, such as "GEV and GLO". */
    return g_strdup_printf (_ ("%s on the annual maxima"), families);
  return g_strdup_printf (_ ("%s on peaks over %s"), families, data->flow);
}

char *
fr_member_get_name (const FrMember *self)
{
  return name_on (_ (self->type->symbol), self->data);
}

static void
add_part (GPtrArray *parts, const GPtrArray *symbols, const FrDataSet *data)
{
  if (symbols->len == 0)
    return;
  g_autofree char *families = fr_text_join (symbols);
  g_ptr_array_add (parts,
                   data ? name_on (families, data) : g_strdup_printf (_ ("%s on every data set"), families));
}

char *
fr_members_describe (const FrMembers *self, const gboolean *chosen)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  g_autofree gboolean *whole = g_new0 (gboolean, self->families);

  for (guint k = 0; k < self->families; k++)
    {
      whole[k] = self->data_sets > 1;
      for (guint i = k; i < self->count; i += self->families)
        whole[k] = whole[k] && chosen[i];
      if (whole[k])
        g_ptr_array_add (symbols, _ (self->members[k].type->symbol));
    }
  add_part (parts, symbols, NULL);

  for (guint j = 0; j < self->data_sets; j++)
    {
      g_ptr_array_set_size (symbols, 0);
      for (guint k = 0; k < self->families; k++)
        if (chosen[j * self->families + k] && !whole[k])
          g_ptr_array_add (symbols, _ (self->members[k].type->symbol));
      add_part (parts, symbols, &self->data[j]);
    }
  return parts->len ? g_strjoinv ("; ", (char **) parts->pdata) : NULL;
}
