#pragma once

#include <gtk/gtk.h>

#define FR_TYPE_APPLICATION (fr_application_get_type ())
G_DECLARE_FINAL_TYPE (FrApplication, fr_application, FR, APPLICATION, GtkApplication)

/* Call fr_process_init first. */
FrApplication *fr_application_new (void);
