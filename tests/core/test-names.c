/* Names that must be unique in the whole program.  This test is linked with every object of every layer, so a
 * symbol that two layers define fails the build; the linker would otherwise take one of them in silence. */
#include "fr-setting.h"
#include "fr-test.h"

static void
claim (GHashTable *names, const char *name)
{
  if (!g_hash_table_add (names, (gpointer) name))
    g_test_fail_printf ("The name %s is used twice", name);
}

static void
test_settings (void)
{
  g_autoptr (GHashTable) scopes = g_hash_table_new (g_str_hash, g_str_equal);
  for (const FrScope *const *scope = fr_scopes; *scope; scope++)
    {
      g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
      claim (scopes, (*scope)->id);
      for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
        claim (names, setting->name);
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/names/settings", test_settings);
  return g_test_run ();
}
