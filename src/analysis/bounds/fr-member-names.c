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

char *
fr_members_describe (const FrMembers *self, const gboolean *chosen)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint count = 0;
  for (guint j = 0; j < self->data_sets; j++)
    {
      g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
      for (guint i = j * self->families; i < (j + 1) * self->families; i++)
        if (chosen[i])
          g_ptr_array_add (symbols, _ (self->members[i].type->symbol));
      if (symbols->len == 0)
        continue;
      g_autofree char *families = fr_text_join (symbols), *name = name_on (families, &self->data[j]);
      g_string_append_printf (text, "%s%s", count ? "; " : "", name);
      count += symbols->len;
    }
  if (count > 1 && count == self->count)
    return g_strdup (_ ("every member"));
  return count ? g_strdup (text->str) : NULL;
}
